import { expect, test } from "vitest";
import { Cli, ErrorFormatter, Opt, Param, Rule, SubCmd, Validate, Value } from "weaver-ts";

const force = Opt.flag({ short: "f", long: "force" });
const file = Param.str({ name: "file" });
const files = Param.strList({ name: "files" });
const sub = (builder, name = "sub") => SubCmd.finish(builder, { name });
const command = SubCmd.required([SubCmd.empty({ name: "up" })]);
const settings = { name: "app", version: "1" };

test.each([
  ["InvalidCommandName", SubCmd.required([sub(file, "Do It")]), '"Do It" must be kebab-case'],
  ["InvalidParameterName", Param.str({ name: "a_b" }), '"a_b" must be kebab-case'],
  ["InvalidShortFlagName", Opt.flag({ short: "ab" }), '"ab" must be one character'],
  ["InvalidShortFlagName", Opt.flag({ short: "=" }), '"=" must be one character'],
  ["InvalidLongFlagName", Opt.flag({ long: "x" }), "two characters or more"],
  ["InvalidLongFlagName", Opt.flag({ long: "a--b" }), "kebab-case"],
  ["OptionMustHaveShortOrLongName", Opt.flag({ help: "Nameless." }), '"Nameless."'],
  ["InvalidOptionValueType", Opt.str({ short: "x", type: "FILE" }), 'the type "FILE" of -x'],
  ["InvalidParameterValueType", Param.str({ name: "x", type: "" }), "of <x>"],
  ["OverlappingOptionNames", Cli.weave({ force, file: Opt.str({ short: "f" }) }), "-f/--force and -f both use -f"],
  ["OverlappingOptionNames", Cli.weave({ force }, { command: SubCmd.required([sub(force)]) }), '"app sub"'],
  ["OverlappingParameterNames", Cli.weave({ a: file, b: file }), '"file"'],
  ["OverlappingSubcommandNames", SubCmd.required([sub(file), sub(force)]), '"sub"'],
  ["OverrodeSpecialHelpFlag", SubCmd.required([sub(Opt.str({ short: "h" }))]), "-h already shows"],
  ["OverrodeSpecialVersionFlag", Opt.str({ long: "version" }), "--version already shows"],
  [
    "RequiredParamAfterOptional",
    Cli.weave({ a: Param.maybeStr({ name: "a" }), file }),
    "<file> follows the optional <a>",
  ],
  ["InvalidDefault", Opt.u8({ short: "n", default: 300 }), "between 0 and 255"],
  ["InvalidDefault", Opt.f64({ short: "n", default: Number.NaN }), "finite"],
  ["InvalidDefault", Param.single({ name: "x", parser: Value.choice(["a"]), default: "b" }), "expected a"],
  ["FieldsOutOfOrder", Cli.weave({ file, force }), "-f/--force cannot follow <file>"],
  ["FieldsOutOfOrder", Cli.weave({ command }, { force }), "cannot follow a subcommand field"],
  ["FieldsOutOfOrder", Cli.weave({ command }, { other: command }), "a subcommand field cannot follow"],
  ["FieldsOutOfOrder", Cli.combine(files, file, () => 0), "<file> cannot follow <files>"],
  ["InvalidSetting", Cli.weave(Cli.weave({ force }), { force: file }), '"force" is used twice'],
  ["InvalidSetting", Cli.weave({ a: force }, Cli.weave({ a: file })), '"a" is used twice'],
  ["InvalidSetting", Cli.weave({ 1: file }), "is a number"],
  ["InvalidSetting", Cli.weave(force), "needs a field name"],
  ["InvalidSetting", SubCmd.required([]), "at least one subcommand"],
  ["OverlappingOptionNames", Cli.weave({ force, file: Opt.str({ long: "file", aliases: ["f"] }) }), "both use -f"],
  [
    "OverlappingOptionNames",
    Cli.weave({ a: Opt.flag({ long: "no-tty" }), b: Opt.flag({ long: "tty", negatable: true }) }),
    "both use --no-tty",
  ],
  ["OverlappingSubcommandNames", SubCmd.required([sub(file), SubCmd.empty({ name: "up", aliases: ["sub"] })]), '"sub"'],
  ["InvalidLongFlagName", Opt.flag({ short: "x", aliases: ["--all"] }), '"--all"'],
  ["InvalidShortFlagName", Opt.flag({ short: "x", aliases: ["-"] }), '"-"'],
  ["InvalidCommandName", SubCmd.required([SubCmd.empty({ name: "up", aliases: ["Up"] })]), '"Up"'],
  ["InvalidDefault", SubCmd.required([sub(file)], { default: "up" }), 'no subcommand has that name ("up")'],
  ["InvalidDefault", Opt.u8List({ short: "n", default: [1, 300] }), "between 0 and 255"],
  ["InvalidDefault", Opt.u8List({ short: "n", max: 1, default: [1, 2] }), "it takes at most 1 value, but has 2"],
  ["InvalidDefault", Opt.single({ short: "n", parser: Value.between(Value.u8, 1, 8), default: 9 }), "between 1 and 8"],
  ["InvalidSetting", Opt.u8({ short: "n", implicit: -1 }), "invalid implicit value"],
  ["InvalidSetting", Param.strList({ name: "x", min: 2, max: 1 }), "<x> has a min above its max"],
  ["InvalidSetting", Opt.single({ short: "n", parser: Value.between(Value.u8, 8, 1) }), "-n has a min above its max"],
  ["InvalidSetting", Opt.single({ short: "n", parser: Value.choice([]) }), "has no choices"],
  ["InvalidSetting", Opt.strList({ short: "x", min: 0.5 }), "whole numbers"],
  ["InvalidSetting", Opt.flag({ long: "all", fuzzy: -1 }), "whole numbers"],
  ["InvalidSetting", SubCmd.required([SubCmd.empty({ name: "up", fuzzy: 0.5 })]), "whole numbers"],
  ["InvalidSetting", Opt.strList({ short: "x", separator: "" }), "empty separator"],
  ["InvalidSetting", Opt.str({ short: "x", env: "$PORT" }), "env name"],
  ["InvalidSetting", Opt.flag({ short: "x", negatable: true }), "needs a long name"],
  ["InvalidSetting", Param.keyword("--to"), "does not start with a dash"],
  ["InvalidSetting", Cli.weave({ a: Opt.rest({ name: "a" }), b: Opt.rest({ name: "b" }) }), "second Opt.rest"],
  ["InvalidSetting", Opt.oneOf({ force, file }), "each hold options"],
  ["InvalidSetting", Opt.str({ short: "x", choices: ["a"] }), "-x has no setting choices. Use parser: Value.choice"],
  ["InvalidSetting", SubCmd.required([SubCmd.empty({ name: "up", action() {} })]), "Use SubCmd.dispatch"],
  ["InvalidSetting", Opt.u8({ short: "x", min: 1 }), "use Value.between"],
  ["InvalidDefault", Opt.flag({ short: "x", default: "false" }), "not of the type"],
  ["InvalidDefault", Opt.strList({ short: "x", default: "abc" }), "not of the type"],
  [
    "RequiredParamAfterOptional",
    Cli.weave({ command: SubCmd.required([sub(files)]) }, { file }),
    "<file> follows the optional <files>",
  ],
  ["InvalidSetting", Opt.oneOf({}), "each hold options"],
  ["InvalidSetting", Cli.withSource(Cli.weave({ force }, { file })), "exactly one option or parameter"],
  ["InvalidSetting", Cli.rules(Cli.weave({ force }), (f) => [Rule.not(f.froce)]), '"froce" is not a field'],
  ["RequiredParamAfterOptional", Cli.weave({ a: Param.maybeStr({ name: "a" }) }, Param.keyword("to")), '"to" follows'],
])("%s is found, also in the plain config (%#)", (kind, builder, text) => {
  const result = Cli.finish(builder, settings);
  expect(result.error.kind).toBe(kind);
  expect(ErrorFormatter.formatCliValidationErr(result.error)).toContain(text);
  expect(() => Cli.assertValid(result)).toThrow(text);
  const { config } = Cli.finishWithoutValidating(builder, settings);
  expect(Validate.validateCli(JSON.parse(JSON.stringify(config)))).toEqual(result);
});

