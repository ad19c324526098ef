// Opens the config files and argument files in `files/`, all of format version 1.
import assert from "node:assert/strict";
import { parse as parseToml } from "smol-toml";
import { Cli, type CliPlugin, Opt, Param, SubCmd, Value } from "weaver-ts";
import { type ArgFilesSettings, argFiles, type ConfigFileSettings, configFile } from "weaver-ts/node";
import { parse as parseYaml } from "yaml";
import { words } from "./support.js";

const scale = SubCmd.finish(
  Cli.weave({ replicas: Opt.maybeU8({ long: "replicas" }) }, { service: Param.maybeStr({ name: "service" }) }),
  { name: "scale" },
);
const db = SubCmd.finish(SubCmd.required([SubCmd.finish(Opt.u8({ long: "steps" }), { name: "roll-back" })]), {
  name: "db",
});
const fields = Cli.weave(
  {
    dryRun: Opt.flag({ long: "dry-run", negatable: true }),
    port: Opt.u16({ long: "port", aliases: ["listen-on"], env: "PORT", default: 80 }),
    title: Opt.maybeStr({ long: "title" }),
    tags: Opt.strList({ short: "t", long: "tag", default: ["none"] }),
    loud: Opt.count({ short: "v", long: "verbose" }),
    extra: Opt.maybe({ long: "extra", parser: Value.json }),
    id: Opt.maybeU64({ long: "id" }),
    wait: Opt.maybe({ long: "wait", parser: Value.duration }),
    rest: Opt.rest({ name: "rest" }),
  },
  { command: SubCmd.optional([scale, db]) },
);
const args: ArgFilesSettings = { option: "args" };
const config: ConfigFileSettings = { option: "config", formats: { ".toml": parseToml, ".yaml": parseYaml } };
function open(line: string, env = {}, search: string[] = []) {
  const plugins: CliPlugin[] = [argFiles(args), configFile({ ...config, search })];
  const cli = Cli.assertValid(Cli.finish(fields, { name: "deploy", plugins }));
  const outcome = Cli.parseOrDisplayMessage(cli, words(line), { env });
  if (!outcome.ok) throw new Error(`${line}: ${outcome.error}`);
  return outcome.value;
}

process.chdir("files");
const unset = { title: undefined, extra: undefined, id: undefined, wait: undefined, command: undefined };
const defaults = { ...unset, dryRun: false, port: 80, tags: ["none"], loud: 0, rest: [] };
const full = {
  dryRun: true,
  port: 8080,
  title: "Café ☕",
  tags: ["web", "eu"],
  loud: 2,
  extra: { a: [1, true] },
  id: 2n ** 64n - 1n,
  wait: 90_000,
};
const scaled = (replicas?: number, service?: string) => ({ command: { name: "scale", args: { replicas, service } } });
const cases: [string, object][] = [
  ...["json", "toml", "yaml"].flatMap((format): [string, object][] => [
    [`--config full.${format}`, full],
    [`--config full.${format} scale`, { ...full, port: 9090, ...scaled(3, "api") }],
    [
      `--config full.${format} db roll-back`,
      { ...full, command: { name: "db", args: { name: "roll-back", args: 4 } } },
    ],
    [`--config full.${format} --no-dry-run -t us`, { ...full, dryRun: false, tags: ["us"] }],
  ]),
  ["--config spellings.json", { port: 8080, tags: ["one"], title: "1.10", extra: [1, { b: null }] }],
  ["--config unset.json", { tags: [] }],
  ["--config unset.yaml", { tags: [] }],
  ["--config empty.json", {}],
  ["--config no-extension", { port: 1 }],
  [
    "@quotes.args",
    { title: "a b", tags: ["c d", "it's", 'say "hi"', "xy z", "", "a#b", "# kept", "$HOME", "*.ts", "~", "“a”"] },
  ],
  ["@windows.args", { tags: ["C:\\dir\\", "C:\\new\\table", "\\\\server\\my share\\", "end\\"] }],
  ["@outer.args", { port: 2, tags: ["before", "inner", "sibling", "spaced", "after"] }],
  ["-t a --args outer.args -t z", { port: 2, tags: ["a", "before", "inner", "sibling", "spaced", "after", "z"] }],
  ["@at.args", { title: "@not-a-file", ...scaled(undefined, "@scope") }],
  ["scale @@scope", scaled(undefined, "@scope")],
  ["@lone-at.args", scaled(undefined, "@")],
  ["@dashes.args --port @outer.args", { loud: 1, rest: ["@not-a-file", "--port", "@outer.args"] }],
  ["@empty.args", {}],
  ["@with-config.args", { ...full, port: 3 }],
  ...[
    "utf8-lf",
    "utf8-bom-crlf",
    "utf8-cr",
    "utf16le-bom-crlf",
    "utf16be-bom-lf",
    "utf16le-lf",
    "utf16be-crlf",
  ].flatMap((name) =>
    [
      `@encodings/${name}.args`,
      ...["json", "toml", "yaml"].map((format) => `--config encodings/${name}.${format}`),
    ].map((line): [string, object] => [line, { title: "Café 日本 🚀", port: 1 }]),
  ),
];
for (const [line, expected] of cases) assert.deepEqual([line, open(line)], [line, { ...defaults, ...expected }]);

assert.deepEqual(open("", {}, ["missing.json", "no-extension", "full.json"]), { ...defaults, port: 1 });
assert.equal(open("--config full.json", { PORT: "5" }).port, 5);
assert.equal(open("@with-config.args", { PORT: "5" }).port, 3);
