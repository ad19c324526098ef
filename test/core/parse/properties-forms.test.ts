import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { data, finish, parse } from "../../support/parse.js";

const settings = { seed: 3, numRuns: 1000 };

const text = fc.constantFrom("a", "b.txt", "x y", "k=v", "é😀", "-", "-5", "7");
const texts = (minLength) => fc.array(text, { minLength, maxLength: 3 });
const pair = Value.tuple([Value.str, Value.i32]);

/** How an option called `id` is declared, and how it is then typed. */
const SPELLINGS = {
  plain: (id) => [{ long: id }, `--${id}`],
  camel: (id) => [{ long: Name.exact(`--${id}Dir`) }, `--${id}Dir`],
  oneDash: (id) => [{ long: Name.exact(`-${id}_fmt`) }, `-${id}_fmt`],
  plus: (id) => [{ long: Name.exact(`+${id}`) }, `+${id}`],
  bare: (id) => [{ long: Name.exact(id) }, id],
  alias: (id) => [{ long: id, aliases: [Name.exact(`-${id}:v`)] }, `-${id}:v`],
  former: (id) => [{ long: id, formerly: [`${id}-old`] }, `--${id}-old`],
};

/** The builder, its uses and its value. A use is `open` if it would take a plain word that came next. */
const FORMS = {
  flag: ({ names, word }) => [Opt.flag(names), [{ words: [word] }], true],
  absent: ({ names }) => [Opt.strList({ ...names, variadic: true }), [], []],
  last: ({ names, use, values }) => [
    Opt.str({ ...names, repeat: "last" }),
    values.map((value) => ({ words: use(value) })),
    values.at(-1),
  ],
  tuple: ({ names, use, values: [first] }) => [
    Opt.single({ ...names, parser: pair }),
    [{ words: use(first, "-3") }],
    [first, -3],
  ],
  tuples: ({ names, use, values }) => [
    Opt.list({ ...names, parser: pair, variadic: true }),
    [{ words: use(...values.flatMap((value, at) => [value, `${at}`])), open: true }],
    values.map((value, at) => [value, at]),
  ],
  variadic: ({ names, use, values }) => [
    Opt.strList({ ...names, variadic: true }),
    [use(...values), use("again")].map((words) => ({ words, open: true })),
    [...values, "again"],
  ],
  bounded: ({ names, use, values }) => [
    Opt.strList({ ...names, variadic: true, max: values.length }),
    [{ words: use(...values) }],
    values,
  ],
  implicit: ({ names, word }) => [
    Opt.str({ ...names, implicit: "bare", detached: true }),
    [{ words: [word], open: true }],
    "bare",
  ],
  detached: ({ names, use, values: [first] }) => [
    Opt.str({ ...names, implicit: "bare", detached: true }),
    [{ words: use(first) }],
    first,
  ],
  emptied: ({ id, scope, values }) => [
    Opt.strList({ long: id, ...scope, negatable: true, default: ["default"] }),
    [[`--${id}=lost`], [`--no-${id}`], ...values.slice(1).map((value) => [`--${id}`, value])].map((words) => ({
      words,
    })),
    values.slice(1),
  ],
  sequence: ({ id, names, scope, use, values }) => [
    Opt.sequence({ one: Opt.str(names), two: Opt.single({ long: `${id}-two`, ...scope, parser: pair }) }),
    values.map((value, at) => ({ words: at % 2 ? [`--${id}-two`, value, "1"] : use(value) })),
    values.map((value, at) => (at % 2 ? { name: "two", value: [value, 1] } : { name: "one", value })),
  ],
};

const option = fc.record({
  form: fc.constantFrom(...Object.keys(FORMS)),
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  attached: fc.boolean(),
  values: texts(1),
});

function realise({ form, spelling, attached, values }, id, scope = {}) {
  const [names, word] = SPELLINGS[spelling](id);
  const use = (first, ...rest) => (attached ? [`${word}=${first}`, ...rest] : [word, first, ...rest]);
  const [builder, uses, value] = FORMS[form]({ id, names: { ...names, ...scope }, scope, word, use, values });
  return { id, builder, uses, value };
}

