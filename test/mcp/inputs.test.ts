// Every form of field: what the listing says of it, and what a value for it becomes.
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test, vi } from "vitest";
import { Cli, Name, Opt, Param, Result, Rule, Value } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { argFiles, input, path } from "weaver-ts/node";
import { z } from "zod";
import { scratch } from "../support/scratch.js";
import { connect, failure, programOf } from "./connect.js";

const folder = scratch();
const file = folder.write("words.args", "--aa from-a-file\n");

const one = (parser, settings = {}) => Opt.single({ long: "aa", parser, ...settings });
const list = (parser, settings = {}) => Opt.list({ long: "aa", parser, ...settings });
const flag = (long, settings = {}) => Opt.flag({ long, ...settings });
const point = Value.tuple([Value.u8, Value.str]);
const formats = {
  json: flag("json"),
  columns: Opt.strList({ long: "column" }),
  template: Opt.str({ long: "template" }),
};
const tls = Opt.together(Cli.weave({ cert: Opt.str({ long: "cert" }), key: Opt.str({ long: "key" }) }));
const filters = Opt.sequence({ in: Opt.str({ long: "in" }), out: Opt.str({ long: "out" }) });
const ruled = Cli.rules(Cli.weave({ append: flag("append"), to: Opt.maybeStr({ long: "to" }) }), (f) => [
  Rule.requires(f.append, f.to),
]);
const files = Param.listUntil({ name: "files", parser: Value.str, keyword: "from" });

async function served(builder, command = {}, settings = {}) {
  const client = await connect(programOf(builder, command, settings));
  const [listing] = (await client.listTools()).tools;
  const fits = new Ajv2020({ strict: true }).compile(listing.inputSchema);
  return { listing, fits, call: (given) => client.call("do", given) };
}

test.each([
  ["text", one(Value.str), { aa: "x y" }, "x y"],
  ["empty text", one(Value.str), { aa: "" }, ""],
  ["a number", one(Value.u8), { aa: 7 }, 7],
  ["a negative number", Param.single({ name: "nn", parser: Value.f64 }), { nn: -1.5 }, -1.5],
  ["a large float", one(Value.f64), { aa: 1e300 }, 1e300],
  ["a small float", one(Value.f64), { aa: 1e-9 }, 1e-9],
  ["a default", one(Value.u8, { default: 3 }), {}, 3],
  ["a flag", flag("aa"), { aa: true }, true],
  ["a flag that is off", flag("aa"), { aa: false }, false],
  ["a negated flag", flag("aa", { negatable: true, default: true }), { aa: false }, false],
  ["a short name", Opt.flag({ short: "v" }), { v: true }, true],
  ["an exact name", Opt.str({ long: Name.exact("--outDir") }), { outDir: "x" }, "x"],
  ["a count", Opt.count({ long: "aa" }), { aa: 3 }, 3],
  ["a count of none", Opt.count({ long: "aa" }), { aa: 0 }, 0],
  ["a choice", one(Value.choice(["x", "y"])), { aa: "y" }, "y"],
  ["a list", list(Value.u8), { aa: [1, 2] }, [1, 2]],
  ["an emptied list", list(Value.u8, { default: [1] }), { aa: [] }, []],
  ["a list with a separator", list(Value.str, { separator: "," }), { aa: ["a,b", "c"] }, ["a,b", "c"]],
  ["a variadic list", list(Value.str, { variadic: true }), { aa: ["a", "-b"] }, ["a", "-b"]],
  ["a tuple", one(point), { aa: [1, "a b"] }, [1, "a b"]],
  ["a list of tuples", list(point), { aa: [[1, "a"]] }, [[1, "a"]]],
  ["an implicit value", one(Value.str, { implicit: "always", default: "auto" }), { aa: true }, "always"],
  ["a value for the implicit one", one(Value.str, { implicit: "always", default: "auto" }), { aa: "no" }, "no"],
  ["a boolean that is not the implicit one", one(Value.bool, { implicit: false, default: false }), { aa: true }, true],
  ["JSON", one(Value.json), { aa: { a: [1, null] } }, { a: [1, null] }],
  ["JSON that is text", one(Value.json), { aa: "1" }, "1"],
  ["a pair", one(Value.keyValue), { aa: "k=v" }, { key: "k", value: "v" }],
  ["a schema", one(z.number().int().min(1)), { aa: 4 }, 4],
  ["a schema's default", one(z.string().default("x")), {}, "x"],
  ["a mapped parser", one(Value.map(Value.u8, (n) => n * 2)), { aa: 4 }, 8],
  ["either parser", one(Value.or(Value.choice(["auto"]), Value.u8)), { aa: "4" }, 4],
  ["an async parser", one(Value.async(async (text) => Result.ok(`${text}!`))), { aa: "x" }, "x!"],
  ["a path", one(path({ mustExist: true })), { aa: file }, file],
  ["a path at which there is nothing", one(path()), { aa: "nowhere" }, "nowhere"],
  ["a file", one(input), { aa: file }, { path: file }],
  [
    "a later parameter alone",
    Cli.weave({ a: Param.maybeStr({ name: "aa" }), b: Param.maybeStr({ name: "bb" }) }),
    { bb: "x" },
    { b: "x" },
  ],
  [
    "a leading list",
    Cli.weave({ from: Param.leading({ name: "from", parser: Value.str }) }, { to: Param.str({ name: "to" }) }),
    { to: "c", from: ["a", "b"] },
    { from: ["a", "b"], to: "c" },
  ],
  [
    "a list that a parser ends",
    Cli.weave({ n: Param.listWhile({ name: "nn", parser: Value.u8 }) }, { to: Param.str({ name: "to" }) }),
    { nn: [1], to: "2" },
    { n: [1], to: "2" },
  ],
  [
    "keywords",
    Cli.weave({ files }, Param.keyword("to"), { to: Param.str({ name: "target" }) }),
    { files: ["from", "to"], target: "to" },
    { files: ["from", "to"], to: "to" },
  ],
  ["raw words", Param.argList({ name: "words" }), { words: ["-x"] }, ["-x"]],
  ["the rest", Opt.rest({ name: "words" }), { words: ["-x", "--"] }, ["-x", "--"]],
  ["unknown words", Opt.unknown({ name: "theirs" }), { theirs: ["--x"] }, ["--x"]],
  [
    "a sequence",
    filters,
    { out: ["a", "b"], in: ["c"] },
    [
      { name: "out", value: "a" },
      { name: "out", value: "b" },
      { name: "in", value: "c" },
    ],
  ],
  ["an empty sequence", filters, { in: [] }, []],
  ["one of a set", Opt.oneOf(formats), { json: true }, { name: "json", value: true }],
  [
    "a set whose other members are filled in as empty",
    Opt.oneOf({ ...formats, level: Opt.count({ long: "level" }) }),
    { json: false, column: [], level: 0, template: "t" },
    { name: "template", value: "t" },
  ],
  [
    "a negated member",
    Opt.oneOf({ ...formats, cache: flag("cache", { negatable: true }) }),
    { cache: false },
    { name: "cache", value: false },
  ],
  ["options that go together", tls, { cert: "c", key: "k" }, { cert: "c", key: "k" }],
  ["none of them", tls, {}, undefined],
  ["a rule that holds", ruled, { append: true, to: "x" }, { append: true, to: "x" }],
  ["a rule on a flag that is off", ruled, { append: false }, { append: false }],
  ["a source", Cli.withSource(one(Value.str)), { aa: "x" }, { value: "x", source: "args" }],
])("%s fits the listing, and reaches the handler", async (_, builder, given, value) => {
  const { fits, call } = await served(builder);
  expect((await call(given)).structuredContent).toEqual({ value });
  expect(fits(given)).toBe(true);
});

