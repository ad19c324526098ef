// What a program can learn from a parser: its config, its changes, its schema, manuals and completions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type * as W from "weaver-ts";
import { Cli, Help, Opt, Validate, Value } from "weaver-ts";
import { type Candidate, complete, standaloneBash } from "weaver-ts/completion";
import { type Change, Inspect, type JsonSchema } from "weaver-ts/inspect";
import { type ManPage, type ManPagesSettings, type ManSection, renderManPages, renderManual } from "weaver-ts/manual";
import { ship } from "./ship-cli.js";
import { words } from "./support.js";

const { config } = await Cli.loadAll(ship);
const saved: W.CliConfig = JSON.parse(readFileSync("saved/ship.config.json", "utf8"));
const breaks = (before: W.CliConfig, after: W.CliConfig): Change[] =>
  Inspect.diff(before, after).filter(({ breaking }) => breaking);
assert.deepEqual(breaks(saved, config), []);

for (const each of [config, saved]) {
  assert.equal(Validate.validateCli(each).ok, true);
  assert.match(Help.helpText(each, ["ship", "push"], "plain"), /What to push\./);

  const [region, jobs, size, tags, outDir] = each.options;
  const accepts: W.AcceptsConfig | undefined = jobs.accepts;
  const parts: readonly W.TuplePartConfig[] = size.tuple ?? [];
  assert.deepEqual([each.repeat, region.formerly, region.choiceHelp?.["eu-west"]], ["last", ["zone"], "Dublin."]);
  assert.deepEqual([accepts?.min, accepts?.max, parts.length, parts[1].choices], [1, 8, 2, ["px", "em"]]);
  assert.deepEqual([tags.variadic, tags.negatable], [true, true]);
  assert.deepEqual([outDir.long, outDir.exact, outDir.exactType, outDir.local], ["--outDir", true, true, true]);

  const [push, copy, slot, run, plugin] = each.subcommands;
  const [notes, keep, , host] = push.options;
  assert.deepEqual([notes.extensions, keep.sequenced, host.detached, host.shadows], [[".txt"], true, true, true]);
  assert.deepEqual([copy.parameters[0].ends, run.parameters[0].ends], ["leading", "refused"]);
  assert.deepEqual([slot.name, slot.exact, slot.parameters[0].beforeCommand], ["db:slot", true, true]);
  assert.deepEqual([run.unknown?.name, run.options[0].endOfOptions, plugin.external], ["others", true, true]);

  const files = (kind: W.FilesConfig["kind"]) => each.files?.find((entry) => entry.kind === kind);
  const { search = [], merge, relativeTo } = files("config") ?? {};
  assert.deepEqual([files("args")?.syntax, files("env")?.search?.[0].path], ["gcc", "ship.env"]);
  assert.deepEqual([search[0].up, search[1].key, merge, relativeTo], ["ship.jsonc", "tool.ship", true, "file"]);
}

const packing = (jobs: W.AnyBuilder) => Cli.assertValid(Cli.finish(jobs, { name: "pack" })).config;
const released = packing(Opt.maybeU16({ long: "jobs" }));
const [narrower] = breaks(released, packing(Opt.maybeU8({ long: "jobs" })));
assert.deepEqual([narrower.path, typeof narrower.message], [["pack"], "string"]);
assert.notDeepEqual(breaks(released, packing(Opt.maybeU16({ long: "threads" }))), []);
assert.deepEqual(breaks(released, packing(Opt.maybeU32({ long: "threads", formerly: ["jobs"] }))), []);

const schema: JsonSchema = Inspect.configSchema(ship);
for (const key of ["$schema", "region", "outDir", "push"]) assert.ok(key in Object(schema.properties), key);
assert.match(JSON.stringify(schema), /us-east/);

const section: ManSection = "1ssl";
const settings: ManPagesSettings = { section: 8, verbosity: "short" };
const pages: ManPage[] = renderManPages(ship, settings);
assert.deepEqual(pages.map(({ file, path }) => `${file}: ${path.join(" ")}`).sort(), [
  "ship-copy.8: ship copy",
  "ship-db_slot-clear.8: ship db:slot clear",
  "ship-db_slot.8: ship db:slot",
  "ship-push.8: ship push",
  "ship-run.8: ship run",
  "ship.8: ship",
]);
assert.match(pages.find(({ file }) => file === "ship-push.8")?.text ?? "", /^\.TH .*What to push.*\n$/ms);
assert.match(renderManual(ship, { format: "man", section }), /^\.TH .*1ssl/m);
assert.match(renderManual(ship, { format: "html" }), /#ship\.db_3a_slot\.clear/);

const offered = async (cli: W.CliParser<unknown>, line: string) =>
  (await complete(cli, words(line))).map(({ value, description, more }: Candidate) => [value, description, !!more]);
assert.deepEqual(await offered(ship, "push n"), [["next", "ship push", false]]);
assert.deepEqual(await offered(ship, "-r us-east push us"), [["us-east/", undefined, true]]);
assert.deepEqual(await offered(ship, "-r us"), [["us-east", "Virginia.", false]]);
assert.deepEqual((await offered(ship, "--size 1 e"))[0][0], "em");
assert.match(standaloneBash(ship), /eu-west/);

// Callbacks whose parameters take their types from the setting.
const pod: W.ValueParser<string> = {
  ...Value.str,
  complete: (prefix, line) => [{ value: `${prefix}@${line.words("-n").join()}` }],
};
const pods = Cli.weave({
  space: Opt.str({ short: "n", complete: (prefix, line) => [`${prefix}-${line.path[0]}`] }),
  pod: Opt.single({ long: "pod", parser: pod }),
});
const kube = Cli.assertValid(Cli.finish(pods, { name: "kube" }));
assert.equal((await offered(kube, "-n a"))[0][0], "a-kube");
assert.equal((await offered(kube, "-n jobs --pod web"))[0][0], "web@jobs");
