import { describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Result, Rule, SubCmd } from "weaver-ts";
import { data, finish, kinds, message, parse } from "../../support/parse.js";

const flag = (long, settings = {}) => Opt.flag({ long, env: long.toUpperCase(), ...settings });
const sentences = (cli, line, env) => parse(cli, line, env).errors?.map(cli.formatError) ?? [];

describe("option sets", () => {
  const server = Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.u16({ long: "port", default: 80 }) });
  const members = { json: flag("json"), level: Opt.u8({ long: "level", default: 1 }), server };
  const one = finish(Opt.oneOf(members));
  const maybe = finish(Opt.maybeOneOf(members));
  const both = finish(Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) })));

  test.each([
    [one, "--json", {}, { name: "json", value: true }],
    [one, "", { JSON: "1" }, { name: "json", value: true }],
    [one, "--level 1", { JSON: "0" }, { name: "level", value: 1 }],
    [one, "--host h", {}, { name: "server", value: { host: "h", port: 80 } }],
    [one, "--level 2", { JSON: "1" }, { name: "level", value: 2 }],
    [finish(Opt.together(flag("tty", { negatable: true, default: true }))), "--no-tty", {}, false],
    [
      finish(Opt.oneOf({ a: Opt.u8({ short: "a", env: "A" }), b: flag("bb") })),
      "--bb",
      { A: "x" },
      { name: "b", value: true },
    ],
    [finish(Opt.maybeOneOf({ tty: flag("tty", { negatable: true }) })), "--no-tty", {}, { name: "tty", value: false }],
    [maybe, "", {}, undefined],
    [both, "", {}, undefined],
    [both, "--key k --user u", {}, { user: "u", key: "k" }],
  ])("case %# parses", (cli, line, env, value) => {
    expect(data(cli, line, env)).toEqual(value);
  });

  test.each([
    [one, "", {}, "One of --json, --level or --host is required."],
    [maybe, "--json --port 1", {}, "--port cannot be used with --json."],
    [
      finish(Opt.oneOf({ a: flag("aa"), b: flag("bb") })),
      "",
      { AA: "1", BB: "1" },
      "Environment variable AA, Environment variable BB: --aa cannot be used with --bb.",
    ],
    [
      one,
      "",
      { JSON: "x" },
      'Environment variable JSON: The value "x" for --json is invalid: expected 1, true, yes or on, or 0, false, no or off.',
    ],
    [one, "--port 1", {}, "The option --host is required with --port."],
    [both, "--user u", {}, "The option --key is required with --user."],
    [one, "--jsno", {}, "The argument --jsno was not recognized. Did you mean --json?"],
  ])("case %# is one mistake", (cli, line, env, sentence) => {
    expect(sentences(cli, line, env)).toEqual([sentence]);
  });

  test("usage shows them, also nested", () => {
    expect(one.usage()).toContain("app (--json | --level NUM | --host STR [--port NUM]) [options]");
    expect(both.usage()).toContain("app [--user STR --key STR] [options]");
    const inner = Opt.oneOf({ aa: flag("aa"), bb: flag("bb", { hidden: true }), cc: flag("cc") });
    const nested = finish(Opt.maybeOneOf({ dd: flag("dd"), group: Cli.weave({ ee: flag("ee"), inner }) }));
    expect(nested.usage()).toContain("[--dd | [--ee] (--aa | --cc)]");
    expect(data(nested, "--dd").name).toBe("dd");
    expect(sentences(nested, "--ee")).toEqual(["One of --aa or --cc is required."]);
  });
});

