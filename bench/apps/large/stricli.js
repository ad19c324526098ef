import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from "@stricli/core";
import { choices } from "../../inputs/commands.js";

function integer(text) {
  const value = numberParser(text);
  if (!Number.isInteger(value)) throw new SyntaxError("Not an integer.");
  return value;
}

const kinds = {
  flag: (brief) => ({ kind: "boolean", brief }),
  text: (brief) => ({ kind: "parsed", parse: String, optional: true, brief }),
  integer: (brief) => ({ kind: "parsed", parse: integer, default: "1", brief }),
  choice: (brief) => ({ kind: "enum", values: choices, default: "normal", brief }),
  list: (brief) => ({ kind: "parsed", parse: String, variadic: true, optional: true, brief }),
};

export async function parse(commands, words) {
  let result;
  const routes = {};
  for (const { name, help, options } of commands) {
    const flags = {};
    const aliases = {};
    for (const { kind, key, short, help } of options) {
      flags[key] = kinds[kind](help);
      if (short) aliases[short] = key;
    }
    const func = (args) => {
      result = { name, args };
    };
    routes[name] = buildCommand({ func, parameters: { flags, aliases }, docs: { brief: help } });
  }
  const root = buildRouteMap({ routes, docs: { brief: "" } });
  await run(buildApplication(root, { name: "cloud", scanner: { caseStyle: "allow-kebab-for-camel" } }), words, {
    process,
  });
  return result;
}
