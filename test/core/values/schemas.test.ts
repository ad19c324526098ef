import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type } from "arktype";
import { parse as toml } from "smol-toml";
import * as v from "valibot";
import { expect, onTestFinished, test, vi } from "vitest";
import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { complete, completion } from "weaver-ts/completion";
import { renderManual } from "weaver-ts/manual";
import { configFile } from "weaver-ts/node";
import { z } from "zod";
import * as mini from "zod/mini";
import { data, finish, kinds, message, parse } from "../../support/parse.js";

const single = (parser, settings = {}) => finish(Opt.single({ long: "it", parser, ...settings }));
const handmade = (validate, input) => ({
  "~standard": { version: 1, vendor: "test", validate, jsonSchema: input && { input } },
});
const described = (json) =>
  handmade(
    (value) => (value === undefined ? { issues: [{ message: "needed" }] } : { value }),
    () => json,
  );

test.each([
  [z.number(), "3", 3],
  [z.number(), " -1.50e2 ", -150],
  [z.boolean(), "yes", true],
  [z.boolean(), "0", false],
  [z.bigint(), "9007199254740993", 9007199254740993n],
  [z.union([z.number(), z.bigint()]), "9007199254740993", 9007199254740993n],
  [z.union([z.number(), z.string()]), "007", "007"],
  [z.union([z.boolean(), z.number()]), "1", 1],
  [z.number().transform(String), "1.0", "1"],
  [z.literal([1, 2]), "2", 2],
  [v.number(), "3", 3],
  [v.boolean(), "off", false],
  [type("number.integer"), "3", 3],
  [type("boolean"), "true", true],
  [Value.between(z.number(), 1, 5), "3", 3],
  [
    Value.or(
      z.custom((text) => text.startsWith("v")),
      Value.u8,
    ),
    "3",
    3,
  ],
])("a schema gets the reading that it takes (%#)", (parser, word, value) => {
  expect(data(single(parser), [`--it=${word}`])).toBe(value);
});

test.each([
  [z.number().min(5), "3", "Too small"],
  [z.number().min(5), "1", "Too small"],
  [z.int(), "1.5", "expected int"],
  [z.number(), "yes", "expected number, received string"],
  [z.number(), "", "expected number"],
  [z.string().min(5), "3", "Too small"],
  [z.bigint().min(5n), "3", "Too small"],
  [z.boolean().refine((on) => on, "must be on"), "0", "must be on"],
  [z.union([z.literal("auto"), z.number().min(5)]), "3", "Too small"],
  [z.number(), "9007199254740993", "more digits"],
  [z.number(), "0.12345678901234567890123", "more digits"],
  [z.coerce.number(), "yes", "received NaN"],
  [z.coerce.number().min(5), "yes", "received NaN"],
  [z.coerce.date(), "on", "expected date"],
  [z.coerce.string().min(4), "yes", "Too small"],
  [z.custom((text) => !text.includes("1"), "no ones"), "12", "no ones"],
  [v.pipe(v.number(), v.minValue(5)), "3", "Expected >=5"],
  [v.pipe(v.string(), v.minLength(5)), "3", "Invalid length"],
  [type("number >= 5"), "3", "at least 5"],
  [type("string > 5"), "3", "at least 6 characters"],
])("the most useful reason is given (%#)", (parser, word, reason) => {
  expect(parse(single(parser), [`--it=${word}`]).errors[0].reason).toContain(reason);
});

const noDigits = (text) => /^\D+$/.test(text);
test.each([
  z.custom(noDigits),
  v.custom(noDigits),
  z.custom((text) => !text || noDigits(text)),
  z.custom((text) => text !== "0"),
  z
    .any()
    .refine(noDigits)
    .transform((text) => text.length > 3),
  Value.or(Value.url, v.custom(noDigits)),
])("a schema that does not check types gets only the text (%#)", (parser) => {
  expect(kinds(single(parser), "--it 0")).toEqual(["InvalidOptionValue"]);
});

test.each([
  [z.custom((value) => typeof value === "number"), 0],
  [z.custom((value) => typeof value === "boolean"), false],
  [mini.union([mini.number(), mini.object({})]), 0],
  [z.union([z.literal(""), z.number()]).nullable(), 0],
])("a schema that checks types gets the other readings (%#)", (parser, value) => {
  expect(data(single(parser), "--it 0")).toBe(value);
});