test.each([
  ["siblings that share an option", SubCmd.required([sub(force, "a"), sub(force, "b")])],
  ["-V without a version", Opt.flag({ short: "V", long: "version" })],
  ["a short name beyond ASCII", Opt.flag({ short: "😀" })],
  ["names that objects inherit", Cli.weave({ a: Opt.flag({ long: "constructor" }) })],
])("a definition may have %s", (_, builder) => {
  expect(Cli.finish(builder, { name: "app" }).ok).toBe(true);
});

test.each([
  [
    { examples: ["app --froce"] },
    "InvalidExample",
    'the example "app --froce" does not scan. The argument --froce was',
  ],
  [{ examples: ["app 'open"] }, "InvalidExample", "A quote is not closed."],
  [{ examples: ["X=1 app -f '|' | less"] }, "InvalidExample", '"|" was not expected'],
  [{ extraPrefixes: ["x"] }, "InvalidSetting", "must be punctuation"],
  [{ layout: { width: 5 } }, "InvalidSetting", "a width of 20 or more"],
  [{ helpFlag: {} }, "OptionMustHaveShortOrLongName", "needs a short or a long name"],
  [{ infoFlags: [{ short: "f", text: "" }] }, "OverlappingOptionNames", "both use -f"],
])("the settings %j are refused", (given, kind, text) => {
  const result = Cli.finish(force, { name: "app", ...given });
  expect(result.error.kind).toBe(kind);
  expect(() => Cli.assertValid(result)).toThrow(text);
});

