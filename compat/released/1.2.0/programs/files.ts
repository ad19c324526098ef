// What 1.2.0 added to the stored formats. The files are in `files/`.
import assert from "node:assert/strict";
import { parse as parseToml } from "smol-toml";
import { Cli, type CliPlugin, type Env, Grammar, Opt, Param } from "weaver-ts";
import { type ConfigFileSettings, configFile, type EnvFileSettings, envFile } from "weaver-ts/node";
import { parse } from "./support.js";

process.chdir("files");
const using = (...plugins: CliPlugin[]) => ({ plugins });

const variable = (name: string, settings: EnvFileSettings, env: Env = {}) =>
  parse(Opt.maybeStr({ long: "value", env: name }), "", using(envFile(settings)), env);
const search = ["env/expand.env"];
for (const [name, value] of Object.entries({
  BARE: "example.test/api",
  BRACED: "example.test:8443",
  QUOTED: "https://example.test/a b",
  TWICE: "example.test:8443/v2",
  FALLBACK: "plan-b",
  FOR_EMPTY: "filled",
  NO_FALLBACK: "8443",
  LITERAL: "$HOST and ${PORT}",
  OUTER: "nobody@example.test",
})) {
  assert.equal(variable(name, { search, expand: true }), value, name);
}
assert.equal(variable("OUTER", { search, expand: true }, { WHO: "ada", HOST: "real" }), "ada@real");
assert.equal(process.env.BRACED, undefined);
// Other tools' lines are passed over without `expand` too.
assert.deepEqual([variable("HOST", { search }), variable("PORT", { search })], ["example.test", "8443"]);

const server = Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.u16({ long: "port", default: 80 }) });
const output = Cli.weave({ codec: Opt.str({ long: "codec", default: "copy" }) }, { file: Param.str({ name: "file" }) });
const encode = Cli.weave(
  {
    servers: Grammar.many(server, { name: "server", starts: "host" }),
    base: Opt.orFalse(Opt.str({ long: "base", default: "/" })),
    cache: Opt.maybeFlag({ long: "cache" }),
    label: Opt.maybeStr({ long: "label", unlisted: ["old-label"] }),
  },
  { outputs: Grammar.many(output, { name: "output" }) },
);
const configured = using(configFile({ option: "config", formats: { ".toml": parseToml } }));
const stored = {
  servers: [
    { host: "a", port: 81 },
    { host: "b", port: 80 },
  ],
  base: false,
  cache: false,
  label: "kept",
  outputs: [
    { codec: "vp9", file: "a.webm" },
    { codec: "copy", file: "b.mp4" },
  ],
};
for (const file of ["config/tables.jsonc", "config/tables.toml"]) {
  assert.deepEqual(parse(encode, `--config ${file}`, configured), stored, file);
  const replaced = { ...stored, servers: [{ host: "c", port: 80 }], base: "/x" };
  assert.deepEqual(parse(encode, `--config ${file} --host c --base /x`, configured), replaced, file);
}
const single = parse(encode, "--config config/one-table.json", configured);
assert.deepEqual([single.servers, single.base, single.cache], [[{ host: "only", port: 80 }], "/docs", undefined]);

// Of repeated options, every file is read and the later wins.
const merged = using(configFile({ option: "config", merge: true }));
const dotenv = { ...using(envFile({ option: "dotenv" })), envPrefix: "APP" };
for (const [first, second, port] of [["base", "later", 2], ["later", "base", 1]] as const) {
  const value = { host: "base", port };
  assert.deepEqual(parse(server, `--config config/${first}.json --config config/${second}.json`, merged), value);
  assert.deepEqual(parse(server, `--dotenv env/${first}.env --dotenv env/${second}.env`, dotenv), value);
}

process.chdir("project/packages/web");
const upward = [{ up: "frozen-app.json" }, { up: "package.json", key: "frozen-app" }];
const found = (nearest: ConfigFileSettings["nearest"]) =>
  parse(server, "", using(configFile({ search: upward, merge: true, nearest })));
assert.deepEqual(found(undefined), { host: "far", port: 1 });
assert.deepEqual(found(true), { host: "near", port: 1 });
