// Random definitions as plain data ("sketches"), random edits of them, and random lines for them.
// Names and words come from small pools, so that they often collide.
import { Cli, Grammar, Name, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { argFiles, configFile } from "weaver-ts/node";

/** A seeded source of choices. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
  let ids = 0;
  return {
    below,
    id: () => ++ids,
    chance: (percent) => below(100) < percent,
    pick: (items) => items[below(items.length)],
    some: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}

const LONGS = ["all", "allow", "alpha", "bed", "best", "color", "file", "name", "verb", "wide"];
const SHORTS = ["a", "b", "c", "d", "e", "h", "1"];
const COMMANDS = ["add", "ads", "list", "run", "go", "help"];
const VARIABLES = ["ONE", "TWO", "THREE"];
const WORDS = [
  "a",
  "b",
  "c",
  "1",
  "2",
  "7",
  "300",
  "-1",
  "1.5",
  "0x10",
  "1,2",
  "a,b",
  "to",
  "/a",
  "+x",
  "@a",
  "yes",
  "5s",
];

/** Each parser, with words that it takes. */
const PARSERS = {
  str: [Value.str, [...WORDS, ...COMMANDS]],
  arg: [Value.arg, WORDS],
  u8: [Value.u8, ["1", "2", "7", "0x10"]],
  i32: [Value.i32, ["1", "-1", "300", "0x10"]],
  i64: [Value.i64, ["1", "-1", "9999999999"]],
  few: [Value.between(Value.u8, 1, 2), ["1", "2"]],
  num: [Value.num, ["1", "1.5", "-1"]],
  ab: [Value.choice(["a", "b"]), ["a", "b"]],
  abc: [Value.choice(["a", "b", "c", "1"]), ["a", "c", "1"]],
  letters: [Value.pattern(/^[a-z]+$/), ["a", "b", "run"]],
  bool: [Value.bool, ["yes", "1"]],
  auto: [Value.or(Value.choice(["a"]), Value.u8), ["a", "1"]],
  numberFirst: [Value.or(Value.u8, Value.str), ["1", "a"]],
  textFirst: [Value.or(Value.str, Value.u8), ["1", "a"]],
  pair: [Value.tuple([Value.str, Value.u8]), ["a 1", "b 7"]],
  pairOfFew: [Value.tuple([Value.str, Value.between(Value.u8, 1, 2)]), ["a 1", "b 2"]],
};

// The values that each member can have. An edit picks another, or removes the member.
const FIELD = {
  parser: Object.keys(PARSERS),
  preset: [0, 1],
  env: VARIABLES,
  min: [1, 2],
  max: [1, 2, 3],
  separator: [","],
  endOfOptions: [true],
  help: ["Some words."],
};
const OPTION = {
  ...FIELD,
  form: ["flag", "flag", "count", "single", "maybe", "maybe", "list", "list"],
  long: LONGS,
  short: SHORTS,
  aliases: [...LONGS.map((name) => [name]), ["a"], ["b"]],
  formerly: LONGS.map((name) => [name]),
  exact: ["+x", "-ab"],
  bare: [0, 1],
  repeat: ["last"],
  fuzzy: [1, 2],
  set: [0, 0, 1, 2],
  ...Object.fromEntries(
    ["negatable", "variadic", "detached", "local", "shadows", "hidden", "sequenced"].map((key) => [key, [true]]),
  ),
};
const PARAMETER = {
  ...FIELD,
  form: ["single", "single", "maybe", "maybe", "list", "leading", "listWhile", "listUntil", "keyword"],
  name: ["file", "name", "to", "where"],
};
const COMMAND = {
  name: COMMANDS,
  aliases: COMMANDS.map((name) => [name]),
  formerly: COMMANDS.map((name) => [name]),
  fuzzy: [1],
  setKind: ["oneOf", "maybeOneOf", "together"],
  fallback: [0, 1],
  ...Object.fromEntries(
    ["hidden", "rest", "unknown", "external", "optional", "helpOnEmpty", "after"].map((key) => [key, [true]]),
  ),
};
const PROGRAM = {
  extraPrefixes: [["/"], ["-"]],
  repeat: ["last"],
  version: ["1"],
  ...Object.fromEntries(["abbreviations", "dashless", "argFiles", "configFile"].map((key) => [key, [true]])),
};

function random(d, table, needed, percent) {
  const keys = Object.keys(table).filter((key) => needed.includes(key) || d.chance(percent));
  return { id: d.id(), ...Object.fromEntries(keys.map((key) => [key, d.pick(table[key])])) };
}

export function option(d) {
  const made = random(d, OPTION, ["form", "parser", "long"], 7);
  return { ...made, ...(d.chance(35) && { short: d.pick(SHORTS) }), ...(d.chance(20) && { set: d.pick(OPTION.set) }) };
}
export const parameter = (d) => random(d, PARAMETER, ["form", "parser", "name"], 7);
const rule = (d) => ({
  kind: d.pick(["requires", "conflicts", "iff", "any"]),
  parts: [0, 1].map(() => ({ at: d.below(4), not: d.chance(15), equals: d.pick([undefined, undefined, "a", "c"]) })),
});

function command(d, depth) {
  return {
    ...random(d, COMMAND, ["name"], 12),
    options: d.some(3, () => option(d)),
    parameters: d.chance(55) ? d.some(2, () => parameter(d)) : [],
    rules: d.chance(20) ? [rule(d)] : [],
    commands: depth < 2 && d.chance(45 - 25 * depth) ? d.some(2, () => command(d, depth + 1)) : [],
  };
}

export const sketch = (d) => ({ ...random(d, PROGRAM, [], 13), root: command(d, 0) });

export const allCommands = (each) => [each, ...each.commands.flatMap(allCommands)];

/**
 * A copy with one or two things changed. The second edit adds and removes nothing, since a field that is put in the place of a
 * removed one is the same field to everyone but this test.
 */
export function edit(d, original) {
  const once = editOnce(d, original, true);
  return d.chance(20) ? editOnce(d, once, false) : once;
}

function editOnce(d, original, first) {
  const copy = structuredClone(original);
  const target = d.pick(allCommands(copy.root));
  const change = (thing, table) => {
    const key = d.pick(d.chance(50) ? Object.keys(table) : Object.keys(table).filter((each) => each in thing));
    if (key) thing[key] = thing[key] !== undefined && d.chance(50) ? undefined : d.pick(table[key]);
  };
  const [list, make, table] = d.pick([
    ...Array(4).fill([target.options, option, OPTION]),
    ...Array(2).fill([target.parameters, parameter, PARAMETER]),
    [target.commands, () => command(d, 2), COMMAND],
    [target.rules, rule],
  ]);
  const at = d.below(list.length);
  const roll = d.below(100);
  if (roll < 7) change(copy, PROGRAM);
  else if (roll < 20) change(target, COMMAND);
  else if (roll < 38 || list.length === 0) list.splice(d.below(list.length + 1), 0, ...(first ? [make(d)] : []));
  else if (roll < 42) list.splice(at, first ? 1 : 0);
  else if (roll < 45) list.reverse();
  else if (roll < 49 && table === OPTION) d.pick(allCommands(copy.root)).options.push(...list.splice(at, 1));
  else if (roll < 53 && table === OPTION)
    Object.assign(list[at], { formerly: [list[at].long ?? "old"], long: d.pick(LONGS) });
  else if (table) change(list[at], table);
  else list[at] = { ...list[at], kind: rule(d).kind };
  return copy;
}

const only = (thing, keys) => Object.fromEntries(keys.split(" ").map((key) => [key, thing[key]]));

function valueSettings(field, many) {
  const [parser, words] = PARSERS[field.parser ?? "str"];
  const value = (at) => (at === undefined ? undefined : parser.parse(words[at]).value);
  const preset = field.form === "maybe" ? undefined : value(field.preset);
  return {
    parser,
    implicit: value(field.bare),
    default: many && preset !== undefined ? [preset] : preset,
    ...(many && only(field, "min max separator")),
  };
}

function buildOption(field) {
  const { form = "maybe", exact, negatable, variadic, repeat } = field;
  const settings = only(field, "long short aliases formerly env help endOfOptions local shadows hidden fuzzy");
  if (exact) settings.long = Name.exact(exact);
  if (form === "flag") return Opt.flag({ ...settings, negatable, repeat, default: field.preset === 1 || undefined });
  if (form === "count") return Opt.count(settings);
  const own = form === "list" ? { negatable, variadic } : { repeat };
  const detached = field.bare !== undefined && field.detached;
  return Opt[form]({ ...settings, ...own, detached, ...valueSettings(field, form === "list") });
}

function buildParameter(field) {
  const { form = "maybe", name = "word" } = field;
  if (form === "keyword") return Param.keyword(name);
  const settings = { ...only(field, "env help endOfOptions"), ...valueSettings(field, !/single|maybe/.test(form)) };
  return { [`f${field.id}`]: Param[form]({ ...settings, name, ...(form === "listUntil" && { keyword: "to" }) }) };
}

function buildOptions({ options, rules, setKind = "maybeOneOf" }) {
  const record = (fields) => Cli.weave(Object.fromEntries(fields.map((each) => [`f${each.id}`, buildOption(each)])));
  const free = options.filter(({ set, sequenced }) => set === undefined && !sequenced);
  const inSet = options.filter(({ set }) => set !== undefined);
  const ordered = options.filter(({ set, sequenced }) => set === undefined && sequenced);
  const members = [0, 1, 2].map((at) => inSet.filter(({ set }) => set === at)).filter(({ length }) => length > 0);
  const condition = (f, { at, not, equals }) => {
    const field = f[`f${free[at % free.length].id}`];
    const plain = equals ? Rule.equals(field, equals) : field;
    return not ? Rule.not(plain) : plain;
  };
  const set = () =>
    setKind === "together"
      ? Opt.together(record(inSet))
      : Opt[setKind](Object.fromEntries(members.map((member, at) => [`m${at}`, record(member)])));
  return [
    Cli.rules(record(free), (f) =>
      free.length > 0 ? rules.map(({ kind, parts }) => Rule[kind](...parts.map((part) => condition(f, part)))) : [],
    ),
    inSet.length > 0 ? { set: set() } : {},
    ...ordered.map((each) => ({
      [`f${each.id}`]: Cli.map(Opt.sequence({ one: buildOption(each) }), (uses) => uses.map(({ value }) => value)),
    })),
  ];
}

/** The `Grammar` field of a command whose fields have a `part`. A group's values are listed field by field. */
function buildGrammar({ id, grammar, forms, options, parameters, fewest, most, item = "item" }) {
  const partOf = (part) => {
    const own = (fields) => fields.filter((field) => field.part === part);
    return Cli.weave(...buildOptions({ options: own(options), rules: [] }), ...own(parameters).map(buildParameter));
  };
  if (grammar === "oneOf") return Grammar.oneOf(Object.fromEntries(forms.map((part) => [`m${part}`, partOf(part)])));
  const starts = grammar === "starts" ? `f${options.find(({ part }) => part === 0)?.id}` : undefined;
  const column = (groups, key) => [key, groups.map((group) => group[key])];
  return Cli.map(Grammar.many(partOf(0), { name: item, min: fewest, max: most, starts }), (groups) => ({
    [`f${id}03`]: groups.length,
    ...Object.fromEntries(Object.keys(groups[0] ?? {}).map((key) => column(groups, key))),
  }));
}

/** A command with the fields that are in no part, and those of one. */
export function withPart(each, part) {
  const keep = (fields) => fields.filter((field) => field.part === undefined || field.part === part);
  return { ...each, options: keep(each.options), parameters: keep(each.parameters) };
}

function buildFields(whole) {
  const each = withPart(whole, whole.grammar ? undefined : 0);
  const grammar = whole.grammar ? { grammar: buildGrammar(whole) } : {};
  const { id, commands, fallback } = each;
  const subcommands = commands.map((sub) =>
    SubCmd.finish(buildFields(sub), only(sub, "name aliases formerly fuzzy hidden helpOnEmpty")),
  );
  if (each.external) subcommands.push(SubCmd.external({ name: "other" }));
  const chain = () => Cli.map(Grammar.chain(subcommands, { min: each.chain }), (steps) => ({ ...steps }));
  const choice = () =>
    each.chain !== undefined
      ? chain()
      : each.optional
        ? SubCmd.optional(subcommands)
        : SubCmd.required(subcommands, { default: commands[fallback]?.name });
  const lead = () => SubCmd.after({ [`f${id}00`]: Param.str({ name: "lead" }) }, choice());
  const woven = Cli.weave(
    ...buildOptions(each),
    whole.grammar === "starts" ? grammar : {},
    each.rest ? { [`f${id}01`]: Opt.rest({ name: "rest" }) } : {},
    each.unknown ? { [`f${id}02`]: Opt.unknown({ name: "others" }) } : {},
    subcommands.length > 0 ? { command: each.after ? lead() : choice() } : {},
    ...each.parameters.map(buildParameter),
    whole.grammar === "starts" ? {} : grammar,
  );
  return Cli.map(woven, (fields) => ({ entered: id, fields }));
}

/** The parser, or `undefined` if the sketch is no valid definition. */
export function build(program) {
  const plugins = [program.argFiles && argFiles(), program.configFile && configFile({ option: "config" })];
  try {
    return Cli.finish(buildFields(program.root), {
      name: "app",
      helpOnEmpty: program.root.helpOnEmpty,
      plugins: plugins.filter(Boolean),
      ...only(program, "extraPrefixes repeat version abbreviations dashless"),
    }).value;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

const wordsFor = (d, field) => d.pick(PARSERS[field.parser ?? "str"][1]).split(" ");

function optionWords(d, field, program) {
  const long = d.pick([field.long, field.long, ...(field.aliases ?? []), ...(field.formerly ?? [])]) ?? "x";
  const names = [`--${long}`, `--${long}`, field.exact, field.short && `-${field.short}`];
  if (field.negatable) names.push(`--no-${long}`);
  if (field.fuzzy) names.push(`--${long}${d.pick(["o", "t"])}`, `--${long.slice(0, -1)}`);
  if (program.abbreviations) names.push(`--${long.slice(0, 1 + d.below(4))}`);
  if (program.extraPrefixes) names.push(program.extraPrefixes[0] + long);
  if (field.short) names.push(`-${field.short}${d.pick(SHORTS)}`);
  const name = d.pick(names.filter(Boolean));
  if (/flag|count/.test(field.form) || name.startsWith("--no-") || (field.bare !== undefined && d.chance(50)))
    return [name];
  const [first, ...others] = [...wordsFor(d, field), ...(field.variadic && d.chance(50) ? wordsFor(d, field) : [])];
  return d.chance(35) ? [`${name}=${first}`, ...others] : [name, first, ...others];
}

/** A line that is often right, with variables and the content of a config file. */
export function input(d, program) {
  const words = [];
  const env = {};
  const file = {};
  const path = [];
  for (let each = program.root, table = file; each; ) {
    path.push(each);
    for (const field of [...each.options, ...each.parameters]) {
      const value = /flag|count/.test(field.form) ? "1" : wordsFor(d, field).join(" ");
      if (field.env && field.form !== "keyword" && d.chance(40)) env[field.env] = value;
      if (program.configFile && d.chance(25)) table[field.long ?? field.name] = value;
    }
    for (const field of path.flatMap(({ options }) => options)) {
      const percent = !each.options.includes(field) ? 15 : field.form === "single" ? 85 : 45;
      for (let again = percent; d.chance(again); again = 15) words.push(...optionWords(d, field, program));
    }
    const next = d.chance(85) ? d.pick(each.commands) : undefined;
    if (each.after && (each.commands.length > 0 || each.external)) words.push(d.pick(WORDS));
    if (next && (each.fallback === undefined || d.chance(50))) {
      const name = d.pick([next.name, ...(next.aliases ?? []), ...(next.formerly ?? [])]);
      words.push(next.fuzzy && d.chance(40) ? `${name.slice(0, -1)}s` : name);
    }
    if (next) table = table[next.name] = {};
    each = next;
  }
  if (d.chance(10)) words.push("--");
  for (const field of path.toReversed().flatMap(({ parameters }) => parameters)) {
    const count = /list|leading/.test(field.form) ? d.below(4) : field.form === "maybe" ? d.below(2) : 1;
    for (let at = 0; at < count; at++) words.push(...(field.form === "keyword" ? [field.name] : wordsFor(d, field)));
    if (field.form === "listUntil") words.push("to");
  }
  const strays = [
    ...WORDS,
    ...COMMANDS,
    ...LONGS.map((name) => `--${name}`),
    ...SHORTS.map((name) => `-${name}`),
    "--",
  ];
  while (d.chance(20)) words.splice(d.below(words.length + 1), 0, d.pick(strays));
  if (program.dashless && /^-\w/.test(words[0] ?? "") && d.chance(60)) words[0] = words[0].slice(1);
  return { words, env, file: program.configFile && d.chance(50) ? file : undefined };
}
