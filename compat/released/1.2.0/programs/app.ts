// What apps gained: external commands, a scope's `around`, chains, and a test's folder and answers.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { App, CliError, type TestSettings } from "weaver-ts/app";
import { configFile, envFile } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";
import { exactly, words } from "./support.js";

const steps: string[] = [];
const taken = (): string => steps.splice(0).join(", ");

export const app = App.create({
  globals: Cli.weave({ store: Opt.str({ long: "store", default: "main" }) }),
  context({ store }) {
    steps.push("open");
    return { db: store };
  },
  cleanup: () => steps.push("close"),
});

export const plugin = app.external({
  name: "plugin",
  description: "Run a plugin.",
  group: "Others",
  hidden: false,
  signals: false,
  closedPipe: "finish",
  run({ command, words }, { globals, context }) {
    exactly<string>()(command, "lint");
    exactly<string[]>()(words, ["--fix", "a"]);
    return [globals.store, context.db];
  },
});
const clean = app.command(Cli.weave(), { name: "clean", run: () => void steps.push("clean") });
const build = app.command(Opt.u8({ long: "jobs", default: 1 }), {
  name: "build",
  run(jobs) {
    steps.push(`build ${jobs}`);
    return jobs;
  },
});
const fail = app.command(Cli.weave(), {
  name: "fail",
  run() {
    throw new CliError("No.", { exitCode: 5 });
  },
});
const lazy = app.lazy({ name: "clean", load: async () => ({ default: { default: clean } }) });

const open = app.finish([lazy, plugin, app.group([clean, build, fail], { name: "do", chain: true })], { name: "app" });
assert.deepEqual((await open.test(words("--store x lint --fix a"))).result, ["x", "x"]);
assert.equal(taken(), "open, close");
assert.deepEqual([(await open.test(["clean"])).exitCode, taken()], [0, "open, clean, close"]);

const make = app.finish([clean, build, fail], { name: "make", chain: true, usageExitCode: 64 });
for (const [program, start, usage] of [[make, "", 64], [open, "do", 2]] as const) {
  const test = (line: string) => program.test(words(`${start} ${line}`));
  const { exitCode, result } = await test("build clean build --jobs 3");
  assert.deepEqual([exitCode, result, taken()], [0, 3, "open, build 1, clean, build 3, close"]);
  assert.deepEqual([(await test("clean fail build")).exitCode, taken()], [5, "open, clean, close"]);
  assert.deepEqual([(await test("clean build --jobs many")).exitCode, taken()], [usage, ""]);
}

const outer = App.create({
  globals: Cli.weave({ store: Opt.str({ long: "store", default: "main" }) }),
  context: () => ({ db: 1 }),
  async around(next) {
    steps.push("outer");
    return await next();
  },
});
export const remote = outer.scope({
  globals: Cli.weave({ host: Opt.str({ long: "host" }) }),
  context: () => ({ online: true }),
  async around(next, { globals, context }) {
    exactly<string[]>()([globals.store, globals.host], ["main", "a"]);
    exactly<number>()(context.db, 1);
    exactly<boolean>()(context.online, true);
    steps.push("inner");
    return [await next()];
  },
});
const push = remote.command(Cli.weave(), { name: "push", run: () => "pushed" });
const log = outer.command(Cli.weave(), { name: "log", run: () => "logged" });
const vcs = outer.finish([remote.group([push], { name: "remote" }), log], { name: "vcs" });
assert.deepEqual([(await vcs.test(words("remote push --host a"))).result, taken()], [["pushed"], "outer, inner"]);
assert.deepEqual([(await vcs.test(["log"])).result, taken()], ["logged", "outer"]);

const serve = App.single(Cli.weave({ host: Opt.maybeStr({ long: "host" }), port: Opt.maybeU16({ long: "port" }) }), {
  name: "serve",
  envPrefix: "APP",
  plugins: [
    configFile({ search: [{ up: "frozen-app.json" }, "~/.frozen-app.json"] }),
    envFile({ search: [{ up: ".env" }] }),
  ],
  signals: false,
  closedPipe: "finish",
  run: ({ host, port }) => [host, port],
});
const served = async (settings: TestSettings<undefined>) => (await serve.test([], settings)).result;
const below = resolve("files/project/packages");
assert.deepEqual(await served({ cwd: resolve("files/project") }), ["far", 3]);
assert.deepEqual(await served({ cwd: below }), [undefined, undefined]);
assert.deepEqual(await served({ cwd: below, env: { HOME: resolve("files/home") } }), ["home", undefined]);

const questions = Cli.weave(
  {
    copies: Opt.u8({ long: "copies", default: 2, prompt: true }),
    sure: Opt.flag({ long: "sure", prompt: "Sure?" }),
    id: Opt.maybe({ long: "build-id", parser: Value.u64, prompt: true }),
    tags: Opt.strList({ long: "tag", prompt: true }),
    points: Opt.list({ long: "point", parser: Value.tuple([Value.u8, Value.u8]), prompt: true }),
  },
  { stage: Param.str({ name: "stage", prompt: "Where to?" }) },
);
const deploy = App.single(questions, { name: "deploy", plugins: [prompts()], run: (value) => value });
const answers = { copies: "3", sure: true, "build-id": 7n, tag: ["a", "b"], point: [[1, 2]], stage: "live" };
const answered = { copies: 3, sure: true, id: 7n, tags: ["a", "b"], points: [[1, 2]], stage: "live" };
assert.deepEqual((await deploy.test([], { answers })).result, answered);
const typed = await deploy.test(["test"], { answers: { ...answers, copies: undefined } });
assert.deepEqual(typed.result, { ...answered, copies: 2, stage: "test" });
assert.equal((await deploy.test([], { answers: { ...answers, copies: 300 } })).exitCode, 2);
