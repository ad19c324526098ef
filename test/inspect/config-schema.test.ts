// The schema, under a real validator, against the real reader.
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { Inspect } from "weaver-ts/inspect";
import { configFile, path, pathList } from "weaver-ts/node";
import { z } from "zod";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

const folder = scratch();

function judges(builder) {
  const cli = finish(builder, { plugins: [configFile({ option: "config" })] });
  const schema = JSON.parse(JSON.stringify(Inspect.configSchema(cli)));
  const validate = new Ajv({ strict: true }).compile(schema);
  const parse = (config, ...words) =>
    Cli.parseOrDisplayMessage(cli, ["--config", folder.write("app.json", JSON.stringify(config)), ...words], {
      env: {},
    });
  const reads = (...args) => parse(...args).ok;
  return { schema, parse, reads, valid: (config) => validate(config) };
}

const one = (parser, more?) => Opt.maybe({ long: "key", parser, ...more });
const many = (parser, more?) => Opt.list({ long: "key", parser, ...more });
const point = Value.tuple([Value.u8, Value.choice(["a", "b"])]);

/** A field, values that it takes, and values that it refuses. */
const fields = [
  ["text", one(Value.str), ["a", 1, true], [[], {}]],
  ["u8", one(Value.u8), [0, 255, "0x10", " 7 "], [256, -1, 1.5, "many", true]],
  ["i64", one(Value.i64), [-5, "9223372036854775807"], [0.5, "x"]],
  ["a range", one(Value.between(Value.f64, 0, 1)), [0.5, ".5", "1e-3"], [1.5, false]],
  ["a decimal", one(Value.dec), [1.25, "-1.25"], ["one"]],
  ["a flag", Opt.flag({ long: "key" }), [true, 0, "Yes", "OFF"], [2, "maybe", []]],
  ["a count", Opt.count({ long: "key" }), [3, true, "2", "no"], [-1, 1.5, "x", [1]]],
  ["a choice", one(Value.choice(["a", "2", "true"])), ["a", 2, "2", true], ["b", 3, false]],
  ["a described choice", one(Value.choice({ a: "A.", 2: "Two." })), ["a", 2], ["b"]],
  ["only described choices", one(Value.choice({ a: "A." })), ["a"], ["b"]],
  ["either", one(Value.or(Value.choice(["auto"]), Value.u8)), ["auto", 4], ["manual", 300]],
  ["a mapped choice", one(Value.map(Value.choice(["a"]), (a) => [a])), ["a"], ["b"]],
  ["a duration", one(Value.duration), ["1h", 0], [[], 5000, true]],
  ["a URL", one(Value.url), ["https://a.example"], [5]],
  ["a size", one(Value.byteSize), ["1kB", 5], [{}]],
  ["JSON", one(Value.json), [{ a: [1] }, [1], "1"], []],
  ["a path", one(path()), ["a", 1], [true]],
  ["paths", one(pathList), ["a", ["a", "b"]], [[true], {}]],
  ["a secret", one(Value.choice(["a"]), { secret: true }), ["a"], [[]]],
  ["a list", many(Value.u8, { min: 0, max: 2 }), [1, [], [1, "2"]], [[1, 2, 3], ["x"], [[1]], [null], false]],
  ["a list with a least", many(Value.u8, { min: 2, default: [1, 2] }), [[1, 2]], [[1]]],
  [
    "a separated list",
    many(Value.u8, { separator: ",", min: 2, default: [1, 2] }),
    ["1,2", ["1,2"]],
    [{}, [], [1, 300]],
  ],
  ["separated choices", many(Value.choice(["a", "b"]), { separator: "|" }), ["a|b", ["a"]], ["c", ["c"], true]],
  ["a list split at dots", many(Value.u8, { separator: "." }), [1.5, "1.2.3"], [{}]],
  ["a negatable list", many(Value.u8, { negatable: true }), [false], [true]],
  ["pairs", many(Value.keyValue), [{ a: 1, b: null }, ["a=1"], "a=1"], [{ a: [] }]],
  ["a tuple", one(point), [[1, "a"]], [[1], [1, "c"], [1, "a", 2], "1 a"]],
  ["a tuple of one", one(Value.tuple([Value.u8])), [[1], 1], [[1, 2]]],
  ["tuples", many(point), [[[1, "a"]], [1, "a", 2, "b"], []], [[[1]], [300, "a"]]],
  ["a sequence", Opt.sequence({ key: Opt.u8({ long: "key" }) }), [1, [1, 2]], [["x"]]],
  ["a parameter", Param.maybeU8({ name: "key" }), [1], ["x"]],
  ["a zod number", one(z.number().int().min(1).max(9)), [1, "5", "5.0"], [10, 1.5]],
  ["open bounds", one(z.number().positive().lt(1)), [0.5], [0, 1]],
  ["a zod enum", one(z.enum(["a", "b"])), ["a"], ["c"]],
  ["zod literals", one(z.literal([1, 2])), [1, "2", "1.0"], [3]],
  ["a zod boolean", one(z.boolean()), [true, "yes", 1], [[]]],
];

