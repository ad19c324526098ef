// The CLI of weaver-ts.js with `SubCmd.lazy`. Like yargs, it builds only the command that the line enters.

import { Cli, Opt, SubCmd, Value } from "weaver-ts";
import { choices } from "../../inputs/commands.js";

const kinds = {
  flag: ({ short, long, help }) => Opt.flag({ short, long, help }),
  text: ({ short, long, help }) => Opt.maybeStr({ short, long, help }),
  integer: ({ short, long, help }) => Opt.int({ short, long, help, default: 1 }),
  choice: ({ short, long, help }) =>
    Opt.single({ short, long, help, parser: Value.choice(choices), default: "normal" }),
  list: ({ short, long, help }) => Opt.strList({ short, long, help }),
};

export function parse(commands, words) {
  const subcommands = commands.map(({ name, help, options }) => {
    const build = () => {
      const fields = {};
      for (const option of options) fields[option.key] = kinds[option.kind](option);
      return SubCmd.finish(Cli.weave(fields), { name, description: help });
    };
    return SubCmd.lazy({ name, description: help, build });
  });
  return Cli.parseOrExit(Cli.assertValid(Cli.finish(SubCmd.required(subcommands), { name: "cloud" })), words);
}
