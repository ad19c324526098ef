import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { complete, standaloneBash } from "weaver-ts/completion";
import { finish, kinds, message } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { cli, DESCRIPTION } from "./app.js";

const folder = scratch();
const values = async (app, line) => (await complete(app, line.split(" "))).map(({ value }) => value);

/** What the standalone script puts in COMPREPLY, for a line that needs no quoting. */
function standalone(app, line) {
  const call = `source "$0"; COMP_LINE="app $1"; COMP_POINT=$((4 + \${#1})); _weaver_app app "\${1##* }" x; printf '%s\\n' "\${COMPREPLY[@]}"`;
  const { stdout, stderr } = spawnSync("bash", ["-c", call, folder.write("app.bash", standaloneBash(app)), line], {
    encoding: "utf8",
  });
  return (stdout + stderr).replaceAll("\\", "").split("\n").filter(Boolean);
}

const status = SubCmd.finish(
  Cli.weave({ short: Opt.flag({ long: "short" }) }, { all: Param.maybe({ name: "all", parser: Value.bool }) }),
  { name: "status" },
);
const defaulted = finish(SubCmd.required([status, SubCmd.empty({ name: "log" })], { default: "status" }));

test.each([
  [cli, "", ["show", "remote", "send", "new york", "oslo"]],
  [cli, "-v s", ["show", "send"]],
  [cli, "oslo s", []],
  [cli, "remote ", ["show", "remove", "help"]],
  [cli, "remote help s", ["show"]],
  [cli, "remote show --a", ["--awkward"]],
  [cli, "remote show --u", ["--user", "--urls"]],
  [cli, "remote zebra s", []],
  [cli, "--text show s", ["show", "send"]],
  [cli, "--task db:u", ["db:up"]],
  [cli, "-vt ", ["db:up", "db:down"]],
  [cli, "--task=db:u", ["--task=db:up"]],
  [cli, "--loud=", []],
  [cli, "--tags=red,g", ["--tags=red,green"]],
  [cli, "-tdb:up --ta", ["--tags"]],
  [cli, "--tags red --tags red --ta", ["--task"]],
  [cli, "-v -v", ["-v"]],
  [cli, "--out-json --out", []],
  [cli, "--quiet --l", []],
  [cli, "--loud --q", []],
  [cli, "--no", ["--no-quiet"]],
  [cli, "--d", ["--dir"]],
  [cli, "--key ", []],
  [cli, "--broken ", []],
  [cli, "--rejected ", []],
  [cli, "-- ", ["new york", "oslo"]],
  [cli, "-- --", []],
  [cli, "send milk t", ["tea", "to"]],
  [cli, "send milk to ", ["ada"]],
  [cli, "send milk to ada --l", []],
  [defaulted, "", ["status", "log", "help", "true", "false"]],
  [defaulted, "--s", ["--short"]],
  [defaulted, "log ", ["--help"]],
  [finish(Cli.weave(Param.keyword("from"), { a: Param.u8({ name: "a" }) })), "", ["from"]],
])("case %# gives the same words live and standalone", async (app, line, expected) => {
  expect(await values(app, line), line).toEqual(expected);
  expect(standalone(app, line).sort(), line).toEqual(expected.toSorted());
});

test.each([
  ["--user ", ["grace"]],
  ["-tdb:d", ["-tdb:down"]],
  ["-vvtdb:d", ["-vvtdb:down"]],
  ["-vt=db:d", ["-vt=db:down"]],
  ["-vxtdb:d", []],
  ["--sil", ["--silent"]],
  ["remote de", ["delete"]],
  ["--quiet --no-quiet --l", ["--loud"]],
  ["--text ", []],
])("%j gives %j", async (line, expected) => {
  expect(await values(cli, line)).toEqual(expected);
});

test.each([
  ["", ["push"]],
  ["--", ["--new"]],
  ["--ol", []],
  ["se", []],
  ["--old ", ["a"]],
  ["send --f", ["--force"]],
])("no deprecated name is offered in %j, but what follows one is", async (line, expected) => {
  const deprecated = "Use the other.";
  const send = SubCmd.finish(Opt.flag({ long: "force" }), { name: "send", deprecated });
  const fields = Cli.weave(
    { old: Opt.maybe({ long: "old", parser: Value.choice(["a"]), deprecated }), new: Opt.flag({ long: "new" }) },
    { command: SubCmd.optional([send, SubCmd.empty({ name: "push" })]) },
  );
  const app = finish(fields, { helpFlag: false });
  expect(await values(app, line)).toEqual(expected);
  expect(standalone(app, line)).toEqual(expected);
});

