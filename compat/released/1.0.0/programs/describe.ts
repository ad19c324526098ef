// What a program can learn from a parser: its config, help, manuals and completions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type * as W from "weaver-ts";
import { Help, Validate } from "weaver-ts";
import { type Candidate, complete, standaloneBash } from "weaver-ts/completion";
import { type ManualFormat, type ManualSettings, type ManualVerbosity, renderManual } from "weaver-ts/manual";
import { ship } from "./ship-cli.js";

const config: W.CliConfig = ship.config;
const options: readonly W.OptionConfig[] = config.options;
const region: W.FieldConfig = options[0];
const plurality: W.Plurality = region.plurality;
const texts: (string | undefined)[] = [config.version, options[0].short, options[0].long, region.help, region.env];
const choices: readonly string[] | undefined = region.choices;
const kind: "option" | "flag" | "count" = options[4].kind;
const bounds: (number | undefined)[] = [options[1].min, options[1].max];
const secret: boolean | undefined = options[2].secret;
const push: W.CommandConfig = config.subcommands[0];
const listing: W.ListingConfig = push;
const branch: W.ParameterConfig = push.parameters[0];
const set: W.OptionSetConfig | undefined = push.optionSets?.[0];
const rule: W.RuleConfig | undefined = config.rules?.[0];
const style: "auto" | "color" | "plain" = ship.textStyle;
assert.deepEqual(texts, ["2.3.4", "r", "region", "Where to ship.", "SHIP_REGION"]);
assert.deepEqual(
  [choices, kind, bounds, secret, style],
  [["eu-west", "us-east"], "count", [undefined, 3], true, "auto"],
);
assert.deepEqual([plurality, listing.aliases, branch.name], ["one", ["up"], "branch"]);
assert.deepEqual([set?.kind, rule?.kind], ["maybeOneOf", "conflicts"]);

// A config may gain members, and the library's own sentences may change. The rest stays.
function assertKept(now: unknown, then: unknown, path: string): void {
  if (/\.builtIns\.\d+\.help$|\.text$|\.notes$/.test(path)) assert.equal(typeof now, typeof then, path);
  else if (typeof then !== "object" || then === null) assert.equal(now, then, path);
  else for (const [key, value] of Object.entries(then)) assertKept(Object(now)[key], value, `${path}.${key}`);
}
const saved: W.CliConfig = JSON.parse(readFileSync("saved/ship.config.json", "utf8"));
assertKept({ ...config, builtIns: [] }, { ...saved, builtIns: [] }, "config");
for (const [at, builtIn] of saved.builtIns.entries()) {
  assertKept(
    config.builtIns.find(({ long }) => long === builtIn.long),
    builtIn,
    `config.builtIns.${at}`,
  );
}
for (const each of [config, saved]) {
  assert.equal(Validate.validateCli(each).ok, true);
  assert.match(Help.helpText(each), /--region.*Where to ship\./s);
  assert.match(Help.helpText(each, ["ship", "push"], "plain"), /What to push\./);
  assert.match(Help.usageHelp(each, ["ship", "push"], "plain"), /ship push.*branch/s);
}
assert.match(ship.help(["ship", "push"]), /What to push\./);
assert.match(ship.usage(["ship", "push"]), /ship push/);

const formats: ManualFormat[] = ["plain", "ansi", "markdown", "html", "man"];
const levels: ManualVerbosity[] = ["terse", "short", "details", "full"];
for (const format of formats) {
  for (const verbosity of levels) {
    const settings: ManualSettings = { format, verbosity };
    assert.equal(renderManual(ship, settings).includes("What to push"), verbosity !== "terse");
  }
}
assert.doesNotMatch(renderManual(ship, { format: "plain", search: "status" }), /What to push/);

const candidates: Candidate[] = await complete(ship, ["--reg"]);
assert.deepEqual(
  candidates.map(({ value, description }) => [value, description]),
  [["--region", "Where to ship."]],
);
assert.deepEqual(
  (await complete(ship, ["push", "n"])).map(({ value }) => value),
  ["next"],
);
assert.match(standaloneBash(ship), /eu-west/);
