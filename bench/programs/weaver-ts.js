import { choices } from "../inputs/commands.js";
import { lines, quote, uses } from "./shared.js";

const kinds = {
  flag: (settings) => `Opt.flag({ ${settings} })`,
  text: (settings) => `Opt.maybeStr({ ${settings} })`,
  integer: (settings) => `Opt.int({ ${settings}, default: 1 })`,
  choice: (settings) => `Opt.single({ ${settings}, parser: Value.choice(${quote(choices)}), default: "normal" })`,
  list: (settings) => `Opt.strList({ ${settings} })`,
};

function field({ kind, key, short, long, help }) {
  return `  ${key}: ${kinds[kind](`${short ? `short: "${short}", ` : ""}long: "${long}", help: ${quote(help)}`)},`;
}

const command = ({ name, help, options }, i) => `const command${i} = SubCmd.finish(Cli.weave({
${lines(options, field)}
}), { name: "${name}", description: ${quote(help)} });`;

const handler = ({ name, options }) => `  case "${name}": {
${uses(options, "result.args")}
    break;
  }`;

export const program = (commands) => `import { Cli, Opt, SubCmd, Value } from "weaver-ts";
${lines(commands, command)}
const root = SubCmd.required([${commands.map((_, i) => `command${i}`).join(", ")}]);
const result = Cli.parseOrExit(Cli.assertValid(Cli.finish(root, { name: "cloud" })), []);
switch (result.name) {
${lines(commands, handler)}
}
`;
