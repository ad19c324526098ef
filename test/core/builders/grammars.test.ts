// What the builders for the grammars of real tools put in a config, and what they refuse.
import { expect, test } from "vitest";
import { Cli, ErrorFormatter, Name, Opt, Param, Result, Rule, SubCmd, Validate, Value } from "weaver-ts";
import { data, finish, kinds } from "../../support/parse.js";

const { exact } = Name;
const flag = (long, more = {}) => Opt.flag({ long, ...more });
const word = Param.str({ name: "word" });
const sub = (builder, name = "sub") => SubCmd.finish(builder, { name });
const up = SubCmd.empty({ name: "up" });
const over = (own, below, settings) => Cli.weave({ own }, { command: SubCmd.required([sub(below)], settings) });
const pair = Value.tuple([Value.str, Value.u8]);
const point = (more) => Opt.single({ long: "point", parser: pair, ...more });
const leading = Param.leading({ name: "all", parser: Value.str });
const unknown = Opt.unknown({ name: "others" });
const external = SubCmd.external({ name: "plugin" });
const later = Value.async(async (text) => Result.ok(text));

test.each([
  [flag("outDir"), "use Name.exact"],
  [flag(exact("--a b")), "must be one word"],
  [flag(exact("--")), "must be one word"],
  [flag(exact("-")), "lone dash"],
  [flag(exact("a=b")), "equals sign"],
  [flag("all", { formerly: [exact("\u001b")] }), "control characters"],
  [flag(exact("-all"), { short: "ab" }), '"ab" must be one character'],
  [flag(exact("-all"), { aliases: ["Every"] }), '"Every" needs two characters'],
  [flag("all", { formerly: ["Every"] }), '"Every" needs two characters'],
  [flag("all"), '"ab" must be one character', { helpFlag: { short: "ab", long: exact("-help") } }],
  [Opt.str({ long: "out", type: exact("") }), "must be one word"],
  [Param.str({ name: exact("a b") }), "must be one word"],
  [SubCmd.required([SubCmd.empty({ name: exact("a:b"), aliases: ["C"] })]), '"C" must be kebab-case'],
  [Cli.weave({ a: flag("all"), b: flag(exact("--all")) }), "both use --all"],
  [Cli.weave({ a: flag("all"), b: flag("every", { formerly: ["all"] }) }), "both use --all"],
  [Opt.sequence({ a: flag("all"), b: flag("all") }), 'the field "a" and the field "b"'],
  [SubCmd.required([up, SubCmd.empty({ name: "go", formerly: ["up"] })]), 'two subcommands are named "up"'],
  [over(flag(exact("sub")), word), '"sub" is also a name of sub'],
  [SubCmd.required([sub(word, exact("--help"))]), "is also a name of -h/--help"],
  [Cli.weave({ a: flag(exact("to")) }, Param.keyword("to")), '"to" is also a name'],
  [over(flag("all", { local: true }), flag("all"), { default: "sub" }), "both use --all"],
  [over(flag("all"), flag("all", { local: true })), "both use --all"],
  [Cli.weave({ a: flag("all"), b: flag("all", { shadows: true }) }), "both use --all"],
  [Param.single({ name: "at", parser: pair }), "has a tuple where one word"],
  [point({ parser: Value.tuple([pair]) }), "has a tuple where one word"],
  [point({ parser: Value.or(Value.str, pair) }), "has a tuple where one word"],
  [point({ parser: Value.between(Value.map(pair, Number), 1, 2) }), "has a tuple where one word"],
  [point({ parser: Value.tuple([]) }), "without parts"],
  [point({ parser: Value.tuple([Value.choice({})]) }), "has no choices"],
  [point({ implicit: ["a", 1] }), "fixed number of words"],
  [Opt.list({ long: "at", parser: pair, separator: "," }), "fixed number of words"],
  [point({ default: ["a", 300] }), "between 0 and 255"],
  [point({ default: ["a"] }), "not of the type"],
  [Opt.str({ long: "file", variadic: true }), "must be a list option"],
  [Opt.str({ long: "host", detached: true }), "needs implicit"],
  [Opt.strList({ long: "files", variadic: true, endOfOptions: true }), "cannot have endOfOptions"],
  [Cli.weave({ leading }, { a: Param.maybeStr({ name: "a" }) }), "<a> follows Param.leading"],
  [Cli.weave({ leading }, Param.keyword("to")), "follows Param.leading"],
  [Cli.weave({ command: SubCmd.required([sub(leading)]) }, { word }), "<word> follows the optional <all>"],
  [Param.listWhile({ name: "all", parser: later }), "as it is read"],
  [Param.listWhile({ name: "all", parser: Value.u8, separator: "," }), "as it is read"],
  [Cli.weave({ a: unknown, b: Opt.unknown({ name: "more" }) }), "a second Opt.unknown"],
  [SubCmd.required([sub(unknown)]), "cannot go with abbreviations", { abbreviations: true }],
  [SubCmd.required([up]), "the first word could be either", { dashless: true }],
  [Opt.sequence({}), "each one option"],
  [Opt.sequence({ word }), "each one option"],
  [Opt.sequence({ a: flag("all", { default: true }) }), "without default"],
  [Opt.sequence({ a: Cli.weave({ a: flag("all"), b: flag("both") }) }), "each one option"],
  [SubCmd.required([external, SubCmd.external({ name: "other" })]), "beside another one"],
  [SubCmd.required([up, external], { default: "up" }), "a default subcommand"],
  [Cli.weave({ command: SubCmd.required([sub(SubCmd.required([external]))]) }, { word }), "cannot go with <word>"],
  [SubCmd.after(Param.maybeStr({ name: "a" }), [up]), "needs required single parameters"],
  [SubCmd.after(Param.str({ name: "a", env: "A" }), [up]), "needs required single parameters"],
  [SubCmd.after(word, word), "as its second argument"],
  [Cli.weave({ a: Param.str({ name: "a" }) }, SubCmd.after(word, [up])), "<word> cannot follow <a>"],
  [Cli.weave({ a: SubCmd.optional([up]) }, SubCmd.after(word, [up])), "cannot follow a subcommand field"],
])("wrong definition %#", (builder, sentence, settings = {}) => {
  const { error } = Cli.finish(builder, { name: "app", ...settings });
  expect(ErrorFormatter.formatCliValidationErr(error)).toContain(sentence);
});

