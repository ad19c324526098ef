import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { nested } from "../../support/definitions.js";
import { data, finish, kinds, message, parse } from "../../support/parse.js";

const empty = (name, settings = {}) => SubCmd.empty({ name, value: name, ...settings });

describe("names", () => {
  const cli = finish(
    SubCmd.required([
      empty("remove", { aliases: ["delete"], group: "Danger" }),
      empty("start", { fuzzy: 2 }),
      empty("state"),
      empty("gc", { deprecated: "It is automatic." }),
      SubCmd.finish(Opt.flag({ long: "trace" }), { name: "debug", hidden: true }),
    ]),
  );

  test.each([
    ["delete", "remove", []],
    ["strat", "start", ['Taking "strat" to mean "start".']],
    ["gc", "gc", ["The command gc is deprecated: It is automatic."]],
    ["debug", { name: "debug", args: false }, []],
  ])("%s is accepted", (line, value, warnings) => {
    expect(parse(cli, line)).toMatchObject({ data: value, warnings });
  });

  test("aliases are suggested, a tie is not accepted, and the hidden is never named", () => {
    expect(message(cli, "delet")).toContain("Did you mean delete?");
    expect(kinds(cli, "stat")).toEqual(["UnrecognizedSubcommand"]);
    for (const line of ["", "-h", "debgu", "--trace"]) expect(message(cli, line)).not.toContain("debug");
    expect(cli.help()).toMatch(/gc +\[deprecated: It is automatic\.\].*Danger:\n {2}remove, delete/s);
  });
});

describe("a default subcommand", () => {
  const status = SubCmd.finish(Cli.weave({ short: Opt.flag({ short: "s" }), out: Opt.maybeStr({ short: "o" }) }), {
    name: "status",
  });
  const cli = finish(SubCmd.required([status, empty("log")], { default: "status" }));

  test("is entered when none is named, and takes its options", () => {
    expect(data(cli, "")).toEqual({ name: "status", args: { short: false } });
    expect(data(cli, "-so log")).toEqual({ name: "status", args: { short: true, out: "log" } });
    expect(kinds(cli, "-o -s")).toEqual(["NoValueProvidedForOption"]);
    expect(message(cli, "-h")).toMatch(
      /^app\n.*\[command\].*status +\[default\].*Options of status, the default:\n {2}-s\n/s,
    );
  });

  test.each([
    ["-s log", "UnrecognizedShortArg", 'belongs to "status"'],
    ["log -s", "UnrecognizedShortArg", 'belongs to "status"'],
    ["-s status", "UnrecognizedShortArg", 'belongs after "status"'],
    ["lgo", "UnrecognizedSubcommand", "Did you mean log?"],
  ])("%s is a mistake", (line, kind, text) => {
    expect(kinds(cli, line)).toEqual([kind]);
    expect(message(cli, line)).toContain(text);
  });

  test("takes parameters and nested subcommands", () => {
    const run = SubCmd.finish(Param.strList({ name: "files" }), { name: "run" });
    const task = SubCmd.finish(SubCmd.required([run, empty("list")], { default: "run" }), { name: "task" });
    const deep = finish(SubCmd.required([task], { default: "task" }));
    expect(data(deep, "list").args).toBe("list");
    expect(data(deep, "a list").args).toEqual({ name: "run", args: ["a", "list"] });
    expect(data(deep, "-- task").args.args).toEqual(["task"]);
    expect(kinds(deep, "help zebra")).toEqual(["UnrecognizedSubcommand"]);
  });
});

test.each([
  ["help", ["app"]],
  ["help db migrate", ["app", "db", "migrate"]],
  ["db help migrate", ["app", "db", "migrate"]],
  ["help sync", ["app", "sync"]],
])("%s shows the help of %j", (line, subcommandPath) => {
  expect(parse(nested, line)).toEqual({ kind: "ShowHelp", subcommandPath });
});

test("help is built in only where it is free and a subcommand is required", () => {
  expect(kinds(nested, "help synk")).toEqual(["UnrecognizedSubcommand"]);
  expect(data(nested, "sync help").command.args.target).toBe("help");
  expect(data(finish(SubCmd.required([empty("help")])), "help")).toBe("help");
  expect(kinds(finish(SubCmd.optional([empty("start")])), "help")).toEqual(["UnrecognizedSubcommand"]);
});

test("helpOnEmpty shows help only when nothing follows the command", () => {
  const get = SubCmd.finish(Param.str({ name: "key" }), { name: "get", helpOnEmpty: true });
  const cli = finish(Cli.weave({ v: Opt.flag({ short: "v" }) }, { command: SubCmd.required([get]) }), {
    helpOnEmpty: true,
  });
  expect(parse(cli, "")).toEqual({ kind: "ShowHelp", subcommandPath: ["app"] });
  expect(parse(cli, "-v get")).toEqual({ kind: "ShowHelp", subcommandPath: ["app", "get"] });
  expect([...kinds(cli, "-v"), ...kinds(cli, "get -v")]).toEqual(["NoSubcommandCalled", "MissingParam"]);
});

test("onError replaces a sentence or passes it to the parent", () => {
  const on = (kind, sentence) => (error) => (error.kind === kind ? sentence : undefined);
  const get = SubCmd.finish(Param.str({ name: "key" }), { name: "get", onError: on("MissingParam", "Which key?\x07") });
  const cli = finish(SubCmd.required([get]), { onError: on("UnrecognizedShortArg", "No such letter.") });
  expect(parse(cli, "get -z --zebra").errors.map(cli.formatError)).toEqual([
    "No such letter.",
    "The argument --zebra was not recognized.",
    "Which key?\\x07",
  ]);
  expect(message(cli, "get")).toMatch(/^Error: Which key\?/);
});

describe("words that pass through", () => {
  const rest = Opt.rest({ name: "args", help: "For the script." });

  test("after -- they fill no parameter", () => {
    const cli = finish(Cli.weave({ rest }, { script: Param.str({ name: "script" }) }));
    expect(data(cli, "build -- -h -- x")).toEqual({ script: "build", rest: ["-h", "--", "x"] });
    expect(data(cli, "build").rest).toEqual([]);
    expect(kinds(cli, "-- build")).toEqual(["MissingParam"]);
    expect(cli.help()).toMatch(/<script> \[-- args\.\.\.\].*\[-- args\.\.\.\] {2}For the script/s);
  });

  test("endOfOptions acts like --", () => {
    const cli = finish(Cli.weave({ rest }, { script: Param.str({ name: "script", endOfOptions: true }) }));
    expect(data(cli, "build -h")).toEqual({ script: "build", rest: ["-h"] });
  });
});

test.each([
  ["alone", []],
  ["with its keyword written again", [Param.keyword("to")]],
])("listUntil %s ends at the keyword", (_, extra) => {
  const files = Param.listUntil({ name: "files", parser: Value.str, keyword: "to" });
  const cli = finish(Cli.weave({ files }, ...extra, { target: Param.str({ name: "target" }) }));
  expect(data(cli, "a b to to")).toEqual({ files: ["a", "b"], target: "to" });
  expect(data(cli, "to c")).toEqual({ files: [], target: "c" });
  expect(message(cli, "a b")).toContain('The word "to" is required.');
  expect(cli.usage()).toContain("[files...] to <target>");
});
