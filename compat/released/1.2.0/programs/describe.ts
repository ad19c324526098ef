// What a program can learn from a parser that has grammar, and from the config that 1.2.0 saved of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type CliConfig, type GrammarConfig, Help, Validate } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { Inspect } from "weaver-ts/inspect";
import { renderManual } from "weaver-ts/manual";
import { moved, ship } from "./ship-cli.js";
import { words } from "./support.js";

const load = (name: string): CliConfig => JSON.parse(readFileSync(`saved/${name}.config.json`, "utf8"));
const saved = load("ship");
const breaks = (before: CliConfig, after: CliConfig) => Inspect.diff(before, after).some(({ breaking }) => breaking);
assert.equal(breaks(saved, ship.config), false);
assert.equal(breaks(load("moved"), moved.config), false);

// The saved grammar is read, and not merely passed over.
const roomier: CliConfig = {
  ...saved,
  subcommands: saved.subcommands.map((command) =>
    command.name === "push" ? { ...command, grammar: command.grammar?.map((each) => ({ ...each, max: 4 })) } : command,
  ),
};
assert.deepEqual([breaks(roomier, ship.config), breaks(saved, roomier)], [true, false]);
assert.ok(breaks(load("moved"), { ...moved.config, dialect: undefined }));

for (const each of [ship.config, saved]) {
  assert.equal(Validate.validateCli(each).ok, true);
  assert.match(Help.helpText(each, ["ship", "push"], "plain"), /--mirror/);
  assert.deepEqual([each.usageExitCode, each.envPrefix], [64, "SHIP"]);

  const [region, , cache, base] = each.options;
  assert.deepEqual([region.unlisted, region.defaultText], [["zone"], "the nearest"]);
  assert.deepEqual([cache.negatedHelp, base.orFalse], ["Start afresh.", true]);

  const [push, find, pack, make]: GrammarConfig[] = each.subcommands.flatMap(({ grammar = [] }) => grammar);
  const parts = ({ parts }: GrammarConfig) => parts.map(({ name }) => name);
  assert.deepEqual([push.kind, parts(push), push.max, push.starts], ["many", ["mirrors"], 3, "--mirror"]);
  assert.deepEqual([find.kind, parts(find)], ["oneOf", ["named", "numbered"]]);
  assert.deepEqual([pack.kind, parts(pack), pack.min], ["many", ["output"], 1]);
  assert.deepEqual([make.kind, parts(make)], ["chain", []]);
  assert.deepEqual([each.subcommands[0].unlisted, each.subcommands[2].parameters[0].collects], [["send"], true]);

  const files = (kind: string) => each.files?.find((entry) => entry.kind === kind);
  assert.deepEqual([files("config")?.nearest, files("env")?.expand], [true, true]);
}

assert.match(JSON.stringify(Inspect.configSchema(ship)), /"mirrors"/);
assert.match(renderManual(ship, { format: "markdown" }), /--number/);

const offered = async (line: string) => (await complete(ship, words(line))).map(({ value }) => value);
assert.deepEqual(await offered("make clean build cl"), ["clean"]);
assert.deepEqual(await offered("push --mirror a --via ssh --mirror b --vi"), ["--via"]);
assert.deepEqual(await offered("--zo"), []);