const target = { target: Param.str({ name: "target" }) };

/** The groups of parameters, their words and their values. */
const PARAMETERS = {
  none: () => [[], [], {}],
  list: (list) => [[{ list: Param.strList({ name: "list" }) }], list, { list }],
  leading: (list) => [
    [{ list: Param.leading({ name: "list", parser: Value.str }) }, target],
    [...list, "there"],
    { list, target: "there" },
  ],
  numbers: (list) => [
    [{ list: Param.listWhile({ name: "list", parser: Value.i32 }) }, target],
    [...list.map((_, at) => `${-at}`), "there"],
    { list: list.map((_, at) => 0 - at), target: "there" },
  ],
};

const plan = fc.record({
  outer: fc.array(fc.tuple(option, fc.constantFrom("inherited", "local", "shadowed")), { maxLength: 3 }),
  inner: fc.array(option, { maxLength: 3 }),
  name: fc.constantFrom("run", "db:migrate", "--init"),
  device: fc.boolean(),
  parameters: fc.constantFrom(...Object.keys(PARAMETERS)),
  list: texts(0),
  shuffle: fc.array(fc.nat(), { minLength: 8, maxLength: 8 }),
});

/** Merges the queues, keeping the order within each. */
function interleave(queues, shuffle) {
  const left = queues.map((queue) => [...queue]);
  const merged = [];
  for (let live = left; ; ) {
    live = live.filter((queue) => queue.length > 0);
    if (live.length === 0) return merged;
    merged.push(live[shuffle[merged.length % shuffle.length] % live.length].shift());
  }
}

const plain = (words) => words.map((word) => ({ words: [word], plain: true }));
const record = (fields, key) => Object.fromEntries(fields.map((field) => [field.id, field[key]]));

/** A program of two levels, a line for it, and the value that the line stands for. */
function build({ outer, inner, name, device, parameters, list, shuffle }) {
  const parents = outer.map(([one, scope], at) => ({
    ...realise(one, `outer${at}`, scope === "local" ? { local: true } : {}),
    scope,
  }));
  // The child takes the name of each parent's option that is local or shadowed.
  const children = inner.map((one, at) => {
    const scope = parents[at]?.scope ?? "inherited";
    if (scope === "inherited") return realise(one, `inner${at}`);
    return realise(one, `outer${at}`, scope === "shadowed" ? { shadows: true } : {});
  });
  const [groups, words, values] = PARAMETERS[parameters](list);
  const child = SubCmd.finish(
    Cli.weave({ ...record(children, "builder"), unused: Opt.flag({ long: "unused" }) }, ...groups),
    { name: name === "run" ? name : Name.exact(name) },
  );
  const field = device ? SubCmd.after(Param.str({ name: "device" }), [child]) : SubCmd.required([child]);
  const cli = finish(Cli.weave({ ...record(parents, "builder"), ends: Opt.count({ short: "e" }) }, { field }));

  const late = parents.filter(({ scope }, at) => scope === "inherited" && shuffle[at] % 2);
  const early = parents.filter((parent) => !late.includes(parent));
  const uses = [
    ...interleave([...early.map(({ uses }) => uses), plain(device ? ["eth0"] : [])], shuffle),
    { words: [name] },
    ...interleave([...[...late, ...children].map(({ uses }) => uses), plain(words)], shuffle),
  ];
  const needsEnd = (use, at) => use.open && uses[at + 1]?.plain;
  const command = { name, args: { ...record(children, "value"), unused: false, ...values } };
  return {
    cli,
    line: uses.flatMap((use, at) => (needsEnd(use, at) ? [...use.words, "-e"] : use.words)),
    value: {
      ...record(parents, "value"),
      ends: uses.filter(needsEnd).length,
      field: device ? { params: "eth0", command } : command,
    },
  };
}