describe("rules", () => {
  const fields = Cli.weave(
    Cli.weave({ a: flag("aa"), b: flag("bb", { negatable: true }) }),
    { c: flag("cc"), mode: Opt.str({ long: "mode", default: "dev" }), tags: Opt.u8List({ long: "tag" }) },
    { file: Param.maybeStr({ name: "file" }) },
  );
  const ruled = (define) => finish(Cli.rules(fields, (f) => [define(f)]));

  test.each([
    [
      (f) => Rule.requires(f.a, f.b, f.file),
      ["", "--bb", "--aa --bb x"],
      "--aa --bb",
      "--aa requires --bb and <file>.",
    ],
    [(f) => Rule.requires(f.a, f.mode), ["--aa --mode dev"], "--aa", "--aa requires --mode."],
    [(f) => Rule.conflicts(f.a, f.b), ["--aa", "--aa --bb --no-bb"], "--aa --bb", "--aa cannot be used with --bb."],
    [(f) => Rule.conflicts(f.a, f.b, f.c), ["--cc"], "--aa --cc", "Only one of --aa, --bb and --cc can be used."],
    [(f) => Rule.iff(f.a, f.b), ["", "--aa --bb"], "--bb", "--aa and --bb must be used together or not at all."],
    [
      (f) => Rule.requires(Rule.equals(f.mode, "dev"), f.a),
      ["--mode x", "--aa"],
      "",
      '--mode set to "dev" requires --aa.',
    ],
    [(f) => Rule.not(Rule.includes(f.tags, 2)), ["--tag 1"], "--tag 1 --tag 2", '--tag including "2" cannot be used.'],
    [(f) => Rule.any(f.a, Rule.all(f.b, f.c)), ["--aa", "--bb --cc"], "--bb", "--aa or (--bb and --cc) is required."],
    [(f) => Rule.requires(f.a, Rule.not(f.b)), ["--aa"], "--aa --bb", "If --aa is given, --bb must not be given."],
  ])("%s", (define, right, wrong, sentence) => {
    const cli = ruled(define);
    for (const line of right) expect(sentences(cli, line)).toEqual([]);
    expect(sentences(cli, wrong)).toEqual([sentence]);
    expect(cli.help()).toContain(`Rules:\n  ${sentence}`);
    expect(JSON.parse(JSON.stringify(cli.config))).toStrictEqual(cli.config);
  });

  test("a false flag from the environment is not given, and a true one is named", () => {
    const cli = ruled((f) => Rule.conflicts(f.a, f.b));
    expect(kinds(cli, "--bb", { AA: "0" })).toEqual(["SuccessfullyParsed"]);
    expect(message(cli, "x --bb", { AA: "1" })).toContain(
      "variable AA: --aa cannot be used with --bb.\n\n  app x --bb\n        ^^^^",
    );
  });

  test("a rule is reported beside other mistakes, but not for a value that is at fault", () => {
    expect(
      kinds(
        ruled((f) => Rule.conflicts(f.a, f.b)),
        "--aa --bb --tag x",
      ),
    ).toEqual(["RuleBroken", "InvalidOptionValue"]);
    expect(
      kinds(
        ruled((f) => Rule.includes(f.tags, 1)),
        "--tag x",
      ),
    ).toEqual(["InvalidOptionValue"]);
  });

  test("a rule sees the mapped value, and the mapper runs once", () => {
    const check = vi.fn((text) => (text ? Result.ok(text.length) : Result.err("It is empty.")));
    const size = Cli.tryMap(Opt.str({ short: "s" }), check);
    const cli = finish(
      Cli.rules(Cli.weave({ size }), (f) => [Rule.equals(f.size, 2), Rule.not(Rule.equals(f.size, 3))]),
    );
    expect(data(cli, "-s ab")).toEqual({ size: 2 });
    expect(check).toHaveBeenCalledTimes(1);
    expect(sentences(cli, "-s=")).toEqual(["It is empty."]);
    expect(kinds(cli, "")).toEqual(["MissingOption"]);
  });

  test("a rule can name the subcommand field", () => {
    const command = SubCmd.optional([SubCmd.empty({ name: "up", value: "up" })]);
    const cli = finish(Cli.rules(Cli.weave({ a: flag("aa") }, { command }), (f) => [Rule.iff(f.a, f.command)]));
    expect([...kinds(cli, "--aa up"), ...kinds(cli, "up")]).toEqual(["SuccessfullyParsed", "RuleBroken"]);
  });

  test("rules can be added twice, but not after a map, and a secret value stays out of them", () => {
    const keyed = Cli.weave({ a: flag("aa"), key: Opt.maybeStr({ long: "key", secret: true }) });
    const once = Cli.rules(keyed, (f) => [Rule.not(Rule.equals(f.key, "hunter2"))]);
    const twice = finish(Cli.rules(once, (f) => [Rule.requires(f.key, f.a)]));
    expect(sentences(twice, "--key hunter2")).toEqual(['--key set to "***" cannot be used.', "--key requires --aa."]);
    expect(() => finish(Cli.rules(Cli.map(keyed, Object), (f) => [f.a]))).toThrow("before any map");
    expect(() => Cli.rules(keyed, (f) => [Rule.equals(Rule.not(f.a), true)])).toThrow("needs a field");
    expect(() => Cli.rules(keyed, () => [Rule.not("a")])).toThrow("A rule is made of");
  });

  test("help leaves out a rule that names a hidden option", () => {
    const pair = Cli.weave({ a: flag("aa"), b: flag("bb", { hidden: true }) });
    expect(finish(Cli.rules(pair, (f) => [Rule.conflicts(f.a, f.b)])).help()).not.toContain("--bb");
  });

  test("the rules of an unused member do not apply", () => {
    const group = Cli.rules(Cli.weave({ a: flag("aa"), b: flag("bb") }), (f) => [Rule.all(f.a, f.b)]);
    const cli = finish(Opt.oneOf({ group, c: flag("cc") }));
    expect([sentences(cli, "--cc"), sentences(cli, "--aa")]).toEqual([[], ["--aa and --bb are required."]]);
  });
});
