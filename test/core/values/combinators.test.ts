import { type } from "arktype";
import * as v from "valibot";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { z } from "zod";
import { data, finish, kinds, message } from "../../support/parse.js";

const using = (parser, settings = {}) => finish(Opt.single({ short: "x", parser, ...settings }));
const day = (text) => new Date(text);
const parsers = {
  ...Value,
  days: Value.between(Value.date, day("2030-01-01"), day("2030-12-31")),
  hex: Value.pattern(/^[\da-f]+$/g),
  length: Value.map(Value.bytes, (word) => word.length),
  regexp: Value.map(Value.str, (text) => new RegExp(text)),
  jobs: Value.or(Value.choice(["auto"]), Value.u8),
  zod: z.coerce.number().min(1),
  valibot: v.pipe(v.string(), v.email(), v.toUpperCase()),
  arktype: type("string.integer.parse"),
};

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["bool", "Off", false],
  ["url", " https://example.com/a?b ", new URL("https://example.com/a?b")],
  ["url", "mailto:a@example.com", new URL("mailto:a@example.com")],
  ["date", "2028-02-29", day("2028-02-29T00:00Z")],
  ["date", "2030-01-31 09:30:05,25+0130", day("2030-01-31T08:00:05.250Z")],
  ["date", "0099-01-01T00:00Z", day("0099-01-01T00:00Z")],
  ["date", "2030-01-31T09:30", new Date(2030, 0, 31, 9, 30)],
  ["duration", "1h30m", 5_400_000],
  ["duration", "1.1s", 1100],
  ["duration", "1w 1d 5ms", 691_200_005],
  ["duration", "0", 0],
  ["duration", "5min", 300_000],
  ["duration", "30sec", 30_000],
  ["duration", "2 hours", 7_200_000],
  ["duration", "1 week 1 day 1hr 2 minutes 1 second 5 msec", 694_921_005],
  ["date", "2030-01-31 09:30:00 +0200", new Date("2030-01-31T07:30Z")],
  ["date", "2030-01-31 09:30 UTC", new Date("2030-01-31T09:30Z")],
  ["byteSize", "10MiB", 10_485_760],
  ["byteSize", "1.5 gb", 1_500_000_000],
  ["byteSize", "1.1KiB", 1126],
  ["byteSize", "512", 512],
  ["range", "-1..5", { start: -1, end: 5 }],
  ["keyValue", "a==b", { key: "a", value: "=b" }],
  ["json", '{"a\\"":[1.5,"9007199254740993"]}', { 'a"': [1.5, "9007199254740993"] }],
  ["days", "2030-12-31", day("2030-12-31")],
  ["hex", "ff", "ff"],
  ["length", "é", 2],
  ["jobs", "auto", "auto"],
  ["jobs", "4", 4],
  ["zod", "2", 2],
  ["valibot", "a@example.com", "A@EXAMPLE.COM"],
  ["arktype", "12", 12],
])("%s reads %j, each time", (name, text, value) => {
  const cli = using(parsers[name]);
  expect([data(cli, ["-x", text]), data(cli, ["-x", text])]).toEqual([value, value]);
});

