import { describe, expect, test } from "vitest";
import { Arg, Opt, Param, Result, Value } from "weaver-ts";
import { bytes, data, finish, kinds, message } from "../../support/parse.js";

const read = (kind, text) => data(finish(Opt[kind]({ short: "x" })), [`-x=${text}`]);
const refusal = (kind, text) => message(finish(Opt[kind]({ short: "x" })), [`-x=${text}`]);

describe("numbers", () => {
  test.each([
    ["u8", 0, 255],
    ["u16", 0, 65535],
    ["u32", 0, 4294967295],
    ["i8", -128, 127],
    ["i16", -32768, 32767],
    ["i32", -2147483648, 2147483647],
    ["int", -9007199254740991, 9007199254740991],
    ["u64", 0n, 18446744073709551615n],
    ["i64", -9223372036854775808n, 9223372036854775807n],
    ["u128", 0n, 340282366920938463463374607431768211455n],
    ["i128", -170141183460469231731687303715884105728n, 170141183460469231731687303715884105727n],
  ])("%s takes %s to %s and nothing beyond", (kind, min, max) => {
    expect([read(kind, min), read(kind, max)]).toEqual([min, max]);
    for (const beyond of [BigInt(min) - 1n, BigInt(max) + 1n, "9".repeat(100_000)]) {
      expect(refusal(kind, beyond)).toContain(`between ${min} and ${max}`);
    }
  });

  test.each([
    ["int", "007", 7],
    ["int", " +1_000\n", 1000],
    ["int", "-0", 0],
    ["int", "-0x1F", -31],
    ["int", "0o17", 15],
    ["int", "0B1_01", 5],
    ["int", `${"0".repeat(500)}1`, 1],
    ["f64", "-.5", -0.5],
    ["f64", "5.", 5],
    ["f64", "0e9", 0],
    ["f64", "1.7976931348623157e308", Number.MAX_VALUE],
    ["num", "1E3", 1000],
    ["f32", "0.1", Math.fround(0.1)],
    ["f32", "3.4028235e38", Math.fround(3.4028235e38)],
    ["dec", "+012.50", "12.5"],
    ["dec", "-0.00", "0"],
    ["dec", "-.5", "-0.5"],
    ["dec", "100", "100"],
    ["dec", "0.1000000000000000000001", "0.1000000000000000000001"],
  ])("%s reads %j", (kind, text, value) => {
    expect(read(kind, text)).toBe(value);
  });

  test.each([
    [
      "int",
      ["NaN", "Infinity", "12abc", "1.5", "1e3", "_1", "1_", "1__0", "0x", "0x_1", "0b2", "0o8", "+-1", "１"],
      "whole",
    ],
    ["int", ["9007199254740993"], "between"],
    ["int", ["", " "], "it is empty"],
    ["f64", ["1,5"], "without commas"],
    ["f64", ["NaN", "Infinity", "12abc", "0x10", ".", "1e"], "finite number"],
    ["f64", ["2e400", "-2e400"], "between"],
    ["f64", ["1e-400"], "read as 0"],
    ["f32", ["1e39"], "between"],
    ["dec", ["1e3", ".", "NaN", "1.2.3"], "plain decimal"],
  ])("%s refuses %j", (kind, texts, why) => {
    for (const text of texts) expect(refusal(kind, text), text).toContain(why);
  });
});

test.each("str arg bytes u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 int f32 f64 num dec".split(" "))(
  "%s has all three forms as an option and a parameter",
  (kind) => {
    const { value } = Value[kind].parse("7");
    const maybe = `maybe${kind[0].toUpperCase()}${kind.slice(1)}`;
    const cases = [
      [Opt, { short: "x" }, "-x7", "MissingOption"],
      [Param, { name: "x" }, "7", "MissingParam"],
    ];
    for (const [module, settings, word, missing] of cases) {
      const [single, optional, list] = [kind, maybe, `${kind}List`].map((name) => finish(module[name](settings)));
      expect([data(single, word), data(optional, word), data(list, [word, word])]).toEqual([
        value,
        value,
        [value, value],
      ]);
      expect([kinds(single, ""), data(optional, ""), data(list, "")]).toEqual([[missing], undefined, []]);
    }
  },
);

