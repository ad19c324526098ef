// `.env` files: any text, and the variables of generated definitions.

import { anyEncoding } from "./arg-files.js";
import { parse } from "./build.js";
import { anyDefinition } from "./definitions.js";
import { outcome } from "./outcome.js";
import { anyUse } from "./uses.js";

const PIECES = [
  "a",
  "web",
  "8080",
  "é",
  " ",
  " ",
  "=",
  ":",
  "/",
  "#",
  " #",
  "$",
  "$1",
  "$HOME",
  "\\",
  "\\n",
  "'",
  '"',
  "{}",
  "\t",
];

function anyLine(d) {
  if (d.chance(0.15)) return d.pick(["", "  ", "# Why.", "#A=x", "  # it's"]);
  const quote = d.pick(["", "", '"', "'", "`"]);
  const value = quote + d.text(0, 3, quote ? [...PIECES, "\n", "\nB=x"] : PIECES) + quote;
  const name = d.pick(["", "", "", "export ", "  "]) + d.pick(["A", "A", "B", "a", "OTHER", "x.y-z"]);
  return name + d.pick(["=", "=", "=", " = ", "= "]) + value + d.pick(["", "", "", " ", " # Why."]);
}

export const envFileTexts = {
  name: "texts of .env files",
  since: "1.1.0",
  runs: 800,
  floor: 0.55,
  generate(d) {
    const text = () => d.some(1, 3, () => anyLine(d)).join("\n") + d.pick(["", "\n"]);
    const files = { ".env": text(), ...d.subset(0.2, { "local.env": text() }) };
    return {
      files,
      encoding: anyEncoding(d),
      env: d.subset(0.1, { A: "real", B: "" }),
      line: d.chance(0.2) ? ["--dotenv", ".env"] : [],
    };
  },
  observe(library, input) {
    const { Cli, Opt, envFile } = library;
    const field = (env) => Cli.withOrigin(Opt.maybeStr({ short: env, env }));
    const plugins = [envFile({ option: "dotenv", search: ["local.env", { up: ".env" }] })];
    return outcome(library, Cli.finish(Cli.weave({ a: field("A"), b: field("B") }), { name: "app", plugins }), input);
  },
};

export const envFiles = {
  name: ".env files",
  since: "1.1.0",
  runs: 200,
  floor: 0.45,
  generate(d, version) {
    const { definition, async } = anyDefinition(d, version, { envShare: 0.8 });
    const { line, env, config } = anyUse(d, definition, { env: 0.8, config: 0.2 });
    const text = Object.entries(env).map(
      ([name, value]) => `${name}=${value.includes("'") ? `"${value}"` : `'${value}'`}\n`,
    );
    const files = { ".env": text.join(""), "app.json": JSON.stringify(config) };
    return { definition, async, line, files, env: d.subset(0.3, anyUse(d, definition).env), swapped: d.chance(0.5) };
  },
  observe(library, input) {
    const plugins = [library.envFile({ search: [".env"] }), library.configFile({ search: ["app.json"] })];
    return parse(library, input, input.swapped ? plugins.reverse() : plugins);
  },
};
