// Config files: whole ones for generated definitions, and any value for any field.

import { parse as parseToml, stringify as toToml } from "smol-toml";
import { parse as parseYaml, stringify as toYaml } from "yaml";
import { anyEncoding } from "./arg-files.js";
import { parse } from "./build.js";
import { anyDefinition } from "./definitions.js";
import { since } from "./dice.js";
import { anyParser, wordsFor } from "./parsers.js";
import { anyUse } from "./uses.js";
import { json } from "./words.js";

const formats = { ".toml": parseToml, ".yaml": parseYaml };
const observe = (library, input) =>
  parse(library, input, [library.configFile({ option: "config", formats, ...input.settings })]);

function written(d, version, extension, table) {
  if (extension === "toml") return toToml(table);
  if (extension === "yaml") return toYaml(table);
  const text = JSON.stringify(d.chance(0.1) ? { $schema: "x", ...table } : table, null, d.pick([0, 2]));
  return since("1.1.0", version) && d.chance(0.3)
    ? `// Why.\n${text.replace(/(?<=[^{\s])\s*}$/, ", /* more */ }")}`
    : text;
}

export const configs = {
  name: "configs",
  runs: 300,
  floor: 0.45,
  observe,
  generate(d, version) {
    const { definition, async } = anyDefinition(d, version);
    const { line, env, config } = anyUse(d, definition, { config: 0.7 });
    const later = since("1.1.0", version);
    const extension = d.pick(["json", "json", "json", "toml", "yaml"]);
    const path = `${d.pick(["", "sub/"])}app.${extension}`;
    const key = later && d.chance(0.15) ? "tool" : undefined;
    const files = { [path]: written(d, version, extension, key ? { name: "x", tool: config } : config) };
    if (d.chance(0.3)) files["base.json"] = JSON.stringify(anyUse(d, definition, { config: 0.7 }).config);
    const entry = d.pick(later ? [path, { path }, path.includes("/") ? path : { up: path }] : [path, `~/${path}`]);
    const settings = {
      search: ["absent.json", key ? { path, key } : entry, "base.json"],
      ...(later && d.subset(0.4, { merge: true, relativeTo: "file" })),
    };
    const named = d.chance(0.25) && !definition.settings.dashless ? ["--config", path] : [];
    return { definition, async, env, settings, files, encoding: anyEncoding(d), line: [...named, ...line] };
  },
};

const SCALARS = [
  "true",
  "false",
  "null",
  "0",
  "1",
  "-0",
  "1.0",
  "1.10",
  "1e3",
  "0644",
  "0x1F",
  "1_000",
  "12345678901234567890",
  "0.1234567890123456789",
  "2030-01-31",
  "2030-01-31T09:30:00Z",
  "[]",
  "{}",
  '""',
  '"x\\ny"',
  '"C:\\tools"',
];

export const configValues = {
  name: "values in configs",
  runs: 1500,
  floor: 0.4,
  observe,
  generate(d, version) {
    const form = d.pick(["single", "single", "maybe", "list", "list", "list", "flag", "count"]);
    const path = { kind: d.pick(["path", "pathList"]), settings: {} };
    const valued = d.chance(0.2) ? d.pick([path, { kind: "map", of: path }]) : anyParser(d, version);
    const parser = form === "flag" || form === "count" ? undefined : valued;
    const word = () => (parser ? wordsFor(d, parser)[0] : d.pick(["true", "false", "1"]));
    const one = () =>
      d.pick([
        () => JSON.stringify(word()),
        () => JSON.stringify(word()),
        word,
        () => d.pick(SCALARS),
        () => json(d),
      ])();
    const value = d.chance(form === "list" ? 0.6 : 0.05) ? `[${d.some(0, 2, one).join(", ")}]` : one();
    const [name, text] = d.pick([
      ["app.json", `{"log":${value}}`],
      ["app.json", `{\n\t"log" : ${value}\n}\n`],
      ["app.yaml", `log: ${value}\n`],
      ["app.toml", `log = ${value}\n`],
    ]);
    const settings = { long: "log", ...(form === "list" && d.subset(0.2, { separator: "," })) };
    const definition = {
      options: [{ key: "log", form, parser, settings }],
      parameters: [],
      rules: [],
      settings: { name: "app" },
    };
    return { definition, files: { [name]: text }, line: ["--config", name] };
  },
};