test("no subcommand is offered after an option of the default one", async () => {
  expect(await values(defaulted, "--short ")).toEqual(["true", "false"]);
});

test("a candidate has the first line of its help", async () => {
  expect(await complete(cli, ["s"])).toEqual([
    { value: "show", description: DESCRIPTION },
    { value: "send", description: "Send things." },
  ]);
});

test.each([
  [(f) => Rule.requires(f.a, Rule.not(f.b)), ["--cc"]],
  [(f) => Rule.not(Rule.all(f.a, Rule.any(f.b, f.c))), []],
  [(f) => Rule.iff(f.a, Rule.not(f.c)), ["--bb"]],
  [(f) => Rule.requires(f.b, Rule.equals(f.c, true)), ["--bb", "--cc"]],
])("after --aa, the rule %s leaves %j", async (define, expected) => {
  const fields = Cli.weave({ a: Opt.flag({ long: "aa" }), b: Opt.flag({ long: "bb" }), c: Opt.flag({ long: "cc" }) });
  expect(
    await values(
      finish(
        Cli.rules(fields, (f) => [define(f)]),
        { helpFlag: false },
      ),
      "--aa --",
    ),
  ).toEqual(expected);
});

test("a parser's callback and choices survive combining", async () => {
  const branch = { ...Value.str, complete: async () => ["main"] };
  const either = (second) => finish(Param.single({ name: "x", parser: Value.or(Value.choice(["mine"]), second) }));
  expect(await values(either(Value.map(branch, String)), "m")).toEqual(["mine", "main"]);
  expect(await values(either(Value.u8), "m")).toEqual(["mine"]);
});

test("a callback that never answers is given up", async () => {
  vi.useFakeTimers();
  const found = values(finish(Param.str({ name: "x", complete: () => new Promise(() => {}) })), "");
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  expect(await found).toEqual([]);
});

describe("paths", () => {
  for (const name of ["a.txt", "ab/c", ".hidden"]) folder.write(`files/${name}`, "remote");
  symlinkSync("ab", join(folder.dir, "files/al"));

  test.each([
    ["--file ~/files/", ["~/files/a.txt", "~/files/ab/", "~/files/al/"]],
    ["--file=~/files/.", ["--file=~/files/.hidden"]],
    ["--dir ~/files/a", ["~/files/ab/", "~/files/al/"]],
    ["--file ~/nowhere/", []],
    ["@~/files/a.", ["@~/files/a.txt"]],
    ["@~/files/a.txt rem", ["remove"]],
  ])("%j gives %j", async (line, expected) => {
    vi.stubEnv("HOME", folder.dir);
    expect(await values(cli, line)).toEqual(expected);
    vi.unstubAllEnvs();
  });
});

describe("the plugin", () => {
  test.each(["bash", "zsh", "fish", "nu"])("prints a %s script though an option is missing", (shell) => {
    expect(Cli.parseOrDisplayMessage(cli, ["--completion", shell])).toMatchObject({
      exitCode: 0,
      error: expect.stringContaining("_weaver_app"),
    });
  });

  test("a wrong shell is the only mistake", () => {
    expect(kinds(cli, "--completion bsah")).toEqual(["InvalidOptionValue"]);
    expect(kinds(cli, "--completion")).toEqual(["NoValueProvidedForOption"]);
    expect(kinds(cli, "")).toEqual(["MissingOption"]);
  });

  test.each([
    ["Cli.parseOrExit(cli)", ""],
    ["Cli.parseOrExit(cli)", "async"],
    ["await Cli.run(cli, () => {})", "async"],
  ])("with %s, what a %s callback prints costs no candidate", (run, sort) => {
    const source = `import { Cli, Param } from "weaver-ts";
      import { completion } from "weaver-ts/completion";
      const complete = ${sort} () => (${sort && "await 0,"} process.stdout.write("loading"), ["web", "db"]);
      const cli = Cli.assertValid(Cli.finish(Param.str({ name: "x", complete }), { name: "app", plugins: [completion()] }));
      ${run};`;
    const { stdout } = spawnSync(process.execPath, [folder.write("noisy.mjs", source), "--completion=words", "--", ""]);
    expect(String(stdout).split("\n").filter(Boolean)).toEqual(["loading", "word\tweb\t", "word\tdb\t"]);
  });

  test("answers installed scripts in the form that they read", async () => {
    expect(message(cli, "--completion=words -- --help se")).toBe("word\tsend\tSend things.");
    expect(message(cli, "--completion=words -- --dir=a")).toBe("directory\t--dir=\t");
    expect((await Cli.parseAsync(cli, ["--completion=words", "--", "--user", "g"])).error).toBe("word\tgrace\t");
  });
});
