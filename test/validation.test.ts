import { expect, test } from "vitest";
import { Cli, ErrorFormatter, Opt, Param, SubCmd, Validate, Value } from "weaver-ts";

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
