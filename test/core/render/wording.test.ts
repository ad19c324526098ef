// What help and errors say about awkward definitions. grammars.test.ts has the forms of real tools.
import { afterEach, expect, test, vi } from "vitest";
import { Cli, Help, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { renderManual } from "weaver-ts/manual";
import { argFiles } from "weaver-ts/node";
import { finish, message } from "../../support/parse.js";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["ENOSPC", 1, "Error: The output could not be written: ENOSPC.\n"],
  ["EPIPE", 0, ""],
])("help that meets %s exits with %i", (code, exitCode, said) => {
  const cli = finish(Cli.constant(0));
  let stderr = "";
  const writeSync = (fd, bytes) => {
    if (fd === 1) throw Object.assign(new Error(code), { code });
    stderr += new TextDecoder().decode(bytes);
    return bytes.length;
  };
  const exit = (status) => {
    throw new Error(`exit ${status}`);
  };
  const host = { env: {}, exit, stdout: { fd: 1 }, stderr: { fd: 2 }, getBuiltinModule: () => ({ writeSync }) };
  vi.stubGlobal("process", { ...process, ...host });
  expect(() => Cli.parseOrExit(cli, ["--help"])).toThrow(`exit ${exitCode}`);
  expect(stderr).toBe(said);
});

test.each([
  [" ", '" "'],
  ["\t", '"\\t"'],
  ["\n", '"\\n"'],
  ["", '""'],
  [",", '","'],
])("the value %j is shown as %s", (value, shown) => {
  const parser = Value.choice(["a", value]);
  const cli = finish(Opt.single({ long: "sep", parser, default: value }));
  expect(cli.help()).toContain(`[choices: a, ${shown}] [default: ${shown}]`);
  expect(message(cli, "--sep")).toContain(`needs a value. Expected a or ${shown}.`);
  expect(message(cli, "--sep zzzz")).toContain(`a or ${shown}`);
  expect(finish(Opt.strList({ long: "sep", default: [value, "a"] })).help()).toContain(`[default: ${shown}, a]`);
});

