import { choices } from "../inputs/commands.js";
import { lines, quote, uses } from "./shared.js";

const kinds = {
  flag: (names, help) => `.option("${names}", ${help})`,
  text: (names, help) => `.option("${names} <text>", ${help})`,
  integer: (names, help) => `.option("${names} <n>", ${help}, integer, 1)`,
  choice: (names, help) =>
    `.addOption(new Option("${names} <choice>", ${help}).choices(${quote(choices)}).default("normal"))`,
  list: (names, help) => `.option("${names} <text>", ${help}, collect, [])`,
};

const option = ({ kind, short, long, help }) =>
  `  ${kinds[kind](`${short ? `-${short}, ` : ""}--${long}`, quote(help))}`;

const command = ({ name, help, options }) => `program.command("${name}").description(${quote(help)})
${lines(options, option)}
  .action((args) => {
${uses(options, "args")}
  });`;

export const program = (commands) => `import { Command, Option } from "@commander-js/extra-typings";
const integer = (text: string) => Number(text);
const collect = (value: string, values: string[]) => values.concat([value]);
const program = new Command("cloud");
${lines(commands, command)}
program.parse([], { from: "user" });
`;