test.each([
  ["a number as text", one(Value.u8), { aa: "7" }, 7],
  ["text as a number", one(Value.str), { aa: 7 }, "7"],
  ["a large integer as text", one(Value.u64), { aa: "18446744073709551615" }, "18446744073709551615"],
  ["null for no value", one(Value.u8, { default: 3 }), { aa: null }, 3],
  ["no input at all", one(Value.u8, { default: 3 }), undefined, 3],
])("%s is taken too", async (_, builder, given, value) => {
  expect((await (await served(builder)).call(given)).structuredContent).toEqual({ value });
});

test.each([
  [one(Value.u8), { aa: 300 }, /--aa.*255/s],
  [one(Value.u8), { aa: 1.5 }, "1.5"],
  [one(Value.u8), {}, "--aa"],
  [one(Value.choice(["fast"])), { aa: "fsat" }, "fast"],
  [flag("aa"), { aa: "maybe" }, "maybe"],
  [Opt.count({ long: "aa" }), { aa: -1 }, "-1"],
  [Param.str({ name: "who" }), {}, "who"],
  [Param.strList({ name: "who", min: 1 }), { who: [] }, "who"],
  [Param.strList({ name: "who", min: 1 }), {}, "who"],
  [list(Value.str, { min: 1 }), { aa: [] }, "--aa"],
  [list(Value.str, { max: 1 }), { aa: ["a", "b"] }, "--aa"],
  [Opt.oneOf(formats), { json: true, template: "t" }, /--json.*--template|--template.*--json/],
  [Opt.oneOf(formats), { json: false }, "--json"],
  [tls, { cert: "c" }, "--key"],
  [ruled, { append: true }, "--to"],
  [Cli.tryMap(flag("aa"), () => Result.err("Not today.")), {}, "Not today."],
  [one(Value.str), { aa: {} }, 'The input "aa" must be text, a number, true or false.'],
  [list(Value.str), { aa: [null] }, 'The input "aa" must be text, a number, true or false.'],
  [list(Value.str), { aa: "a" }, 'The input "aa" must be a list.'],
  [one(point), { aa: [1] }, 'The input "aa" takes 2 values at a time, as a list.'],
  [one(point), { aa: "1 a" }, "takes 2 values"],
  [one(Value.u64), { aa: 2 ** 60 }, "give it as text"],
  [one(Value.str), { aa: "\ud800" }, "not valid Unicode"],
  [one(path()), { aa: 0 }, "must be a path"],
  [one(input), { aa: "-" }, "no standard input"],
  [one(Value.map(input, (file) => file.path)), { aa: "-" }, "no standard input"],
  [one(Value.or(Value.url, input)), { aa: "-" }, "no standard input"],
  [flag("force"), { froce: true }, 'There is no input "froce". Did you mean "force"?'],
  [flag("force"), { help: true }, /^There is no input "help".$/],
  [flag("force"), { constructor: true }, 'There is no input "constructor".'],
  [flag("force", { short: "f" }), { f: true }, 'There is no input "f".'],
])("wrong input %# is refused and runs nothing", async (builder, given, reason) => {
  const run = vi.fn();
  const reply = await (await served(builder, { run })).call(given);
  expect(reply).toEqual(failure(expect.any(String)));
  expect(reply.content[0].text).toMatch(reason);
  expect(run).not.toHaveBeenCalled();
});