const scalar = fc.oneof(
  fc.constantFrom(null, true, false, "", "a", "b", "auto", "on", "2", "1,2", "a=1", "0b1", "1_0", "+1", "1h", "true"),
  fc.integer({ min: -2, max: 300 }),
  fc.constantFrom(0, 1, 2, 0.5),
  fc.string({ maxLength: 3 }),
);
const list = fc.array(scalar, { maxLength: 4 });
const anything = fc.oneof(scalar, scalar, list, fc.array(list, { maxLength: 2 }), fc.record({ a: scalar }));

test.each(fields)("%s: the schema takes whatever the reader does", (_, field, right, wrong) => {
  const { parse, valid } = judges(field);
  // A value that is read with a warning is probably a slip, so the schema may mark it.
  const reads = (config) => parse(config).warnings?.length === 0;
  for (const key of [...right, null]) expect([key, reads({ key }), valid({ key })]).toEqual([key, true, true]);
  for (const key of wrong) expect([key, reads({ key }), valid({ key })]).toEqual([key, false, false]);
  fc.assert(
    fc.property(anything, (key) => valid({ key }) || !reads({ key })),
    { seed: 17, numRuns: 100 },
  );
});

const leaf = SubCmd.finish(Opt.maybeU8({ long: "max-age" }), { name: "clean-up", aliases: ["gc"], formerly: ["tidy"] });
const db = SubCmd.lazy({
  name: "db",
  build: () =>
    SubCmd.finish(
      Cli.weave({ mode: Opt.maybeU8({ long: "mode", shadows: true }) }, { next: SubCmd.optional([leaf]) }),
      {
        name: "db",
        description: "The database.",
      },
    ),
});
const tool = judges(
  Cli.weave(
    {
      dry: Opt.maybeU8({ short: "n", long: "dry-run", aliases: ["pretend"], formerly: ["no-op"], help: "Only say." }),
      out: Opt.maybeU8({ long: Name.exact("--outDir"), aliases: [Name.exact("+c++")] }),
      cwd: Opt.maybeU8({ long: "cwd", local: true }),
      mode: Opt.single({ long: "mode", parser: Value.choice(["fast"]), default: "fast", deprecated: "Use a tag." }),
      db: Opt.maybeU8({ long: "db" }),
      debug: Opt.maybeU8({ long: "debug", hidden: true }),
    },
    { command: SubCmd.optional([db, leaf]) },
  ),
);

test.each([[[]], [["db"]], [["db", "gc"]], [["cleanUp"]], [["tidy"]]])(
  "the table %j has exactly the reader's keys",
  (tables) => {
    const keys = `dry-run dry_run dryRun DryRun dryrun n pretend no-op noOp outDir out-dir c++ cc cwd mode db debug
    max-age maxAge max_age $schema config help unknown __proto__ constructor`.split(/\s+/);
    const words = tables.map((table) => (table === "db" ? table : "clean-up"));
    const verdicts = (judge) =>
      keys.filter((key) => judge(tables.reduceRight((inner, table) => ({ [table]: inner }), { [key]: 1 })));
    const read = verdicts((config) => tool.reads(config, ...words));
    expect(read).toEqual(expect.arrayContaining(["dry_run", "dryRun", "noOp", "c++", "$schema"]));
    expect(verdicts(tool.valid)).toEqual(read);
  },
);

test("a subcommand's key takes a table or null", () => {
  expect([{}, null, 1, []].map((gc) => tool.valid({ gc }))).toEqual([true, true, false, false]);
});

test("editors are offered one spelling of each visible key, with its help", () => {
  const { properties, definitions } = tool.schema;
  const about = ({ $ref }) => definitions[$ref.split("/").at(-1)];
  expect(Object.keys(properties).sort()).toEqual(["$schema", "clean-up", "cwd", "db", "dry-run", "mode", "outDir"]);
  expect(about(properties["dry-run"]).description).toBe("Only say.");
  expect(about(properties.mode)).toMatchObject({
    description: "Default: fast\n\nDeprecated: Use a tag.",
    deprecated: true,
  });
  expect(about(properties.db.anyOf[1]).description).toBe("The database.");
});

test("a secret's choices and default stay out", () => {
  const secret = Opt.single({
    long: "key",
    parser: Value.choice({ hunter2: "Mine." }),
    default: "hunter2",
    secret: true,
  });
  expect(JSON.stringify(judges(secret).schema)).not.toContain("hunter2");
});

test("a command that loads asynchronously must be loaded first", async () => {
  const cli = finish(
    SubCmd.required([
      SubCmd.lazy({ name: "db", load: async () => SubCmd.finish(SubCmd.required([leaf]), { name: "db" }) }),
    ]),
  );
  expect(() => Inspect.configSchema(cli)).toThrow("Cli.loadAll");
  expect(JSON.stringify(Inspect.configSchema(await Cli.loadAll(cli)))).toContain("max-age");
});

test("anything but a parser is refused", () => {
  expect(() => Inspect.configSchema(Opt.flag({ long: "key" }))).toThrow(/not a parser/);
});