test("a line made from known values parses back to them", () => {
  fc.assert(
    fc.property(plan, (drawn) => {
      const { cli, line, value } = build(drawn);
      expect(data(cli, line), JSON.stringify(line)).toEqual(value);
    }),
    settings,
  );
});

test("with a word dropped or moved, a line gives data or errors that point into it", () => {
  const seen = new Set();
  fc.assert(
    fc.property(plan, fc.nat(), fc.option(fc.nat(), { freq: 2 }), (drawn, from, to) => {
      const { cli, line } = build(drawn);
      const [word] = line.splice(from % line.length, 1);
      if (to !== null) line.splice(to % (line.length + 1), 0, word);
      const { kind, errors = [] } = parse(cli, line);
      seen.add(kind);
      for (const error of errors) {
        if (error.index !== undefined) expect(line[error.index], JSON.stringify(line)).toBeDefined();
        expect(cli.formatError(error), JSON.stringify(line)).not.toMatch(/undefined|\[object/);
      }
    }),
    { ...settings, numRuns: 500 },
  );
  expect(seen).toEqual(new Set(["SuccessfullyParsed", "IncorrectUsage"]));
});

const foreign = fc.array(fc.constantFrom("--their", "--their=1", "-x", "-xyz", "a", "-5", "x y"), { maxLength: 6 });
const anything = fc.array(fc.constantFrom("-v", "--", "--help", "--name", "-x", "run", "a", ""), { maxLength: 6 });
const own = { verbose: Opt.count({ short: "v" }), name: Opt.maybeStr({ long: "name" }) };

test("unknown words are kept as typed and in order, wherever the known ones stand", () => {
  const cli = finish(Cli.weave({ ...own, others: Opt.unknown({ name: "others" }) }));
  fc.assert(
    fc.property(foreign, fc.array(fc.nat(), { minLength: 1 }), (others, shuffle) => {
      const queues = [others.map((word) => [word]), [["-v"], ["-vv"]], [["--name", "n"]]];
      expect(data(cli, interleave(queues, shuffle).flat())).toEqual({ verbose: 3, name: "n", others });
    }),
    settings,
  );
});

test("nothing is read after an external subcommand, or after an option that ends options", () => {
  const command = SubCmd.required([SubCmd.empty({ name: "run" }), SubCmd.external({ name: "plugin" })]);
  const host = finish(Cli.weave(own, { command }));
  const python = finish(
    Cli.weave(
      { ...own, module: Opt.str({ short: "m", endOfOptions: true }) },
      { words: Param.strList({ name: "ws" }) },
    ),
  );
  fc.assert(
    fc.property(anything, (words) => {
      expect(data(host, ["-v", "lfs", ...words])).toEqual({
        verbose: 1,
        command: { name: "plugin", args: { command: "lfs", words } },
      });
      expect(data(python, ["-vm", "pip", ...words])).toEqual({ verbose: 1, module: "pip", words });
    }),
    settings,
  );
});

test("a dashless group means what its letters mean one by one", () => {
  const fields = Cli.weave(
    {
      ...own,
      file: Opt.strList({ short: "f" }),
      point: Opt.list({ short: "p", parser: Value.tuple([Value.str, Value.str]) }),
    },
    { rest: Param.strList({ name: "rest" }) },
  );
  const [dashless, dashed] = [finish(fields, { dashless: true }), finish(fields)];
  const use = fc.oneof(fc.constant(["v"]), fc.tuple(fc.constant("f"), text), fc.tuple(fc.constant("p"), text, text));
  fc.assert(
    fc.property(fc.array(use, { minLength: 1, maxLength: 5 }), texts(0), (uses, rest) => {
      const grouped = [uses.map(([letter]) => letter).join(""), ...uses.flatMap((one) => one.slice(1)), ...rest];
      const apart = [...uses.flatMap(([letter, ...values]) => [`-${letter}`, ...values]), ...rest];
      expect(data(dashless, grouped)).toEqual(data(dashed, apart));
    }),
    settings,
  );
});
