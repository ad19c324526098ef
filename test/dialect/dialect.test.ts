// How a dialect goes with the rest of the library. compat/test/dialects.test.js compares each with its library.
import { describe, expect, test } from "vitest";
import { Cli, Grammar, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { complete, standaloneBash } from "weaver-ts/completion";
import { dialect } from "weaver-ts/dialect";
import { Inspect } from "weaver-ts/inspect";
import { argFiles } from "weaver-ts/node";
import { holdsSecret } from "../../src/inside.js";
import { bytes, data, finish, kinds, message, parse } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

const { write } = scratch();
const NAMES = ["commander", "yargs", "cac"];

const own = Cli.weave(
  {
    force: Opt.maybeFlag({ short: "f", long: "force" }),
    dry: Opt.flag({ long: "dry-run", negatable: true }),
    out: Opt.maybeStr({ short: "o", long: Name.exact("--outDir") }),
    jobs: Opt.maybeInt({ short: "j", long: "jobs" }),
    tags: Opt.strList({ short: "t", long: "tag", variadic: true }),
    host: Opt.maybeStr({ long: "host", implicit: "any", detached: true }),
    size: Opt.maybe({ long: "size", parser: Value.tuple([Value.int, Value.int]) }),
    key: Opt.maybeStr({ short: "k", long: "api-key", secret: true }),
  },
  { files: Param.strList({ name: "files" }) },
);

function tool(name, { lazy, fallback, ...settings } = {}) {
  const commands = ["build", "serve"].map((each) => {
    const build = () => SubCmd.finish(own, { name: each, mapper: (args) => ({ ...args, command: each }) });
    return lazy ? SubCmd.lazy({ name: each, build }) : build();
  });
  const root = { verbose: Opt.count({ short: "v", long: "verbose" }), mode: Opt.maybeStr({ short: "m" }) };
  const fields = Cli.weave(root, { below: SubCmd.required(commands, { default: fallback }) });
  const flat = Cli.map(fields, ({ below, ...rest }) => ({ ...rest, ...below }));
  return finish(flat, { version: "1", plugins: name ? [dialect(name), argFiles()] : [argFiles()], ...settings });
}

describe.each([false, true])("with lazy commands: %s", (lazy) => {
  test.each([
    ["commander", "build -o -f", { out: "-f", force: undefined }],
    ["commander", "build -o -- -o=x", { out: "=x" }],
    ["commander", "build -o --help", { out: "--help" }],
    ["commander", "build --tag=a b -tc d", { tags: ["a", "c"], files: ["b", "d"] }],
    ["commander", "build -t a -v -m x b -f c", { tags: ["a", "b"], verbose: 1, mode: "x", files: ["c"] }],
    ["commander", "build -o -v x", { out: "x", verbose: 1 }],
    ["commander", "-- build -f", { command: "build", files: ["-f"] }],
    ["yargs", "build --dryRun --out-dir=a --o b", { dry: true, out: "b" }],
    ["yargs", "build --dry-run --no-dryRun --no-force", { dry: false, force: false }],
    ["yargs", "build --force false true", { force: false, files: ["true"] }],
    ["yargs", "build -f=0 --dry-run=true", { force: false, dry: true }],
    ["yargs", "build --tag=a b -t5 c", { tags: ["a", "b", "5"], files: ["c"] }],
    ["yargs", "build --tag -f --tag", { tags: [], force: true }],
    ["yargs", "build -v true --verbose=true", { verbose: 2, files: [] }],
    ["yargs", "--size 1 2 -f false -v --outDir serve build", { size: [1, 2], force: false, command: "build" }],
    ["yargs", "-fm a -m b -vo x build -o y", { force: true, mode: "b", verbose: 1, out: "y" }],
    ["cac", "--force build a", { force: true, files: ["a"] }],
    ["cac", "--host -v build a", { host: "any", files: ["a"] }],
    ["cac", "build --outDir= a --force=false -- --dryRun", { out: "a", force: false, files: ["--dryRun"] }],
  ])("%s reads %j", (name, line, value) => {
    expect(parse(tool(name, { lazy }), line)).toMatchObject({ data: value, warnings: [] });
  });

  test.each([
    ["commander", "-f build", { command: "serve", files: ["build"] }],
    ["yargs", "-f build", { command: "serve", files: ["build"] }],
    ["yargs", "--tag a b", { command: "serve", tags: ["a", "b"] }],
    ["cac", "-f build", { command: "build", files: [] }],
    ["cac", "--host build", { command: "serve", host: "build" }],
    ["cac", "-f a build", { command: "serve", files: ["a", "build"] }],
    ["cac", "-o a build", { command: "build", out: "a" }],
  ])("with a default subcommand, %s reads %j", (name, line, value) => {
    expect(data(tool(name, { lazy, fallback: "serve" }), line)).toMatchObject(value);
  });

  test.each([
    ["commander", "build -o -v", "needs a value"],
    ["commander", "build -o -m", "needs a value"],
    ["commander", "build --dryRun", "--dryRun was not recognized"],
    ["yargs", "build -o --dryRun", "If --dryRun is the value"],
    ["yargs", "build -o --version", "needs a value"],
    ["yargs", "-o -v build a", "needs a value"],
    ["cac", "build --dryRun=1", "The flag --dryRun takes no value but true or false."],
    ["yargs", "build --no-outDir", "--no-outDir was not recognized"],
    ["yargs", "build --no-help", "--no-help was not recognized"],
    ["cac", "build -f=0", "The flag -f takes no value but true or false."],
    ["cac", "build -of", "needs a value"],
  ])("%s refuses %j", (name, line, sentence) => expect(message(tool(name, { lazy }), line)).toContain(sentence));

  test("carets are under the words as typed", () => {
    expect(message(tool("cac", { lazy }), "--jobs x -v build --dryRun=1")).toContain(
      "  app --jobs x -v build --dryRun=1\n             ^          ^^^^^^^^^^\n",
    );
  });

  test.each(
    ["--apiKey=QZXW", "--apiKey QZXW", "--apiKeyQZXW", "--apiKey:QZXW", "--k=QZXW", "-vfk=QZXW", "-fk QZXW", "-kQZXW"]
      .flatMap((secret) => [`${secret} build`, `build ${secret}`, `build --apiKey=QZXW ${secret}`])
      .map((line) => `${line} --jobs bad`),
  )("no part of the secret in %j is shown", (line) => {
    for (const name of ["yargs", "cac"]) {
      const cli = tool(name, { lazy });
      expect(message(cli, line)).toContain("***");
      expect(message(cli, line)).not.toMatch(/[QZXW]/);
      expect(holdsSecret(cli, line.split(" "))).toBe(true);
    }
  });

  test("an argument file is read in the dialect, and has its lines named", () => {
    const cli = tool("yargs", { lazy });
    expect(data(cli, [`@${write("a.args", "--dryRun --out-dir x build --force")}`, "false"])).toMatchObject({
      dry: true,
      out: "x",
      force: false,
    });
    expect(message(cli, [`@${write("b.args", "-v\n--jobs x\n")}`, "build"])).toContain("b.args:2");
  });
});

test.each(["build -k -fQZXW", "build -k=QZXW", "build -k -v QZXW"])("commander masks %j", (line) => {
  expect(message(tool("commander"), `${line} --jobs bad`)).not.toMatch(/[QZXW]/);
});

test.each([
  ["build --no-verbose", "--no-verbose adds one to the count"],
  ["build -v false", "-v adds one to the count"],
  ["build --verbose=3", "--verbose adds one to the count"],
  ['build --outDir="a"', "The quotes around the value of --outDir"],
  ["--tag a build", '"build" is read as the command, not as a value of --tag'],
  ["build -force", "--force"],
  ["build --dryRun=1", "--dryRun is off"],
  ["build -of", "-o has an empty value"],
])("yargs warns of %j", (line, sentence) => {
  expect(parse(tool("yargs"), line).warnings).toEqual([expect.stringContaining(sentence)]);
});

test("a value that is due names no argument file, even before its subcommand", () => {
  expect(data(tool("yargs"), "--out-dir @scope build").out).toBe("@scope");
});

describe.each(["yargs", "cac"])("%s", (name) => {
  const plugins = [dialect(name)];
  const fields = Cli.weave(
    {
      plain: Opt.maybeFlag({ long: "no-color" }),
      map: Opt.orFalse(
        Opt.maybe({
          short: "s",
          long: Name.exact("--sourceMap"),
          parser: Value.or(Value.str, Value.bool),
          implicit: true,
          detached: true,
        }),
      ),
      unknown: Opt.unknown({ name: "unknown" }),
    },
    { jobs: Param.strList({ name: "jobs" }) },
  );

  test.each([
    ["--their x a", ["--their", "x"], ["a"]],
    ["a -yz -5 b", ["-yz", "-5"], ["a", "b"]],
    ["--their --other x a", ["--their", "--other", "x"], ["a"]],
    ["--their=x a", ["--their=x"], ["a"]],
    ["--no-their a", ["--no-their"], ["a"]],
    ["--their --no-color a", ["--their"], ["a"]],
    ["-- --their a", [], ["--their", "a"]],
  ])("an unknown option in %j has the next word only if that can be its value", (line, unknown, jobs) => {
    expect(data(finish(fields, { plugins }), line)).toMatchObject({ unknown, jobs });
  });

  test.each([false, true])("an unknown option has its value before a subcommand, with lazy commands: %s", (lazy) => {
    for (const line of ["--their x run a", "run --their x a", "--their x a"]) {
      const build = () => SubCmd.finish(fields, { name: "run" });
      const run = lazy ? SubCmd.lazy({ name: "run", build }) : build();
      const cli = finish(SubCmd.required([run], { default: "run" }), { plugins });
      expect(data(cli, line).args, line).toMatchObject({ unknown: ["--their", "x"], jobs: ["a"] });
    }
  });

  test.each([
    ["--noColor a", { plain: true }],
    ["--noColor false a", { plain: false }],
    ["--no-source-map a", { map: false }],
    ["-s x --no-s a", { map: false }],
    ["a --no-sourceMap -s", { map: true }],
    ["--noSourceMap=x a", { map: undefined, unknown: ["--noSourceMap=x"] }],
  ])("reads the negation in %j", (line, value) => {
    expect(data(finish(fields, { plugins }), line)).toMatchObject({ unknown: [], jobs: ["a"], ...value });
  });
});

test("a value keeps its bytes", () => {
  const cli = finish(Opt.bytes({ long: "raw-data" }), { plugins: [dialect("cac")] });
  expect(data(cli, [bytes("--rawData=\xff")])).toEqual(bytes("\xff"));
});

test("groups, chains and sequences take a dialect's spellings", () => {
  const plugins = [dialect("yargs")];
  const dry = Opt.maybeFlag({ long: "dry-run" });
  const groups = Grammar.many(Cli.weave({ dry }, { file: Param.str({ name: "file" }) }), { name: "input" });
  expect(data(finish(groups, { plugins }), "--dryRun false a --dryRun b")).toEqual([
    { dry: false, file: "a" },
    { dry: true, file: "b" },
  ]);
  const step = SubCmd.finish(Cli.weave({ dry, tags: Opt.strList({ long: "tag", variadic: true }) }), { name: "step" });
  const steps = data(finish(Grammar.chain([step]), { plugins }), "--dryRun step --tag a b step --no-dry-run");
  expect(steps.map(({ args }) => args)).toEqual([
    { dry: true, tags: ["a", "b"] },
    { dry: false, tags: [] },
  ]);
  const uses = data(finish(Opt.sequence({ dry }), { plugins }), "--dryRun false --dryRun");
  expect(uses.map(({ value }) => value)).toEqual([false, true]);
});

test("completion follows the dialect", async () => {
  const offers = async (line) => (await complete(tool("yargs"), line.split(" "))).map(({ value }) => value);
  expect(await offers("--out-dir x bu")).toEqual(["build"]);
  expect(await offers("--out-dir x build --dryRun false --jo")).toEqual(["--jobs"]);
  expect(await offers("build --out-dir --jo")).toEqual([]);
});

describe.each(NAMES)("%s", (name) => {
  test("exits with 1 and lets the last use win, unless the program says otherwise", async () => {
    const program = (more) =>
      App.single(Opt.str({ short: "o" }), { name: "a", plugins: [dialect(name)], run() {}, ...more });
    expect((await program().test([])).exitCode).toBe(1);
    expect((await program({ usageExitCode: 64 }).test([])).exitCode).toBe(64);
    expect(data(tool(name), "build -o a -o b").out).toBe("b");
  });

  test("leaves help, examples and the standalone script working", () => {
    expect(parse(tool(name), "build -f --help")).toEqual({ kind: "ShowHelp", subcommandPath: ["app", "build"] });
    expect(kinds(tool(name), "build -t a --version")).toEqual(["ShowVersion"]);
    expect(tool(name, { examples: ["app --dryRun build -o -f"] }).help()).toContain("--dryRun");
    expect(standaloneBash(tool(name))).toBe(standaloneBash(tool(undefined, { repeat: "last" })));
  });

  test("is a breaking change when it comes or goes", () => {
    const [without, within] = [tool().config, tool(name).config];
    for (const changes of [Inspect.diff(without, within), Inspect.diff(within, without)]) {
      expect(JSON.stringify(changes.filter(({ breaking }) => breaking))).toContain(name);
    }
  });
});

test.each([
  ["Yargs", 'not "Yargs"'],
  [undefined, "not undefined"],
])("dialect(%j) is a TypeError", (name, end) => {
  expect(() => dialect(name)).toThrow(new TypeError(`dialect() takes "commander", "yargs" or "cac", ${end}.`));
});
