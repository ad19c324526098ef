// The stored formats that 1.1.0 added. The files are in `files/`.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Cli, type CliPlugin, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import type { ArgFilesSettings, ConfigFileSettings, EnvFileSettings, SearchEntry } from "weaver-ts/node";
import { argFiles, configFile, envFile, path, pathList } from "weaver-ts/node";
import { parse } from "./support.js";

process.chdir("files");
const using = (...plugins: CliPlugin[]) => ({ plugins });

const greeting = Cli.weave({
  name: Opt.str({ long: "name", env: "NAME" }),
  port: Opt.u16({ long: "port", env: "PORT" }),
});
const readers: Record<string, (file: string) => unknown> = {
  env: (file) => parse(greeting, "", using(envFile({ search: [file] }))),
  jsonc: (file) => parse(greeting, "", using(configFile({ search: [file] }))),
  lines: (file) => parse(greeting, `@${file}`, using(argFiles({ syntax: "lines" }))),
  gcc: (file) => parse(greeting, `@${file}`, using(argFiles({ syntax: "gcc" }))),
};
const encoded = readdirSync("encodings");
assert.equal(encoded.length, 20);
for (const file of encoded) {
  assert.deepEqual(readers[file.split(".")[1]](join("encodings", file)), { name: "Zoë 世界", port: 8080 }, file);
}

// Argument files.
const line = Cli.weave({ tags: Opt.strList({ long: "tag" }) }, { rest: Param.strList({ name: "rest" }) });
const expand = (settings: ArgFilesSettings, args: string) => parse(line, args, using(argFiles(settings)));
assert.deepEqual(expand({ syntax: "lines", option: "args" }, "--args args/found.lines"), {
  tags: ["two words", "inner one"],
  rest: ["# no comment", '"quoted"', "it's", "C:\\dir\\", " padded ", "@at"],
});
assert.deepEqual(expand({ syntax: "gcc" }, "@args/build.gcc last"), {
  tags: ['a "b" c', "my file"],
  rest: ["#text", "two\nlines", "joined", "back\\slash", "", "last"],
});
assert.deepEqual(expand({ syntax: "words" }, "@args/continued.args"), {
  tags: ["a", "#0af"],
  rest: ["C:\\dir\\", "山田\u3000太郎"],
});

// `.env` files.
const variable = (name: string, settings: EnvFileSettings, args = "", env = {}) =>
  parse(Cli.withOrigin(Opt.maybeStr({ long: "value", env: name })), args, using(envFile(settings)), env);
for (const [name, value] of Object.entries({
  PLAIN: "a b",
  EXPORTED: "yes",
  COMMENTED: "red",
  SINGLE: "$HOME/red#1 C:\\new",
  DOUBLE: "one\ntwo",
  SPREAD: "first\nsecond",
  EQUALS: "a=b",
  TWICE: "last",
  EMPTY: undefined,
})) {
  assert.equal(variable(name, { search: ["env/full.env"] }).value, value, name);
  assert.equal(process.env[name], undefined);
}
const layers: EnvFileSettings = { option: "dotenv", search: ["env/absent.env", "env/local.env", "env/full.env"] };
const local = variable("PLAIN", layers);
assert.deepEqual([local.value, local.source, local.origin?.includes("local.env")], ["local", "env", true]);
assert.equal(variable("TWICE", layers).value, "last");
assert.equal(variable("PLAIN", layers, "--dotenv env/full.env").value, "a b");
assert.equal(variable("PLAIN", layers, "", { PLAIN: "real" }).value, "real");

// What a config can say.
const pair = Value.tuple([Value.int, Value.int]);
const scale = SubCmd.finish(Opt.u8({ long: "replicas" }), { name: "scale", formerly: ["grow"] });
const everything = Cli.weave(
  {
    url: Opt.str({ long: "url" }),
    outDir: Opt.str({ long: Name.exact("--outDir") }),
    short: Opt.flag({ long: Name.exact("+short") }),
    jobs: Opt.u8({ long: "jobs", formerly: ["threads"] }),
    point: Opt.single({ long: "point", parser: pair }),
    nested: Opt.list({ long: "nested", parser: pair }),
    flat: Opt.list({ long: "flat", parser: pair }),
    tags: Opt.strList({ long: "tag", negatable: true, default: ["old"] }),
    filters: Opt.sequence({ keep: Opt.str({ long: "keep" }) }),
    defines: Opt.list({ long: "define", parser: Value.keyValue }),
    extra: Opt.single({ long: "extra", parser: Value.json }),
    libs: Opt.single({ long: "libs", parser: pathList }),
    release: Opt.str({ long: "release" }),
  },
  { command: SubCmd.required([scale]) },
);
const pairs = [
  [1, 2],
  [3, 4],
];
assert.deepEqual(parse(everything, "scale", using(configFile({ search: ["full.jsonc"] }))), {
  url: "https://example.com/*not*/a//comment",
  outDir: "out",
  short: true,
  jobs: 4,
  point: [1, 2],
  nested: pairs,
  flat: pairs,
  tags: [],
  filters: [
    { name: "keep", value: "a" },
    { name: "keep", value: "b" },
  ],
  defines: [{ key: "mode", value: "fast" }],
  extra: { list: [1, null] },
  libs: ["lib", "vendor"],
  release: "1.10",
  command: { name: "scale", args: 3 },
});

// Layers, found from a folder deep in a project.
const project = resolve("project");
const user = resolve("user.json");
process.chdir("project/packages/web");
const settings = Cli.weave({
  name: Opt.maybeStr({ long: "name" }),
  port: Opt.maybeU16({ long: "port", env: "PORT" }),
  theme: Opt.maybeStr({ long: "theme" }),
  tags: Opt.strList({ long: "tag" }),
  out: Opt.maybe({ long: "out", parser: Value.map(path(), (text) => resolve(text)) }),
});
// The nearest package.json lacks the key, and is passed over.
const search: SearchEntry[] = [
  { up: "app.jsonc" },
  { up: "package.json", key: "app" },
  { path: user, key: "tool.app" },
];
const layered: ConfigFileSettings<SearchEntry> = { option: "config", search, merge: true, relativeTo: "file" };
const nearest = { name: "web", port: undefined, theme: undefined, tags: ["web"], out: undefined };
assert.deepEqual(parse(settings, "", using(configFile({ search }))), nearest);
const merged = { ...nearest, port: 3000, theme: "dark", out: join(project, "built") };
assert.deepEqual(parse(settings, "", using(configFile(layered))), merged);
const dotenv = envFile({ search: [{ up: ".env" }] });
assert.deepEqual(parse(settings, "", using(configFile(layered), dotenv)), { ...merged, port: 4000 });
assert.equal(parse(settings, "--config ../../package.json", using(configFile(layered))).name, "project");
const name = parse(Cli.withOrigin(Opt.str({ long: "theme" })), "", using(configFile({ search: [search[2]] })));
assert.deepEqual([name.value, name.source, name.origin?.includes("user.json")], ["dark", "config", true]);