test("a secret shows in no spelling, nor do its choices and default", () => {
  const pin = single(v.pipe(v.number(), v.minValue(5000)), { secret: true });
  expect(message(pin, "--it 0042")).not.toContain("42");
  const key = single(z.enum(["hunter2"]).default("hunter2"), { secret: true });
  expect(key.help() + JSON.stringify(key.config)).not.toContain("hunter2");
  expect(data(key, "")).toBe("hunter2");
});

const ab = { type: "choice", choices: ["a", "b"] };
test.each([
  [z.enum(["a", "b"]).default("a").describe("Why."), { ...ab, required: false, defaultText: "a", help: "Why." }],
  [z.enum(["a", "b"]).describe("Why.").nullable().optional(), { ...ab, help: "Why." }],
  [z.enum(["a", "b"]).meta({ id: "a/b" }), ab],
  [z.union([z.literal("a").describe("Only a."), z.literal("b")]), ab],
  [
    z
      .union([z.literal("a"), z.literal("b")])
      .describe("Why.")
      .nullable(),
    { ...ab, help: "Why." },
  ],
  [z.literal([1, 2]), { type: "choice", choices: ["1", "2"] }],
  [z.union([z.literal("auto"), z.number()]), { type: "auto-or-num" }],
  [z.boolean(), { type: "bool" }],
  [z.url(), { type: "url" }],
  [z.string().default(""), { type: "str", required: false, defaultText: '""' }],
  [z.coerce.date().describe("When."), { type: "value", help: "When." }],
  [z.coerce.string(), { type: "str" }],
  [z.coerce.boolean(), { type: "bool" }],
  [mini._default(mini.number(), 2), { type: "value", required: false, defaultText: "2" }],
  [v.optional(v.picklist(["a", "b"]), "b"), { ...ab, required: false, defaultText: "b" }],
  [v.nullable(v.union([v.literal("a"), v.literal("b"), v.undefined()]), "b"), ab],
  [v.pipe(v.pipe(v.string(), v.url()), v.description("Where.")), { type: "url", help: "Where." }],
  [v.optional(v.bigint(), () => 1n), { type: "num", required: false }],
  [type("'a' | 'b'"), ab],
  [type("number").describe("a port"), { type: "num", help: "a port" }],
  [Value.map(z.enum(["a", "b"]), (word) => word.length), ab],
  [Value.or(z.literal("a"), Value.choice(["b"])), ab],
  [Value.or(z.literal("auto"), Value.u8), { type: "auto-or-num" }],
  [Value.async(z.enum(["a", "b"])), ab],
  [described({ type: ["integer", "null"] }), { type: "num" }],
  [described({ $ref: "#" }), { type: "value" }],
  [described({ enum: [{}] }), { type: "value" }],
  [described({ anyOf: 3 }), { type: "value" }],
])("a schema describes its field (%#)", (parser, expected) => {
  const config = { kind: "option", plurality: "one", long: "it", required: true, ...expected };
  expect(JSON.parse(JSON.stringify(single(parser).config.options[0]))).toEqual({
    ...config,
    accepts: expect.any(Object),
  });
  expect(structuredClone(single(parser).config.options[0])).toStrictEqual({ ...config, accepts: expect.any(Object) });
});

test("settings win over the schema", () => {
  const cli = single(z.number().default(1).describe("Theirs."), { type: "size", help: "Mine.", default: 2 });
  expect(cli.help()).toMatch(/--it SIZE +Mine\. \[default: 2\]/);
  expect(data(cli, "")).toBe(2);
});

test.each([
  [z.number().default(3), 3],
  [
    z
      .string()
      .default("abc")
      .transform((text) => text.length),
    3,
  ],
  [z.stringbool().default(false), false],
  [z.coerce.date().default(new Date(0)), new Date(0)],
  [z.string().nullable().default(null), null],
  [v.optional(v.pipe(v.string(), v.transform(Number)), "3"), 3],
  [described({ default: 3 }), 3],
  [Value.map(z.number().default(3), (n) => n * 2), 6],
  [Value.or(Value.bool, z.number().default(3)), 3],
  [
    Value.async(
      z
        .number()
        .default(3)
        .refine(async () => true),
    ),
    3,
  ],
  [
    v.optionalAsync(
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => true),
      ),
      3,
    ),
    3,
  ],
])("a single field takes the schema's default (%#)", async (parser, value) => {
  expect(await Cli.parseAsync(single(parser), [])).toEqual({ ok: true, value, warnings: [] });
});

