import { describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, SubCmd, Value } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { complete } from "weaver-ts/completion";
import { configFile } from "weaver-ts/node";
import { data, finish, kinds, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { write } = scratch();
const command = (name, ...groups) => SubCmd.finish(Cli.weave(...groups), { name });
const commands = [
  command("clean"),
  command("build", {
    jobs: Opt.maybeU8({ long: "jobs", env: "JOBS" }),
    tags: Opt.strList({ short: "t", variadic: true }),
  }),
  command(
    "run",
    { loud: Opt.flag({ short: "v", shadows: true }) },
    { name: Param.str({ name: "name" }) },
    { rest: Param.strList({ name: "rest" }) },
  ),
  command(
    "copy",
    { from: Param.leading({ name: "from", parser: Value.str, min: 1 }) },
    { to: Param.str({ name: "to" }) },
  ),
  command("pair", {
    pairs: Grammar.many(Cli.weave({ a: Param.str({ name: "a" }), b: Param.str({ name: "b" }) }), { name: "pair" }),
  }),
  SubCmd.lazy({ name: "late", build: () => command("late", { n: Param.u8({ name: "n" }) }) }),
];
const make = finish(Cli.weave({ verbose: Opt.flag({ short: "v" }) }, { steps: Grammar.chain(commands) }), {
  plugins: [configFile({ option: "config" })],
});
const steps = (line, env?) =>
  data(make, line, env)
    .steps.map(
      ({ name, args }) =>
        `${name}(${Object.values(args)
          .filter((each) => `${each ?? ""}`)
          .map((each) => JSON.stringify(each))})`,
    )
    .join(" ");

describe("Grammar.chain", () => {
  test.each([
    ["clean build --jobs 2 build clean", "clean() build(2) build() clean()"],
    ["build -t a b clean", 'build(["a","b"]) clean()'],
    ["build -t clean clean", 'build(["clean"]) clean()'],
    ["run clean a b build", 'run(false,"clean",["a","b"]) build()'],
    ["run a -- clean", 'run(false,"a",["clean"])'],
    ["copy a clean clean copy a b c", 'copy(["a"],"clean") clean() copy(["a","b"],"c")'],
    ["pair a clean clean", 'pair([{"a":"a","b":"clean"}]) clean()'],
    ["late 1 clean late 2", "late(1) clean() late(2)"],
  ])("%s is %s", (line, expected) => expect(steps(line)).toBe(expected));

  test("a name that a command has shadowed is its parent's again after it", () => {
    expect(data(make, "run -v a clean").verbose).toBe(false);
    expect(data(make, "run a clean -v").verbose).toBe(true);
  });

  test("each use of a command has its variables and its table", () => {
    expect(steps("build build --jobs 2 build", { JOBS: "1" })).toBe("build(1) build(2) build(1)");
    const config = write("a.json", '{ "build": { "jobs": 3 } }');
    expect(steps(["build", "clean", "build", "--config", config])).toBe("build(3) clean() build(3)");
  });

  test.each([
    ["", /A command is required/],
    ["clean biuld --jobs 1", /"biuld" was not recognized. Did you mean build\?/],
    ["build --jobs x clean", /^Error: build: The value "x".*Usage:\n {2}app build/s],
    ["build clean --jobs 1", /It belongs to "build"/],
    ["clean run", /<name> is required/],
  ])("%j is a mistake", (line, sentence) => {
    expect(message(make, line)).toMatch(sentence);
    expect(kinds(make, line)).toHaveLength(1);
  });

  test("a wrong variable is one mistake, and is excused only if no use needs it", () => {
    expect(kinds(make, "build build build", { JOBS: "x" })).toEqual(["InvalidOptionValue"]);
    const set = Opt.oneOf({ all: Opt.flag({ short: "a" }), n: Opt.u8({ short: "n", env: "N" }) });
    const cli = finish(Grammar.chain([command("go", { set })]));
    expect(data(cli, "go -a go -a", { N: "x" })).toHaveLength(2);
    for (const line of ["go -a go", "go go -a"]) expect(kinds(cli, line, { N: "x" })).toEqual(["InvalidOptionValue"]);
  });

  test("a form's spare word is not passed on by a later command", () => {
    const one = command("one", { form: Grammar.oneOf({ file: Param.str({ name: "file" }) }) });
    const cli = finish(Grammar.chain([one, command("pass", { others: Opt.unknown({ name: "others" }) })]));
    expect(kinds(cli, "one a b pass")).toEqual(["ExtraParamProvided"]);
  });

  test("min is the fewest commands", () => {
    expect(data(finish(Grammar.chain(commands, { min: 0 })), "")).toEqual([]);
    expect(message(finish(Grammar.chain(commands, { min: 2 })), "clean")).toContain("at least 2 commands, but found 1");
  });

  test("help is that of the last command, and completion goes on once a command is whole", async () => {
    expect(make.usage()).toBe("Usage:\n  app [options] <command...>");
    expect(parse(make, "clean build --help").subcommandPath).toEqual(["app", "build"]);
    const offers = async (...words) => (await complete(make, words)).map(({ value }) => value);
    expect(await offers("build", "cl")).toEqual(["clean"]);
    expect(await offers("late", "cl")).toEqual([]);
  });

  test.each([
    [
      Grammar.chain([SubCmd.finish(SubCmd.required(commands), { name: "all" })]),
      "is in a chain, so it cannot have subcommands",
    ],
    [Cli.weave({ steps: Grammar.chain(commands) }, { file: Param.str({ name: "file" }) }), "<file> cannot follow"],
    [Grammar.chain(commands, { min: -1 }), "whole numbers"],
  ])("definition %# is refused", (builder, sentence) => expect(() => finish(builder)).toThrow(sentence));
});

describe("an app with chain", () => {
  async function run(line, settings = {}) {
    const log = [];
    const app = App.create({
      context: () => log.push("open"),
      cleanup: () => log.push("close"),
      around: (next, { path }) => log.push(path.join(".")) && next(),
    });
    const each = (name, run) => app.command(Opt.maybeU8({ short: "n" }), { name, run });
    const all = [
      each("ok", (n) => n),
      each("fail", () => Promise.reject(new CliError("No.", { usage: true }))),
      each("set", () => Object.assign(process, { exitCode: 4 }).exitCode),
    ];
    const outcome = await app
      .finish(all, { name: "a", chain: true, ...settings })
      .test(line.split(" ").filter(Boolean));
    return { ...outcome, log: log.join(" ") };
  }

  test.each([
    ["ok ok -n 2", { log: "open a.ok a.ok close", exitCode: 0, result: 2 }],
    ["ok fail ok", { log: "open a.ok a.fail close", exitCode: 2, stderr: expect.stringContaining("a fail [options]") }],
    ["set ok", { log: "open a.set close", exitCode: 4 }],
    ["ok ok -n x", { log: "", exitCode: 2 }],
  ])("%s", async (line, expected) => expect(await run(line)).toMatchObject(expected));

  test("the default runs if the line names none, and may be followed", async () => {
    expect((await run("", { default: "ok" })).log).toBe("open a.ok close");
    expect((await run("set", { default: "ok" })).log).toBe("open a.set close");
  });
});

describe("the tables of a chain's commands, on an option that they inherit", () => {
  const steps = Grammar.chain(["build", "push"].map((name) => SubCmd.empty({ name })));
  const ship = finish(Cli.weave({ region: Opt.maybeStr({ long: "region" }) }, { steps }), {
    plugins: [configFile({ option: "config" })],
  });
  const line = (table, words) => ["--config", write("ship.json", JSON.stringify(table)), ...words.split(" ")];
  const [us, eu] = [{ region: "us" }, { region: "eu" }];

  test.each([
    [{ build: us, push: eu }, "push push", "eu"],
    [{ build: us, push: us }, "build push", "us"],
    [{ ...us, build: us }, "build push", "us"],
    [{ build: us, push: eu }, "--region asia build push", "asia"],
  ])("%j with %s give %s", (table, words, region) => expect(data(ship, line(table, words)).region).toBe(region));

  test.each([[{ build: us, push: eu }], [{ build: us }], [{ ...eu, build: us }]])("%j are refused", (table) => {
    expect(message(ship, line(table, "push build"))).toMatch(/build\.region.*share this option/s);
  });
});