const a = Opt.flag({ short: "a" });
test.each([
  [Cli.weave({ all: a, append: a }), '"app": the field "all" and the field "append" both use -a.'],
  [Cli.weave({ force, file: Opt.str({ short: "f" }) }), 'the field "force" and the field "file" clash: -f/--force and'],
  [
    Cli.weave({ all: a }, { command: SubCmd.required([sub(Cli.weave({ append: a }))]) }),
    'the field "all" of "app" and the field "append" of "app sub" both use -a.',
  ],
  [
    Cli.weave(Cli.map(Cli.weave({ all: Opt.together(a) }), Object), { mode: Opt.oneOf({ append: a, force }) }),
    'the field "all" and the field "mode.append" both use -a.',
  ],
  [Cli.weave({ all: a }, { command: SubCmd.required([sub(a)]) }), 'and the option -a of "app sub" both use -a.'],
  [Cli.combine(a, a, Object), "two options both use -a."],
  [Cli.weave({ all: Opt.flag({ short: "a", aliases: ["a"] }) }), 'the field "all" has the name -a twice.'],
])("a clash of names says which fields have it (%#)", (builder, text) => {
  expect(() => Cli.assertValid(Cli.finish(builder, settings))).toThrow(text);
});

test("a clash keeps its detail, and a config alone gives no fields", () => {
  const builder = Cli.weave({ all: a, append: a });
  const expected = { kind: "OverlappingOptionNames", name: "-a", detail: "-a and -a", subcommandPath: ["app"] };
  expect(Cli.finish(builder, settings).error).toMatchObject(expected);
  const { error } = Validate.validateCli(Cli.finishWithoutValidating(builder, settings).config);
  expect(error).toEqual(expected);
  expect(ErrorFormatter.formatCliValidationErr(error)).toContain("two options both use -a");
});

test.each([
  ["parseOrExit", (cli) => Cli.parseOrExit(cli, ["x"])],
  ["parseOrDisplayMessage", (cli) => Cli.parseOrDisplayMessage(cli, ["x"]).value],
  ["parseAsync", async (cli) => (await Cli.parseAsync(cli, ["x"])).value],
  ["run", (cli) => Cli.run(cli, String, ["x"])],
])("%s takes the result of Cli.finish", async (_, call) => {
  expect(await call(Cli.finish(file, settings))).toBe("x");
  const wrong = Cli.finish(file, { name: "No" });
  await expect(async () => call(wrong)).rejects.toMatchObject({
    message: expect.stringContaining("kebab-case"),
    cause: wrong.error,
  });
  await expect(async () => call(undefined)).rejects.toThrow("is not a parser");
});

test("mapParsed changes data, and nothing else", () => {
  const { parser } = Cli.assertValid(Cli.finish(file, settings));
  const length = (text) => text.length;
  expect(Cli.mapParsed(parser(["abc"]), length)).toEqual({ kind: "SuccessfullyParsed", data: 3, warnings: [] });
  for (const result of [parser([]), parser(["--help"])]) expect(Cli.mapParsed(result, length)).toBe(result);
});