test("a default that is refused, or comes too late, is a mistake", () => {
  expect(message(single(Value.between(z.number().default(9), 1, 5)), "")).toMatch(/default of its schema.*between 1/s);
  expect(
    message(
      single(
        z
          .number()
          .default(3)
          .refine(async () => true),
      ),
      "",
    ),
  ).toContain("asynchronous");
});

test("maybe and list fields keep their own defaults, and list the choices", () => {
  const parser = z.enum(["a", "b"]).default("a");
  const cli = finish(Cli.weave({ m: Opt.maybe({ short: "m", parser }), l: Opt.list({ short: "l", parser }) }));
  expect(data(cli, "")).toEqual({ m: undefined, l: [] });
  expect(cli.help().match(/\[choices: a, b\]$/gm)).toHaveLength(2);
  expect(kinds(single(z.string().optional()), "")).toEqual(["MissingOption"]);
});

test("a parameter with a schema's default may stand before a required one or after an optional one", () => {
  const level = Param.single({ name: "level", parser: z.number().default(1) });
  expect(data(finish(Cli.weave({ level, file: Param.str({ name: "file" }) })), "2 a")).toEqual({ level: 2, file: "a" });
  expect(data(finish(Cli.weave({ file: Param.maybeStr({ name: "file" }), level })), "")).toEqual({ level: 1 });
});

test("an async schema gets the number too", async () => {
  const cli = single(Value.async(z.number().refine(async (n) => n > 5, "too few")));
  expect((await Cli.parseAsync(cli, ["--it=6"])).value).toBe(6);
  expect((await Cli.parseAsync(cli, ["--it=1"])).error).toContain("too few");
});

test("the JSON Schema is asked for only when it is needed", () => {
  const input = vi.fn(() => ({ type: "number" }));
  const parser = handmade(z.number()["~standard"].validate, input);
  const options = {
    a: Opt.single({ short: "a", parser: Value.or(Value.map(parser, Math.abs), Value.bool) }),
    b: Opt.maybe({ short: "b", parser }),
    c: Opt.list({ short: "c", parser }),
    d: Opt.single({ short: "d", parser, default: 1 }),
  };
  const parameters = { e: Param.single({ name: "e", parser }), f: Param.single({ name: "f", parser }) };
  const command = SubCmd.optional([SubCmd.empty({ name: "up" })]);
  const cli = finish(Cli.weave(options, { command }, parameters), { examples: ["app -a 1 2 3"] });
  expect(data(cli, "-a 1 2 3")).toEqual({ a: 1, c: [], d: 1, e: 2, f: 3 });
  expect(input).not.toHaveBeenCalled();
  expect(cli.help()).toContain("-b NUM");
});

test("a config file gives numbers and booleans", () => {
  const folder = mkdtempSync(join(tmpdir(), "schemas-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "app.toml");
  writeFileSync(path, "size = 10_000\nrate = 1.0\nfast = true\n");
  const field = (long, parser) => Opt.single({ long, parser });
  const fields = { size: field("size", z.int()), rate: field("rate", v.number()), fast: field("fast", z.boolean()) };
  const cli = finish(Cli.weave(fields), { plugins: [configFile({ search: [path], formats: { ".toml": toml } })] });
  expect(data(cli, "")).toEqual({ size: 10_000, rate: 1, fast: true });
});

test("completion and suggestions know a schema's choices", async () => {
  const cli = finish(Opt.single({ long: "it", parser: z.enum(["light", "dark"]) }), { plugins: [completion()] });
  expect(parse(cli, "--it drak").errors[0].suggestion).toBe("dark");
  expect((await complete(cli, ["--it", "d"])).map(({ value }) => value)).toEqual(["dark"]);
});

test("a manual has what a schema says", () => {
  const manual = renderManual(single(z.enum(["light", "dark"]).default("dark").describe("Why.")), { format: "plain" });
  expect(manual).toMatch(/--it CHOICE\s+Why\..*light, dark.*default: dark/is);
});