test("an author's colours take no width, and are dropped from plain text", () => {
  const page = (red, end, style) => {
    const text = `${`${red}warm${end} words `.repeat(20)}${red}${"x".repeat(90)}${end}\x07`;
    const cli = finish(Opt.flag({ long: "aa", help: text }), { description: text, banner: text });
    return [Help.helpText(cli.config, [], style), renderManual(cli, { format: style === "color" ? "ansi" : "plain" })];
  };
  const bare = page("", "", "plain");
  expect(page("\x1b[31m", "\x1b[0m", "plain")).toEqual(bare);
  for (const [at, text] of page("\x1b[31m", "\x1b[0m", "color").entries()) {
    expect(text.split("\x1b[31mwarm")).toHaveLength(61);
    expect(text.replaceAll("\x1b", "␛").replace(/␛\[[\d;]*m/g, "")).toBe(bare[at]);
    expect(text).toContain("\\x07");
  }
});

test("a colour that is left open ends with its text", () => {
  const cli = finish(Cli.constant(0), { description: "\x1b[31mred" });
  expect(Help.helpText(cli.config, [], "color")).toContain("\x1b[31mred\x1b[0m\n");
});

test.each(["/usr", "C:\\Users", "~/x"].map((start) => start + "x".repeat(100)))("a long path stays whole", (path) => {
  expect(
    finish(Opt.str({ long: "at", default: path, help: `See ${path}` }))
      .help()
      .split(path),
  ).toHaveLength(3);
});

test("hidden commands leave no empty list", () => {
  const cli = finish(SubCmd.required([SubCmd.empty({ name: "secret", hidden: true })]));
  expect(message(cli, "")).toContain("A command is required.\n");
  expect(message(cli, "zzzzz")).toContain('"zzzzz" was not recognized.\n');
});

test("a deprecated command's page says so", () => {
  const cli = finish(SubCmd.required([SubCmd.empty({ name: "old", deprecated: "Use new." })]));
  expect(message(cli, "old -h")).toContain("This command is deprecated: Use new.");
});

test.each([
  [Opt.str({ long: "aa" }), "--aa STR    [required]\n"],
  [Opt.strList({ long: "aa" }), "--aa STR    [repeatable]\n"],
  [Opt.count({ long: "aa" }), "[repeatable]\n"],
  [Opt.maybeStr({ long: "aa" }), "--aa STR\n"],
  [Opt.oneOf({ a: Opt.str({ long: "aa" }), b: Opt.str({ long: "bb" }) }), "--aa STR\n"],
])("marks, case %#", (field, row) => {
  expect(finish(field).help().replace(/ +/g, " ")).toContain(row.replace(/ +/g, " "));
});

const withExample = (line) => {
  const run = SubCmd.finish(Cli.weave({ out: Opt.maybeStr({ long: "out" }) }, { file: Param.str({ name: "file" }) }), {
    name: "run",
  });
  return Cli.finish(SubCmd.required([run]), { name: "app", examples: [line] }).error?.cause?.kind;
};

test.each([
  ["app run --out <file> <input file>", undefined],
  ["app run --out $(dirname $(git rev-parse --git-dir | head -n 1))/x `ls -t`", undefined],
  ['app run --out "$(echo "a b")" <(sort -r x)', undefined],
  ["app <command> --help", undefined],
  ["app run x <in.txt 2>err.txt", undefined],
  ['eval "$(app run x)"', undefined],
  ["cd $(app run --bad)", "UnrecognizedLongArg"],
  ["app run <a> <b>", "ExtraParamProvided"],
  ["app run <a> --bad", "UnrecognizedLongArg"],
  ["app run --out <in.txt >out.txt", "NoValueProvidedForOption"],
])("the example %s", (line, kind) => {
  expect(withExample(line)).toBe(kind);
});

const { all, any, not, requires, conflicts, iff, equals, includes } = Rule;

test.each([
  [(f) => requires(all(f.x, f.y), f.z), "-x and -y together require -z."],
  [(f) => requires(f.x, any(f.y, f.z), f.m), "-x requires (-y or -z) and -m."],
  [(f) => requires(not(equals(f.m, "a")), f.x), 'If -m is not set to "a", -x must be given.'],
  [
    (f) => requires(f.x, not(includes(f.t, "a")), f.y),
    'If -x is given, -t must not be given with "a" and -y must be given.',
  ],
  [(f) => not(all(f.x, f.y)), "-x and -y cannot be used together."],
  [(f) => not(any(f.x, f.y)), "-x must not be given and -y must not be given."],
  [(f) => any(not(f.x), all(f.y, f.z)), "-x must not be given or (-y must be given and -z must be given)."],
  [(f) => iff(f.x, not(f.y)), "-x must be given if, and only if, -y is not given."],
  [(f) => iff(f.x, all(f.y, f.z)), "-x and (-y and -z) must be used together or not at all."],
  [(f) => conflicts(f.x, not(f.y)), "Only one of these can hold: -x is given; -y is not given."],
  [(f) => requires(f.x, requires(f.y, f.z)), 'If -x is given, "-y requires -z." must be met.'],
])("rule %#: $1", (define, sentence) => {
  const [x, y, z] = ["x", "y", "z"].map((short) => Opt.flag({ short }));
  const fields = Cli.weave({ x, y, z, m: Opt.maybeStr({ short: "m" }), t: Opt.strList({ short: "t" }) });
  expect(finish(Cli.rules(fields, (f) => [define(f)])).config.rules[0].text).toBe(sentence);
});

test("a plugin that is given twice has one note", () => {
  const cli = finish(Cli.constant(0), { plugins: [argFiles(), argFiles()] });
  expect(cli.help().split("@PATH")).toHaveLength(2);
});
