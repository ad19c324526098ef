// The parsers that 1.1.0 added or widened, and what it takes from a schema.
import assert from "node:assert/strict";
import * as v from "valibot";
import { Arg, Cli, Opt, Param, Result, Value, type ValueParser } from "weaver-ts";
import { z } from "zod";
import { exactly, parse } from "./support.js";

function read<T>(parser: ValueParser<T>, word: string): T {
  return Cli.parseOrExit(Cli.finish(Param.single({ name: "word", parser }), { name: "app" }), ["--", word]);
}

const { hour, minute, second } = read(Value.time, "9:30:15");
exactly<number[]>()([hour, minute, second], [9, 30, 15]);
assert.equal(read(Value.time, "09:30").second, 0);
for (const [word, milliseconds] of [
  ["1h 30m", 5_400_000],
  ["5min", 300_000],
  ["30sec", 30_000],
  ["2 hours", 7_200_000],
] as const) {
  assert.equal(read(Value.duration, word), milliseconds);
}
assert.deepEqual([read(Value.byteSize, "2Ki"), read(Value.byteSize, "1.1KiB")], [2048, 1126]);
assert.deepEqual([read(Value.int, " 12 "), read(Value.bool, " yes ")], [12, true]);
for (const word of ["2030-01-31 09:30 UTC", "2030-01-31T11:30+02", "2030-01-31T11:30+0200"]) {
  assert.equal(read(Value.date, word).toISOString(), "2030-01-31T09:30:00.000Z");
}

const pace = Value.choice({ fast: "Skips the checks.", safe: "Checks it all." });
exactly<"fast" | "safe">()(read(pace, "safe"), "safe");
assert.deepEqual([pace.choices, pace.choiceHelp?.fast], [["fast", "safe"], "Skips the checks."]);

const sheet: ValueParser<string> = {
  type: "sheet",
  parse: (word) => Result.ok(Arg.display(word)),
  paths: "file",
  extensions: [".csv"],
};
const answer: ValueParser<boolean> = {
  type: "answer",
  parse: (word) => Result.ok(word === "ja"),
  choices: ["ja", "nein"],
  choiceHelp: { ja: "Agrees." },
};
const own = Cli.weave({
  sheet: Opt.maybe({ long: "sheet", parser: sheet }),
  answer: Opt.maybe({ long: "answer", parser: answer }),
});
const [first, next] = Cli.assertValid(Cli.finish(own, { name: "app" })).config.options;
assert.deepEqual([first.extensions, next.choiceHelp?.ja], [[".csv"], "Agrees."]);

const brew = Cli.weave({
  cups: Opt.single({ long: "cups", parser: z.int().min(1).describe("How many cups.") }),
  roast: Opt.single({ long: "roast", parser: z.enum(["light", "dark"]).default("dark") }),
  milk: Opt.maybe({ long: "milk", parser: z.boolean() }),
  beans: Opt.list({ long: "beans", parser: z.bigint() }),
  heat: Opt.single({ long: "heat", parser: v.optional(v.number(), 93) }),
});
type Brew = { cups: number; roast: "light" | "dark"; milk: boolean | undefined; beans: bigint[]; heat: number };
exactly<Brew>()(parse(brew, "--cups 2"), { cups: 2, roast: "dark", milk: undefined, beans: [], heat: 93 });
assert.deepEqual(parse(brew, "--cups 1 --roast light --milk no --beans 9007199254740993 --heat 90.5"), {
  cups: 1,
  roast: "light",
  milk: false,
  beans: [9007199254740993n],
  heat: 90.5,
});
const [cups, roast] = Cli.assertValid(Cli.finish(brew, { name: "brew" })).config.options;
assert.deepEqual([cups.help, cups.required], ["How many cups.", true]);
assert.deepEqual([roast.choices, roast.defaultText, roast.required], [["light", "dark"], "dark", false]);