describe("parsers", () => {
  const using = (parser) => finish(Param.single({ name: "x", parser }));
  const schema = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

  test("a choice lists the choices and suggests the nearest", () => {
    const cli = using(Value.choice(["low", "high"]));
    expect(data(cli, "high")).toBe("high");
    expect(message(cli, "hihg")).toContain("expected low or high. Did you mean high?");
    expect(kinds(cli, "constructor")).toEqual(["InvalidParamValue"]);
  });

  test("a long list of choices is cut short in a message", () => {
    const cli = using(Value.choice(Array.from({ length: 250 }, (_, index) => `zone${index}`)));
    expect(data(cli, "zone249")).toBe("zone249");
    expect(message(cli, "mars")).toContain("zone18 or 231 more.");
  });

  test("a function and a Standard Schema give their values", () => {
    expect(
      data(
        using((text) => Result.ok(text.length)),
        "abc",
      ),
    ).toBe(3);
    expect(data(using(schema((text) => ({ value: [text] }))), "abc")).toEqual(["abc"]);
  });

  test.each([
    ["refuses", () => Result.err("too plain"), "is invalid: too plain."],
    ["throws", (text) => Result.ok(new URL(text)), "is invalid: Invalid URL."],
    [
      "throws text",
      () => {
        throw "no good";
      },
      "is invalid: no good.",
    ],
    ["returns a bare value", (text) => text, "neither Result.ok nor Result.err"],
    [
      "has issues",
      schema(() => ({ issues: [{ message: "A" }, { message: "B", path: ["p", { key: 0 }] }] })),
      "A; p.0: B.",
    ],
    ["answers later", schema(() => Promise.reject(new Error("late"))), "asynchronous"],
  ])("a parser that %s makes the value invalid", (_, parser, text) => {
    expect(message(using(parser), "abc")).toContain(text);
  });
});

test("Arg converts between text and bytes without guessing", () => {
  expect(Arg.toStr(Arg.fromStr("é"))).toEqual(Result.ok("é"));
  expect(Arg.toStr(bytes("\xef\xbb\xbfa"))).toEqual(Result.ok("\ufeffa"));
  expect([Arg.toStr(bytes("a\xff")).ok, Arg.toStr("a\ud800").ok]).toEqual([false, false]);
  expect([Arg.display(bytes("a\xff")), Arg.display("a\ud800")]).toEqual(["a\ufffd", "a\ufffd"]);
  expect(Arg.toBytes("é")).toEqual(bytes("\xc3\xa9"));
  expect(data(finish(Param.argList({ name: "x" })), ["a", bytes("\xff")])).toEqual(["a", bytes("\xff")]);
});

test.each(["extensions", "choiceHelp", "tuple", "traits", "accepts", "pathStart"])(
  "a parser's own member %s means nothing to the library",
  (member) => {
    const configOf = (parser) => finish(Opt.single({ short: "x", parser })).config;
    const plain = { type: "format", paths: "file", parse: (value) => ({ ok: true, value }) };
    for (const own of [{ md: ["markdown"] }, true, () => 1, [1]]) {
      const parser = { ...plain, [member]: own };
      for (const wrap of [(it) => it, (it) => Value.map(it, String), (it) => Value.or(Value.u8, it)]) {
        expect(configOf(wrap(parser))).toEqual(configOf(wrap(plain)));
        expect(data(finish(Opt.single({ short: "x", parser: wrap(parser) })), "-x md")).toBe("md");
      }
    }
  },
);

test("a URL may look like a login, which messages mask", () => {
  const cli = finish(Opt.single({ short: "x", parser: Value.url }));
  expect(data(cli, "-x docker:node@sha256:ab12").href).toBe("docker:node@sha256:ab12");
  expect(message(cli, "-x a:b me:hunter2@host")).not.toContain("hunter2");
});
