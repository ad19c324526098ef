// What `test` keeps from a program, and the commands that an app has beside its own.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, SubCmd } from "weaver-ts";
import { App } from "weaver-ts/app";
import { configFile, envFile } from "weaver-ts/node";
import { scratch } from "../support/scratch.js";

describe("test with cwd", () => {
  const folder = scratch(tmpdir());
  const at = (name) => join(folder.dir, name);
  for (const name of ["real", "fake", "real/project", "real/project/sub/named"]) {
    folder.write(`${name}/a.json`, JSON.stringify({ from: name }));
  }
  folder.write("real/project/.env", "FROM=env");
  afterEach(() => vi.unstubAllEnvs());

  async function from(plugin, settings, args = []) {
    vi.stubEnv("HOME", at("real"));
    const field = Opt.maybeStr({ long: "from", env: "FROM" });
    const { result, stderr } = await App.single(field, { name: "a", plugins: [plugin], run: (it) => it }).test(
      args,
      settings,
    );
    return result ?? stderr;
  }

  test.each([
    ["a.json", "real/project", {}, "real/project"],
    [{ up: "a.json" }, "real/project", {}, "real/project"],
    [{ up: "a.json" }, "real/project/sub", {}, ""],
    ["~/a.json", "real/project", {}, ""],
    ["~/a.json", "real/project", { HOME: at("fake") }, "fake"],
    [at("real/a.json"), "real/project", { HOME: at("fake") }, "fake"],
    [at("real/project/a.json"), "real/project", {}, "real/project"],
  ])("%j from %s with %j gives %j", async (entry, cwd, env, expected) => {
    expect(await from(configFile({ search: [entry] }), { cwd: at(cwd), env })).toBe(expected);
  });

  test("finds .env and a named file there, and without it the real home counts", async () => {
    const cwd = at("real/project");
    expect(await from(envFile({ search: [".env"] }), { cwd })).toBe("env");
    expect(await from(configFile({ option: "rc" }), { cwd }, ["--rc", "sub/named/a.json"])).toMatch(/named$/);
    expect(await from(configFile({ search: ["~/a.json"] }), {})).toBe("real");
  });
});

test.each([undefined, 7])("test gives the exit code that a handler sets, and the process keeps %s", async (own) => {
  const run = (fails) => void (fails && Object.assign(process, { exitCode: 3 }));
  const program = App.single(Opt.flag({ short: "f" }), { name: "a", run });
  process.exitCode = own;
  const codes = [(await program.test(["-f"])).exitCode, (await program.test([])).exitCode, process.exitCode];
  process.exitCode = undefined;
  expect(codes).toEqual([3, 0, own]);
});

test("app.external gets the rest of the line, and the tools of its scope", async () => {
  const app = App.create({
    globals: Cli.weave({ v: Opt.flag({ short: "v" }) }),
    around: async (next) => ["app", await next()],
  });
  const scope = app.scope({ around: async (next) => ["scope", await next()] });
  const other = scope.external({ name: "other", run: (value, { globals, path }) => ({ ...value, ...globals, path }) });
  const program = app.finish([scope.group([other], { name: "run" })], { name: "a" });
  expect((await program.test(["-v", "run", "lint", "-v", "--help"])).result).toEqual([
    "app",
    ["scope", { command: "lint", words: ["-v", "--help"], v: true, path: ["a", "run", "other"] }],
  ]);
});

test("SubCmd.external in an app is told of app.external, without a stack", async () => {
  const program = App.create().finish([SubCmd.external({ name: "other" })], { name: "a" });
  expect(await program.test(["x"])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^Error: .*app\.external\.\n$/),
  });
});

test("a lazy command may be the default export of a CommonJS module", async () => {
  const app = App.create();
  const command = app.command(Cli.weave(), { name: "go", run: () => "gone" });
  const lazy = app.lazy({ name: "go", load: async () => ({ default: { default: command } }) });
  expect((await app.finish([lazy], { name: "a" }).test(["go"])).result).toBe("gone");
});
