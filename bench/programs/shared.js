import { choices } from "../inputs/commands.js";

export const quote = JSON.stringify;

export const lines = (items, toLine) => items.map(toLine).join("\n");

const types = {
  flag: "boolean | undefined",
  text: "string | undefined",
  integer: "number",
  choice: choices.map((choice) => quote(choice)).join(" | "),
  list: "readonly string[]",
};

/** Statements that read each option from `record`, and compile only if its type was inferred. */
export const uses = (
  options,
  record,
) => `${lines(options, ({ key, kind }) => `    const ${key}: ${types[kind]} = ${record}.${key};`)}
    // @ts-expect-error
    const wrong: symbol = ${record}.${options[0].key};`;