test("every mistake is reported, up to a limit", async () => {
  const { call } = await served(Cli.weave({ a: one(Value.u8), b: Opt.u8({ long: "bb" }) }));
  expect((await call({ aa: "x", bb: "y" })).content[0].text).toMatch(/--aa.*--bb/s);
  const many = await call(Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`key${at}`, 1])));
  expect(many.content[0].text).toMatch(/^There is no input "key0"/);
  expect(many.content[0].text).not.toContain("key999");
});

test.each(["--help", "-h", "--version", "--", "-", "help", "--aa=x", "--completion", `@${file}`, "@@", "$HOME 'a'"])(
  "%s is only data",
  async (word) => {
    const fields = Cli.weave({ aa: one(Value.str) }, { words: Param.strList({ name: "words" }) });
    const { call } = await served(fields, {}, { version: "1", plugins: [argFiles(), completion()] });
    const value = { aa: word, words: [word, word] };
    expect((await call(value)).structuredContent).toEqual({ value });
  },
);

test("a command with helpOnEmpty runs on an empty input", async () => {
  const { call } = await served(flag("aa"), { helpOnEmpty: true }, { helpOnEmpty: true });
  expect((await call({})).structuredContent).toEqual({ value: false });
});

describe("the listing", () => {
  test.each([
    [one(Value.u8, { help: "How many." }), { type: "integer", minimum: 0, maximum: 255, description: "How many." }],
    [one(Value.u64), { anyOf: [{ type: "integer", minimum: 0 }, { type: "string" }] }],
    [one(z.number().positive()), { type: "number", exclusiveMinimum: 0 }],
    [one(Value.pattern(/^a+$/i)), { type: "string", description: "It must match /^a+$/i." }],
    [one(Value.between(Value.f64, 0, 1)), { type: "number", minimum: 0, maximum: 1 }],
    [one(Value.str, { default: "x" }), { type: "string", description: "Default: x" }],
    [one(Value.duration), { type: "string", description: "Format: duration." }],
    [one(Value.choice({ x: "Why." })), { type: "string", enum: ["x"], description: "x: Why." }],
    [one(z.enum(["x", "y"])), { type: "string", enum: ["x", "y"] }],
    [one(Value.json), {}],
    [flag("aa", { deprecated: "Use b." }), { type: "boolean", description: "Deprecated: Use b." }],
    [list(Value.str, { min: 1, max: 2 }), { type: "array", items: { type: "string" }, minItems: 1, maxItems: 2 }],
    [
      Opt.maybeStr({ long: "aa", implicit: "x" }),
      { anyOf: [{ type: "string" }, { const: true }], description: "true stands for x." },
    ],
    [
      Opt.maybeStr({ long: "aa", implicit: "" }),
      { anyOf: [{ type: "string" }, { const: true }], description: expect.stringMatching(/^true stands for \S/) },
    ],
  ])("describes field %#", async (builder, schema) => {
    expect((await served(builder)).listing.inputSchema.properties).toEqual({ aa: schema });
  });

  test("requires what nothing else can give", async () => {
    const fields = Cli.weave(
      { a: one(Value.str), b: Opt.str({ long: "bb", env: "BB" }), c: Opt.str({ long: "cc", default: "" }), tls },
      { who: Param.str({ name: "who" }) },
      { more: Param.strList({ name: "more", min: 1 }) },
    );
    expect((await served(fields)).listing.inputSchema.required).toEqual(["aa", "who", "more"]);
  });

  test("has the description, the rules and the hints", async () => {
    const tool = { title: "Do it", readOnlyHint: true };
    const { listing } = await served(ruled, { description: "Does it.", deprecated: "Do not.", tool });
    expect(listing).toMatchObject({ name: "do", title: "Do it", annotations: tool });
    expect(listing.description).toMatch(/^Does it.\nDeprecated: Do not.\n.*--append.*--to/);
  });
});
