import yargs from "yargs";
import { choices } from "../../inputs/commands.js";

const kinds = {
  flag: { type: "boolean" },
  text: { type: "string" },
  integer: { type: "number", default: 1 },
  choice: { choices, default: "normal" },
  list: { type: "string", array: true, nargs: 1 },
};

// yargs calls a command's builder only when the line enters it, so it defines 20 options and not 10,000.
export function parse(commands, words) {
  let result;
  const cli = yargs(words).scriptName("cloud").version(false).strict().demandCommand();
  for (const { name, help, options } of commands) {
    const builder = (command) => {
      for (const { kind, short, long, help } of options)
        command.option(long, { ...kinds[kind], alias: short, describe: help });
    };
    cli.command(name, help, builder, (args) => {
      result = { name, args };
    });
  }
  cli.parseSync();
  return result;
}
