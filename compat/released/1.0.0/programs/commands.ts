// Subcommands, option sets, rules, and the errors of each.
import assert from "node:assert/strict";
import type * as W from "weaver-ts";
import { Cli, ErrorFormatter, Opt, Param, Rule, SubCmd, Validate, Value } from "weaver-ts";
import { app, exactly, parse, words } from "./support.js";

// Siblings may share a flag.
export const add = SubCmd.finish(Cli.weave({ force: Opt.flag({ short: "f" }) }, { n: Param.u8({ name: "n" }) }), {
  name: "add",
});
export const drop: W.Subcommand<{ name: "drop"; args: boolean }, "drop"> = SubCmd.finish(Opt.flag({ short: "f" }), {
  name: "drop",
});
export const commands = SubCmd.required([add, drop, SubCmd.empty({ name: "list" })], { default: "list" });
const handle = (command: W.Infer<typeof commands>) =>
  SubCmd.dispatch(command, { add: ({ n }) => n, drop: (force) => force, list: () => "all".toUpperCase() });
exactly<number | boolean | string>()(handle(parse(commands, "add -f 2")), 2);
assert.equal(handle(parse(commands)), "ALL");
export const added: W.Infer<typeof add> = { name: "add", args: { force: true, n: 1 } };
const actions: W.Subcommand<() => string>[] = [];
actions.push(SubCmd.finish(Opt.str({ long: "to" }), { name: "greet", mapper: (to) => () => `hello ${to}` }));
actions.push(SubCmd.empty({ name: "leave", value: () => "bye" }));
assert.equal(parse(SubCmd.required(actions), "greet --to you")(), "hello you");
assert.equal(parse(SubCmd.optional(actions)), undefined);
const nested = SubCmd.required([SubCmd.finish(commands, { name: "item" })]);
assert.deepEqual(parse(Cli.weave({ loud: Opt.count({ short: "v" }) }, { nested }), "-v item drop -fv"), {
  loud: 2,
  nested: { name: "item", args: { name: "drop", args: true } },
});
const move = Cli.weave(
  { rest: Opt.rest({ name: "rest" }) },
  Param.keyword("from"),
  { from: Param.listUntil({ name: "source", parser: Value.str, keyword: "to" }) },
  { to: Param.str({ name: "target" }) },
);
exactly<{ rest: string[]; from: string[]; to: string }>()(parse(move, "from a b to c -- -x"), {
  rest: ["-x"],
  from: ["a", "b"],
  to: "c",
});

const members = { json: Opt.flag({ long: "json" }), width: Opt.u8({ long: "width" }) };
const format: W.OneOf<typeof members> = parse(Opt.oneOf(members), "--width 3");
assert.equal(format.name === "width" && format.value + 1, 4);
assert.equal(parse(Opt.maybeOneOf(members)), undefined);
export const login = Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) }));
exactly<{ user: string; key: string } | undefined>()(parse(login, "--user u --key k"), { user: "u", key: "k" });

const isFast = (mode: W.FieldRef<string>): W.RuleCondition => Rule.equals(mode, "fast");
export const ruled = Cli.rules(
  Cli.weave({
    a: Opt.flag({ short: "a" }),
    b: Opt.flag({ short: "b" }),
    c: Opt.flag({ short: "c" }),
    mode: Opt.str({ short: "m", default: "slow" }),
    tags: Opt.strList({ short: "t" }),
  }),
  (f) => [
    Rule.conflicts(f.a, f.b),
    Rule.requires(isFast(f.mode), Rule.any(f.a, f.b)),
    Rule.iff(f.c, Rule.all(Rule.includes(f.tags, "x"), Rule.not(f.a))),
  ],
);
assert.deepEqual(parse(ruled, "-bc -mfast -tx"), { a: false, b: true, c: true, mode: "fast", tags: ["x"] });

function subject(error: W.ArgExtractErr): string | undefined {
  switch (error.kind) {
    case "NoSubcommandCalled":
      return error.commands.join();
    case "UnrecognizedSubcommand":
      return error.suggestion;
    case "MissingOption":
    case "OptionCanOnlyBeSetOnce":
    case "NoValueProvidedForOption":
    case "OptionDoesNotExpectValue":
      return error.option.long;
    case "InvalidOptionValue":
    case "InvalidParamValue": {
      const invalid: W.InvalidValue = error;
      return invalid.value;
    }
    case "MissingParam":
      return error.param.name;
    case "UnrecognizedShortArg":
    case "UnrecognizedLongArg": {
      const unknown: W.UnrecognizedArg & W.ErrorPlace = error;
      return `at ${unknown.index}`;
    }
    case "ExtraParamProvided":
      return error.value;
    case "RuleBroken":
    case "InvalidSource":
      return typeof error.reason;
    default:
      return undefined;
  }
}
const mistakes: [W.AnyBuilder, string, W.ArgExtractErr["kind"], string][] = [
  [nested, "", "NoSubcommandCalled", "item"],
  [nested, "itme", "UnrecognizedSubcommand", "item"],
  [login, "--user u", "MissingOption", "key"],
  [members.json, "--json --json", "OptionCanOnlyBeSetOnce", "json"],
  [members.width, "--width", "NoValueProvidedForOption", "width"],
  [members.json, "--json=x", "OptionDoesNotExpectValue", "json"],
  [members.width, "--width 256", "InvalidOptionValue", "256"],
  [commands, "add x", "InvalidParamValue", "x"],
  [commands, "add", "MissingParam", "n"],
  [members.json, "-z", "UnrecognizedShortArg", "at 0"],
  [members.json, "--json --zzz", "UnrecognizedLongArg", "at 1"],
  [members.json, "x", "ExtraParamProvided", "x"],
  [ruled, "-ab", "RuleBroken", "string"],
  [ruled, "-mfast", "RuleBroken", "string"],
  [ruled, "-c", "RuleBroken", "string"],
];
for (const [builder, line, kind, expected] of mistakes) {
  const cli = app(builder);
  const result: W.ArgParserResult<unknown> = cli.parser(words(line));
  assert.ok(result.kind === "IncorrectUsage", line);
  const [error] = result.errors;
  assert.deepEqual([error.kind, subject(error)], [kind, expected]);
  assert.ok([error].map(cli.formatError)[0] && [error].map(ErrorFormatter.formatArgExtractErr)[0]);
}

const twice = (long: string) => Cli.weave({ a: Opt.flag({ long }), b: Opt.flag({ long }) });
const definitions: [W.AnyBuilder, W.DefinitionMistake["kind"]][] = [
  [twice("same"), "OverlappingOptionNames"],
  [Opt.flag({ long: "Not Kebab" as string }), "InvalidLongFlagName"],
  [Opt.flag({ long: "help" as string }), "OverrodeSpecialHelpFlag"],
  [Opt.u8({ long: "size", default: 300 }), "InvalidDefault"],
];
for (const [builder, kind] of definitions) {
  const result = Cli.finish(builder, { name: "app" });
  assert.ok(!result.ok);
  const error: W.CliValidationErr = result.error;
  assert.deepEqual([error.kind, error.subcommandPath], [kind, ["app"]]);
  assert.ok(ErrorFormatter.formatCliValidationErr(error).includes(error.name));
  assert.throws(() => Cli.assertValid(result));
}
assert.equal(Validate.validateCli(Cli.finishWithoutValidating(twice("same"), { name: "app" }).config).ok, false);
