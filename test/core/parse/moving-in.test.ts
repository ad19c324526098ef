// What the core has for a tool that must keep the lines of another library.
import { describe, expect, test } from "vitest";
import { Cli, Grammar, Name, Opt, Rule, SubCmd } from "weaver-ts";
import { App } from "weaver-ts/app";
import { complete } from "weaver-ts/completion";
import { Inspect } from "weaver-ts/inspect";
import { renderManual } from "weaver-ts/manual";
import { configFile, envFile } from "weaver-ts/node";
import { z } from "zod";
import { data, finish, kinds, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { write } = scratch();
const plugins = [configFile({ option: "config" }), envFile({ option: "dotenv" })];
const config = (value) => ["--config", write("a.json", JSON.stringify(value))];
const breaks = (before, after) => Inspect.diff(before.config, after.config).filter(({ breaking }) => breaking);

test.each([
  ["", {}, undefined],
  ["--color", {}, true],
  ["--no-color", {}, false],
  ["", { COLOR: "0" }, false],
])("Opt.maybeFlag: %j with %j is %s", (line, env, value) => {
  expect(data(finish(Opt.maybeFlag({ long: "color", negatable: true, env: "COLOR" })), line, env)).toBe(value);
});

describe("Opt.orFalse", () => {
  const fields = Cli.weave({
    base: Opt.orFalse(Opt.single({ long: "base", parser: z.string().default("/") })),
    tags: Opt.orFalse(Opt.strList({ long: "tag", max: 2 })),
    deep: Opt.flag({ long: "deep" }),
  });
  const cli = finish(
    Cli.rules(fields, (f) => [Rule.requires(f.deep, f.base)]),
    { plugins },
  );

  test.each([
    ["", { base: "/", tags: [] }],
    ["--base a --no-base --tag a --no-tag", { base: false, tags: false }],
    ["--no-base --base a --base b --no-tag --tag b", { base: "b", tags: ["b"] }],
  ])("%j is %j", (line, value) => expect(data(cli, line)).toMatchObject(value));

  test("a config's false is false, and its empty list a list", () => {
    expect(data(cli, config({ base: false, tag: false }))).toMatchObject({ base: false, tags: false });
    expect(data(cli, config({ base: "false", tag: [] }))).toMatchObject({ base: "false", tags: [] });
  });

  test("help lists the no- form, which a rule takes as not given", () => {
    expect(cli.help()).toContain("--[no-]base STR");
    expect(kinds(cli, "--deep --no-base")).toEqual(["RuleBroken"]);
    expect(finish(Opt.maybeStr({ long: "base", negatable: true })).help()).not.toContain("no-");
  });

  test.each([
    [Opt.flag({ long: "aa" }), "needs one option that takes a value"],
    [Cli.map(Opt.str({ long: "aa" }), String), "is not mapped"],
    [Opt.str({ short: "a" }), "needs a long name"],
  ])("case %# is refused", (option, sentence) => expect(() => finish(Opt.orFalse(option))).toThrow(sentence));
});

describe("unlisted", () => {
  const tool = (unlisted, names) =>
    finish(
      Cli.weave(
        { dry: Opt.flag({ long: "dry-run", negatable: true, unlisted }) },
        {
          command: SubCmd.optional([
            SubCmd.lazy({ name: "remove", unlisted: names, build: () => SubCmd.empty({ name: "remove" }) }),
          ]),
        },
      ),
      { plugins },
    );
  const cli = tool(["n", "pretend", Name.exact("--dryRun")], ["zap"]);

  test.each([
    ["-n zap", true],
    ["--dryRun zap", true],
    ["--pretend --no-pretend zap", false],
    [["--config", write("unlisted.json", '{ "pretend": true, "zap": {} }'), "zap"], true],
  ])("%j works in silence", (line, dry) => {
    expect(parse(cli, line)).toMatchObject({ data: { dry, command: { name: "remove" } }, warnings: [] });
  });

  test("is never shown or suggested", async () => {
    const offered = (await Promise.all([["--p"], ["z"]].map((words) => complete(cli, words)))).flat();
    const texts = [
      cli.help(),
      renderManual(cli, { format: "markdown" }),
      message(cli, "--pretnd"),
      message(cli, config({ pretnd: 1 })),
    ];
    expect([offered, texts.filter((text) => /pretend|dryRun|zap/.test(text))]).toEqual([[], []]);
  });

  test("must not clash, and breaks when it goes", async () => {
    expect(() => tool(["h"], [])).toThrow("already shows the help");
    expect(() => tool([], ["remove"])).toThrow("two subcommands");
    expect(
      breaks(await Cli.loadAll(tool(["pretend"], ["zap"])), await Cli.loadAll(tool([], []))).length,
    ).toBeGreaterThan(1);
  });
});

test("the built-in flags take aliases", () => {
  const cli = finish(Cli.weave(), {
    version: "1",
    helpFlag: { long: "help", aliases: ["?"] },
    versionFlag: { short: "v", aliases: ["V"] },
  });
  expect([kinds(cli, "-?"), kinds(cli, "-V")]).toEqual([["ShowHelp"], ["ShowVersion"]]);
  expect(cli.help()).toContain("-?, --help");
});

test("usageExitCode is a program's code for a mistake, and not an outcome's", async () => {
  const program = App.single(Cli.weave(), { name: "a", usageExitCode: 64, run() {} });
  expect([(await program.test(["x"])).exitCode, (await program.test(["-h"])).exitCode]).toEqual([64, 0]);
  expect(Cli.parseOrDisplayMessage(program.cli, ["x"]).exitCode).toBe(2);
  expect(renderManual(program.cli, { format: "markdown" })).toContain("64");
  expect(breaks(finish(Cli.weave()), finish(Cli.weave(), { usageExitCode: 1 }))).toHaveLength(1);
  for (const usageExitCode of [0, 256, 1.5]) expect(() => finish(Cli.weave(), { usageExitCode })).toThrow("1 to 255");
});

describe("envPrefix", () => {
  const own = Cli.weave({
    dry: Opt.flag({ long: "dry-run" }),
    out: Opt.maybeStr({ long: Name.exact("--outDir") }),
    named: Opt.maybeStr({ long: "named", env: "OTHER" }),
    hosts: Grammar.many(Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.maybeU8({ long: "port" }) }), {
      name: "server",
      starts: "host",
    }),
  });
  const late = SubCmd.lazy({ name: "go", build: () => SubCmd.finish(Opt.u8({ long: "level" }), { name: "go" }) });
  const fields = Cli.weave(own, { command: SubCmd.optional([late]) });
  const cli = finish(fields, { envPrefix: "APP", plugins });
  const env = { APP_DRY_RUN: "1", APP_OUT_DIR: "o", APP_NAMED: "no", APP_LEVEL: "3", APP_PORT: "1", APP_HELP: "1" };

  test("gives each long option a variable, in any command", () => {
    expect(data(cli, "--host a go", env)).toEqual({
      dry: true,
      out: "o",
      hosts: [{ host: "a" }],
      command: { name: "go", args: 3 },
    });
    expect(data(cli, ["--dotenv", write(".env", "APP_OUT_DIR=f")]).out).toBe("f");
    expect(data(finish(fields), "", env).dry).toBe(false);
  });

  test("is told by help and mistakes", () => {
    expect(cli.help().match(/env: \w+/g)).toEqual(["env: APP_DRY_RUN", "env: APP_OUT_DIR", "env: OTHER"]);
    expect(cli.help(["app", "go"])).toContain("[env: APP_LEVEL]");
    expect(message(cli, "go")).toContain("or set APP_LEVEL");
    expect(breaks(finish(own, { envPrefix: "APP" }), finish(own, { envPrefix: "NEW_" }))).toHaveLength(2);
    expect(() => finish(own, { envPrefix: "my-app" })).toThrow("letters, digits and underscores");
  });
});
