// The library's parsers, a program's own, and schemas.
import assert from "node:assert/strict";
import * as v from "valibot";
import type * as W from "weaver-ts";
import { Arg, Cli, Opt, Param, Result, Value } from "weaver-ts";
import { z } from "zod";
import { app, exactly, parse } from "./support.js";

const read = <T>(parser: W.Parser<T>, word: string) => parse(Param.single({ name: "x", parser }), word);
exactly<boolean>()(read(Value.bool, "Yes"), true);
exactly<string>()(read(Value.url, "https://example.com").href, "https://example.com/");
exactly<Date>()(read(Value.date, "2030-01-31"), new Date("2030-01-31T00:00Z"));
exactly<number>()(read(Value.duration, "1h30m"), 5_400_000);
exactly<number>()(read(Value.byteSize, "2KiB"), 2048);
exactly<{ start: number; end: number }>()(read(Value.range, "1..5"), { start: 1, end: 5 });
exactly<{ key: string; value: string }>()(read(Value.keyValue, "a=b=c"), { key: "a", value: "b=c" });
exactly<unknown>()(read(Value.json, '{"a":[1]}'), { a: [1] });
exactly<number>()(read(Value.between(Value.u8, 1, 5), "5"), 5);
exactly<string>()(read(Value.pattern(/^a+$/), "aa"), "aa");
exactly<number>()(
  read(
    Value.map(Value.str, (text) => text.length),
    "abc",
  ),
  3,
);
exactly<"auto" | number>()(read(Value.or(Value.choice(["auto"]), Value.u8), "2"), 2);
export const level = Opt.single({ long: "level", parser: Value.choice(["low", "high"]), default: "low" });
exactly<"low" | "high">()(parse(level), "low");
exactly<"a" | "b">()(parse(Opt.single({ short: "l", parser: Value.choice(["a", "b"]), default: () => "b" })), "b");
const fromData: string[] = ["x", "y"];
exactly<string>()(read(Value.choice(fromData), "y"), "y");
export const bytes: W.BytesParser = Value.bytes;

const completer: W.Completer = (prefix) => [`${prefix}0`];
export const hex: W.ValueParser<number> = {
  type: "hex",
  parse(word: Arg): Result<number, string> {
    const text = Arg.toStr(word);
    return text.ok && /^[\da-f]+$/.test(text.value)
      ? Result.ok(Number.parseInt(text.value, 16))
      : Result.err("not hex");
  },
  format: (value) => value.toString(16),
  complete: completer,
};
exactly<number>()(parse(Opt.single({ long: "mask", parser: hex, default: 1 }), "--mask ff"), 255);
const offered: readonly string[] | undefined = await hex.complete?.("x");
assert.deepEqual(offered, ["x0"]);
assert.deepEqual(await completer("y"), ["y0"]);
assert.deepEqual(await Value.between(hex, 0, 9).complete?.("z"), ["z0"]);
assert.deepEqual(await Value.u8.parse("7"), { ok: true, value: 7 });
assert.equal(Value.duration.format?.(1000), "1s");
assert.deepEqual(Value.choice(["a"]).choices, ["a"]);
assert.equal(read({ ...Value.u8, type: "level" }, "3"), 3);
class Upper implements W.ValueParser<string> {
  readonly type = "upper";
  parse(word: Arg) {
    return Result.ok(Arg.display(word).toUpperCase());
  }
}
exactly<string>()(read(new Upper(), "a"), "A");
const inline = Opt.maybe({ short: "n", parser: (text) => (text ? Result.ok(text.length) : Result.err("empty")) });
exactly<number | undefined>()(parse(inline, "-n abc"), 3);
const completed = Param.str({ name: "x", complete: async (prefix) => [prefix.toUpperCase()] });
assert.equal(parse(completed, "a"), "a");

const doubled: W.StandardSchema<string> = {
  "~standard": { version: 1, validate: (value): W.SchemaResult<string> => ({ value: `${value}${value}` }) },
};
exactly<string>()(read(doubled, "a"), "aa");
export const schemas = Cli.weave({
  port: Opt.single({ long: "port", parser: z.coerce.number().int(), default: 80 }),
  mode: Opt.maybe({ long: "mode", parser: z.enum(["dev", "prod"]) }),
  parts: Opt.single({ long: "parts", parser: z.string().transform((text) => text.split(":")) }),
  id: Opt.single({ long: "id", parser: z.string() }),
  sizes: Opt.list({ long: "size", parser: v.pipe(v.string(), v.transform(Number), v.minValue(1)) }),
});
exactly<{ port: number; mode: "dev" | "prod" | undefined; parts: string[]; id: string; sizes: number[] }>()(
  parse(schemas, "--port 1 --mode dev --parts a:b --id 007 --size 2"),
  { port: 1, mode: "dev", parts: ["a", "b"], id: "007", sizes: [2] },
);
assert.equal(app(schemas).parser(["--parts=a", "--id=1", "--size=0"]).kind, "IncorrectUsage");

const slow: W.AsyncParser<number> = async (text: string) => Result.ok(text.length);
const waiting = app(Param.single({ name: "x", parser: Value.async(slow) }));
assert.deepEqual(await Cli.parseAsync(waiting, ["ab"]), { ok: true, value: 2, warnings: [] });
exactly<number>()(await Cli.run(waiting, async (n) => n + 1, ["ab"]), 3);

assert.deepEqual(Arg.toBytes(Arg.fromStr("é")), new Uint8Array([0xc3, 0xa9]));
assert.deepEqual(Arg.toStr(new Uint8Array([0xff])), { ok: false, error: "InvalidUtf8" });
assert.deepEqual(Cli.parseOrExit(app(Param.bytes({ name: "x" })), [new Uint8Array([0xff])]), new Uint8Array([0xff]));
