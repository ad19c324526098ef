// The CLI of weaver-ts.js as people ship it. It repeats the fields, since importing them would load one more file.

import { Cli, Opt, Param, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { argFiles, configFile } from "weaver-ts/node";

export function parse(words) {
  const fields = Cli.weave(
    {
      verbose: Opt.count({ short: "v", long: "verbose", help: "Say more." }),
      force: Opt.flag({ short: "f", long: "force", help: "Overwrite files." }),
      quiet: Opt.flag({ short: "q", long: "quiet", help: "Hide progress." }),
      output: Opt.str({ short: "o", long: "output", help: "Where to write." }),
      jobs: Opt.int({ short: "j", long: "jobs", help: "How many at once.", default: 1 }),
      ratio: Opt.maybeF64({ short: "r", long: "ratio", help: "Size to aim for." }),
      format: Opt.single({
        long: "format",
        help: "How to report.",
        parser: Value.choice(["text", "json", "yaml"]),
        default: "text",
      }),
      tags: Opt.strList({ short: "t", long: "tag", help: "A label to add." }),
    },
    { target: Param.str({ name: "target", help: "What to make." }) },
    { files: Param.strList({ name: "files", help: "What to read." }) },
  );
  const plugins = [completion(), manual(), argFiles(), configFile({ option: "config" })];
  const cli = Cli.assertValid(Cli.finish(fields, { name: "pack", description: "Pack files.", plugins }));
  return Cli.parseOrExit(cli, words);
}

export const normalise = (result) => result;
