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
