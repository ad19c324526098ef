import { choices } from "../inputs/commands.js";
import { lines, quote, uses } from "./shared.js";

const kinds = {
  flag: (names, help) => `option(${names}, ${help})`,
  text: (names, help) => `optional(option(${names}, string(), ${help}))`,
  integer: (names, help) => `withDefault(option(${names}, integer(), ${help}), 1)`,
  choice: (names, help) => `withDefault(option(${names}, choice(${quote(choices)}), ${help}), "normal")`,
  list: (names, help) => `multiple(option(${names}, string(), ${help}))`,
};

const described = (help) => `{ description: message\`${help}\` }`;

function field({ kind, key, short, long, help }) {
  return `  ${key}: ${kinds[kind](`${short ? `"-${short}", ` : ""}"--${long}"`, described(help))},`;
}

const command = ({ name, help, options }, i) => `const command${i} = command("${name}", object({
  name: constant("${name}"),
${lines(options, field)}
}), ${described(help)});`;

const handler = ({ name, options }) => `  case "${name}": {
${uses(options, "result")}
    break;
  }`;

// The types of `or` take a limited number of parsers, so a long list is nested.
function alternatives(commands) {
  const names = commands.map((_, i) => `command${i}`);
  const groups = [];
  while (names.length > 0) groups.push(`or(${names.splice(0, 10).join(", ")})`);
  return `or(${groups.join(", ")})`;
}

export const program = (commands) => `import { object, or } from "@optique/core/constructs";
import { runParser } from "@optique/core/facade";
import { message } from "@optique/core/message";
import { multiple, optional, withDefault } from "@optique/core/modifiers";
import { command, constant, option } from "@optique/core/primitives";
import { choice, integer, string } from "@optique/core/valueparser";
${lines(commands, command)}
const root = ${alternatives(commands)};
const result = runParser(root, "cloud", []);
switch (result.name) {
${lines(commands, handler)}
}
`;