test.each([
  ["bool", ["maybe", ""], "expected 1, true"],
  ["url", ["example.com", "localhost:3000", "C:\\a", "https://a.com/b\nc"], "with its scheme"],
  ["date", ["2030-02-30", "2030-13-01", "2030-01-01T24:00Z", "2030-01-01T10:00+25"], "no such day"],
  ["date", ["01/02/2030", "2030-1-1", "today"], "ISO 8601"],
  ["duration", ["30", "", "1m1h", "1s1s", "-1s", "1M", "1 month", "1m 1min", "1 2s", "5mss"], "with units"],
  ["duration", ["0.5ms"], "whole number of milliseconds"],
  ["duration", ["99999999999w"], "too large"],
  ["byteSize", ["10M"], "write MB for powers of 1000, or MiB"],
  ["byteSize", ["1.5"], "whole number of bytes"],
  ["byteSize", ["MiB", "1,5GB", "-1B"], "expected a size"],
  ["byteSize", ["9PiB"], "too large"],
  ["range", ["1-5", "1...5", "3"], "two dots"],
  ["range", ["5..1"], "start is above"],
  ["range", ["1..9007199254740993"], "too large"],
  ["keyValue", ["a", "=b"], "equals sign"],
  ["json", ["{a:1}", ""], "not JSON"],
  ["json", ["[9007199254740993]", "1e400", "1e-400"], "cannot be read exactly"],
  ["days", ["2031-01-01"], "between 2030-01-01 and 2030-12-31"],
  ["days", ["soon"], "ISO 8601"],
  ["hex", ["fg"], "must match"],
  ["regexp", ["("], "Unterminated group"],
  ["jobs", ["x"], "expected auto; or expected a whole number"],
  ["zod", ["0"], "Too small"],
  ["valibot", ["a"], "Invalid email"],
  ["arktype", ["1.5"], "integer"],
])("%s refuses %j", (name, texts, why) => {
  for (const text of texts) expect(message(using(parsers[name]), [`-x=${text}`]), text).toContain(why);
});

test("or names and lists what both of its parsers take", () => {
  const both = Value.or(Value.choice(["a", "b"]), Value.choice(["c"]));
  expect(using(both).help()).toContain("-x CHOICE   [required] [choices: a, b, c]");
  expect(using(parsers.jobs).usage()).toContain("-x AUTO-OR-NUM");
  expect(message(using(Value.or(Value.u8, Value.u64)), "-xa")).toContain(
    "is invalid: expected a whole number, such as 42.\n",
  );
});

test("a local time that the clocks skip is refused", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  expect(message(using(Value.date), "-x 2030-03-31T02:30")).toContain("the clocks skip");
});

test.each([
  ["duration", 5_400_250, "1h30m250ms"],
  ["duration", 0, "0s"],
  ["byteSize", 10_485_760, "10MiB"],
  ["byteSize", 2000, "2kB"],
  ["byteSize", 7, "7B"],
  ["date", day("2030-01-31"), "2030-01-31"],
  ["range", { start: 1, end: 5 }, "1..5"],
  ["keyValue", { key: "a", value: "b" }, "a=b"],
  ["json", { a: 1 }, '{"a":1}'],
])("a %s default is shown as it would be typed", (name, value, text) => {
  expect(using(parsers[name], { default: value }).help()).toContain(`[default: ${text}]`);
});

describe("async parsers", () => {
  const user = Value.async(async (name) => {
    await new Promise((resolve) => setTimeout(resolve, name.length));
    if (name === "boom") throw new Error("the lookup failed");
    return name === "nobody" ? Result.err("no such user") : Result.ok(name.toUpperCase());
  });
  const users = SubCmd.finish(Param.list({ name: "users", parser: Value.or(Value.u8, user) }), { name: "greet" });
  const cli = finish(SubCmd.optional([users]));

  test("keep the order of the line", async () => {
    const { value } = await Cli.parseAsync(cli, ["greet", "christopher", "7", "al"]);
    expect(value.args).toEqual(["CHRISTOPHER", 7, "AL"]);
    expect(await Cli.run(cli, async ({ args }) => args[0], ["greet", "al"])).toBe("AL");
  });

  test("that refuse or reject make the value invalid", async () => {
    expect((await Cli.parseAsync(cli, ["greet", "nobody", "boom"])).error).toMatch(/no such user.*the lookup failed/s);
    expect(await Cli.parseAsync(cli, ["-h"])).toMatchObject({ exitCode: 0 });
  });

  test("make a sync call throw, whatever the arguments", () => {
    const marked = using(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    );
    for (const each of [cli, marked])
      for (const line of ["", "-h"]) expect(() => kinds(each, line)).toThrow("Cli.parseAsync");
    expect(() => Cli.parseOrExit(cli, [])).toThrow("Cli.parseAsync");
  });

  test("can be schemas", async () => {
    const schema = using(Value.async(z.string().refine(async (text) => text === "a", "only a")));
    expect((await Cli.parseAsync(schema, ["-xb"])).error).toContain("only a");
  });
});