test.each([
  over(flag("all", { local: true }), flag("all")),
  over(flag("all"), flag("all", { shadows: true })),
  flag("host", { short: "h", shadows: true }),
  Cli.weave({ a: flag("all"), b: flag(exact("-all")), c: flag(exact("all")) }),
  Cli.weave({ unknown }, { a: Param.listWhile({ name: "a", parser: Value.u8 }) }, { leading }, { word }),
  SubCmd.after({ word }, [external, sub(Param.strList({ name: "words" }))]),
])("right definition %# is still right as JSON", (builder) => {
  const { config } = finish(builder, { name: exact("My_App") });
  expect(JSON.parse(JSON.stringify(config))).toEqual(config);
  expect(Validate.validateCli(JSON.parse(JSON.stringify(config))).ok).toBe(true);
});

test("one exact name puts all of an option's names in the config as they are typed", () => {
  const settings = { short: "o", long: exact("--outDir"), aliases: ["d"], formerly: ["out"], type: exact("Dir") };
  expect(finish(Opt.str(settings)).config.options).toMatchObject([
    { exact: true, short: "-o", long: "--outDir", aliases: ["-d"], formerly: ["--out"], type: "Dir", exactType: true },
  ]);
});

test("an exact subcommand name is plain text in the result", () => {
  const name = exact("db:migrate");
  expect(data(finish(SubCmd.required([SubCmd.empty({ name })], { default: name })), "").name).toBe("db:migrate");
});

test("a config describes choices and the parts of a tuple, unless they are secret", () => {
  const mode = Value.choice({ fast: "Quick.", safe: "Careful." });
  const described = { type: "choice", choices: ["fast", "safe"], choiceHelp: { fast: "Quick.", safe: "Careful." } };
  const config = (settings) => finish(point(settings)).config.options[0];
  expect(config({ parser: mode })).toMatchObject(described);
  expect(config({ parser: Value.or(mode, Value.u8) }).choiceHelp).toEqual(described.choiceHelp);
  expect(config({ parser: Value.tuple([mode, Value.u8]) }).tuple).toMatchObject([described, { type: "num" }]);
  for (const parser of [mode, Value.tuple([mode])]) {
    expect(JSON.stringify(config({ parser, secret: true }))).not.toContain("fast");
  }
});

test("a tuple's default may have white space in a part, and each parse gets its own", () => {
  const cli = finish(point({ default: ["a b", 1] }));
  data(cli, "").pop();
  expect(data(cli, "")).toEqual(["a b", 1]);
});

test("a tuple reads one text by splitting it at white space", async () => {
  expect(Value.map(pair, String).parse(" a\t1 ")).toEqual(Result.ok("a,1"));
  expect(pair.parse("a")).toEqual(Result.err("expected 2 words"));
  expect(pair.parse("a b").ok).toBe(false);
  expect(await Value.tuple([later, Value.u8]).parse("a 1")).toEqual(Result.ok(["a", 1]));
});

test("rules hold between the parameters of SubCmd.after", () => {
  const params = Cli.rules(Cli.weave({ word }), (f) => [Rule.requires(f.word, Rule.equals(f.word, "eth0"))]);
  const cli = finish(SubCmd.after(params, [up]));
  expect(data(cli, "eth0 up")).toEqual({ params: { word: "eth0" }, command: { name: "up", args: {} } });
  expect(kinds(cli, "eth1 up")).toEqual(["RuleBroken"]);
});

test.each([
  ["09:30", 9, 30, 0],
  ["00:00", 0, 0, 0],
  ["23:59:15", 23, 59, 15],
])("Value.time reads and spells %s", (text, hour, minute, second) => {
  expect(Value.time.parse(text)).toEqual(Result.ok({ hour, minute, second }));
  expect(Value.time.format({ hour, minute, second })).toBe(text);
});

test.each(["", "9", "24:00", "09:60", "09:30:60", "9:3", "09:30pm", "09:30Z"])("Value.time refuses %j", (text) => {
  expect(Value.time.parse(text).error).toContain("expected a time");
});

test.each([
  [() => exact(1), "takes a string"],
  [() => Value.tuple(Value.u8, Value.u8), "one array of parsers"],
  [() => Value.choice(new Set(["a"])), "one array of words"],
])("misuse %# throws", (call, sentence) => {
  expect(call).toThrow(sentence);
});
