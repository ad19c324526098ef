import { Command, InvalidArgumentError, Option } from "commander";
import { choices } from "../../inputs/commands.js";

function integer(text) {
  const value = Number(text);
  if (!Number.isInteger(value)) throw new InvalidArgumentError("Not an integer.");
  return value;
}

const collect = (value, values) => values.concat([value]);

const kinds = {
  flag: (command, names, help) => command.option(names, help),
  text: (command, names, help) => command.option(`${names} <text>`, help),
  integer: (command, names, help) => command.option(`${names} <n>`, help, integer, 1),
  choice: (command, names, help) =>
    command.addOption(new Option(`${names} <choice>`, help).choices(choices).default("normal")),
  list: (command, names, help) => command.option(`${names} <text>`, help, collect, []),
};

export function parse(commands, words) {
  let result;
  const program = new Command("cloud");
  for (const { name, help, options } of commands) {
    const command = program.command(name).description(help);
    for (const { kind, short, long, help } of options)
      kinds[kind](command, short ? `-${short}, --${long}` : `--${long}`, help);
    command.action((args) => {
      result = { name, args };
    });
  }
  program.parse(words, { from: "user" });
  return result;
}
