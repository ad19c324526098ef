import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Result, SubCmd } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { configFile, repl } from "weaver-ts/node";
import { scratch } from "../support/scratch.js";

const folder = scratch();
const none = Cli.weave();
const throwing = (error) => () => {
  throw error;
};

function todo(run = (id, { globals, context, path }) => ({ id, globals, context, path }), more = {}) {
  const log = [];
  const store = Cli.tryMap(Opt.str({ long: "store", env: "STORE", default: "a" }), (name) =>
    name === "bad" ? Result.err("Not that one.") : Result.ok(name),
  );
  const app = App.create({
    globals: Cli.weave({ store }),
    context: async ({ store }) => log.push("open") && { db: store },
    cleanup: ({ db }) => log.push(`close ${db}`),
    ...more,
  });
  const done = app.command(Param.u32({ name: "id" }), {
    name: "done",
    aliases: ["d"],
    run: (id, tools) => log.push("run") && run(id, tools),
  });
  const old = app.command(none, { name: "old", deprecated: "Use done.", run: () => "old" });
  const remote = app.scope({
    globals: Cli.weave({ host: Opt.str({ long: "host", default: "h" }) }),
    context: ({ host }, { context }) => ({ link: `${context.db}@${host}` }),
    cleanup: ({ link }) => log.push(`drop ${link}`),
  });
  const push = remote.command(none, { name: "push", run: (_, { globals, context }) => ({ globals, context }) });
  const groups = [app.group([done], { name: "db" }), remote.group([push], { name: "remote", default: "push" })];
  const program = app.finish([done, old, ...groups, app.group([push], { name: "astray" })], {
    name: "todo",
    version: "1.2.3",
    plugins: [completion(), manual(), configFile({ option: "config" })],
  });
  return { program, log };
}

describe("a handler", () => {
  test("gets its value, the globals, the context and its path", async () => {
    const { program, log } = todo();
    const result = { id: 7, globals: { store: "b" }, context: { db: "b" }, path: ["todo", "db", "done"] };
    expect(await program.test(["db", "d", "7", "--store=b"])).toEqual({ exitCode: 0, stdout: "", stderr: "", result });
    expect(log).toEqual(["open", "run", "close b"]);
  });

  test.each([
    ["done x", 2],
    ["done 1 --nope", 2],
    ["done 1 --store bad", 2],
    ["done 1 --help", 0],
    ["--version", 0],
  ])("and the context do not run for %s", async (line, exitCode) => {
    const { program, log } = todo();
    const outcome = await program.test(line.split(" "));
    expect([outcome.exitCode, log]).toEqual([exitCode, []]);
    expect([outcome.stdout !== "", outcome.stderr !== ""]).toEqual([exitCode === 0, exitCode === 2]);
  });

  test("is wrapped by around, inside the context", async () => {
    const { program } = todo((id) => id, { around: async (next, { context }) => [context.db, await next()] });
    expect((await program.test(["done", "1"])).result).toEqual(["a", 1]);
  });

  test("of a scope sees both, and the inner context is cleaned up first", async () => {
    const { program, log } = todo();
    const { result } = await program.test(["remote", "--host", "x"]);
    expect(result).toEqual({ globals: { store: "a", host: "x" }, context: { db: "a", link: "a@x" } });
    expect(log).toEqual(["open", "drop a@x", "close a"]);
  });

  test("of a scope is refused outside its group", async () => {
    expect((await todo().program.test(["astray", "push"])).stderr).toContain('"todo astray push" was made by another');
  });

  test("of a scope is refused where joining would lose a context's methods", async () => {
    const { stderr } = await todo().program.test(["remote"], { context: new Map() });
    expect(stderr).toContain("each must be a plain object");
  });
});

describe("a failure", () => {
  test.each([
    [new CliError("No.", { hint: "Try list." }), 1, /^Error: No\.\nTry list\.\n$/],
    [new CliError("No.", { usage: true }), 2, /^Error: No\.\n\nUsage:\n {2}todo done .*<id>\n$/],
    [new CliError("a\x1b]0;b", { exitCode: 9, cause: 1 }), 9, /^Error: a\\x1b]0;b\n$/],
    [new CliError(""), 1, /^$/],
    [new Error("Bug", { cause: "why" }), 1, /^Error: Bug\n {4}at .*why/s],
    [undefined, 1, /^undefined\n$/],
  ])("%s is reported after the clean-up", async (error, exitCode, stderr) => {
    const { program, log } = todo(throwing(error));
    expect(await program.test(["done", "1"])).toEqual({ exitCode, stdout: "", stderr: expect.stringMatching(stderr) });
    expect(log).toEqual(["open", "run", "close a"]);
  });

  test("of the clean-up does not hide the handler's", async () => {
    const { program } = todo(throwing(new CliError("A.", { exitCode: 3 })), { cleanup: throwing(new CliError("B.")) });
    expect(await program.test(["done", "1"])).toMatchObject({ exitCode: 3, stderr: "Error: A.\nError: B.\n" });
  });

  test("of the context leaves nothing to run or clean up", async () => {
    const { program, log } = todo(undefined, { context: throwing(new CliError("Locked.")) });
    expect([(await program.test(["done", "1"])).stderr, log]).toEqual(["Error: Locked.\n", []]);
  });
});

describe("program.test", () => {
  test("has its own environment and context", async () => {
    vi.stubEnv("STORE", "real");
    const { program, log } = todo();
    expect((await program.test(["done", "1"], { context: 0 })).result).toMatchObject({
      globals: { store: "a" },
      context: 0,
    });
    expect(log).toEqual(["run"]);
    expect((await program.test(["done", "1"], { env: { STORE: "e" } })).result.context).toEqual({ db: "e" });
    vi.unstubAllEnvs();
  });

  test.each([["é"], [Buffer.from("é")], [Readable.from(["é"])]])("gives stdin, and gathers stdout", async (stdin) => {
    const cat = App.single(none, { name: "cat", run: async (_, io) => io.stdout.write(await text(io.stdin)) });
    expect((await cat.test([], { stdin })).stdout).toBe("é");
  });

  test("keeps stdout open after a pipeline", async () => {
    const run = async (_, { stdout }) => {
      for (const part of "ab") await pipeline(Readable.from([part]), stdout);
      await new Promise((resolve) => stdout.end("c", resolve));
    };
    expect(await App.single(none, { name: "cat", run }).test([])).toMatchObject({ exitCode: 0, stdout: "abc" });
  });

  test("gathers warnings", async () => {
    expect((await todo().program.test(["old"])).stderr).toMatch(/^Warning: .*old/);
  });

  test("gives the same help in a terminal", async () => {
    const { program } = todo();
    const plain = await program.test(["--help"]);
    vi.stubGlobal("process", { ...process, stdout: { isTTY: true, columns: 30 } });
    const outcome = program.test(["--help"]);
    expect(await outcome.finally(vi.unstubAllGlobals)).toEqual(plain);
  });
});

describe("a program works with", () => {
  test("config files", async () => {
    const file = folder.write("todo.json", '{ "store": "filed" }');
    expect((await todo().program.test(["--config", file, "done", "1"])).result.context).toEqual({ db: "filed" });
  });

  test.each([
    [["--completion", "bash"], "complete "],
    [["--manual=markdown"], "todo remote push"],
  ])("%s", async (args, part) => {
    expect(await todo().program.test(args)).toMatchObject({ stderr: "", stdout: expect.stringContaining(part) });
  });

  test("the REPL, which goes on after a failure", async () => {
    const { program, log } = todo(throwing(new CliError("No.", { hint: "Hm." })));
    const stderr = new PassThrough();
    await repl(program.cli, (command) => command.run({ stderr }), { input: Readable.from(["done 1\ndone 2\n"]) });
    expect(String(stderr.read())).toBe("Error: No.\nHm.\n".repeat(2));
    expect(log).toHaveLength(6);
  });

  test("a caller that parses first and runs later", async () => {
    const { value } = await Cli.parseAsync(todo((_, { stdin }) => stdin).program.cli, ["done", "1"]);
    expect((await value.run()).result).toBe(process.stdin);
  });
});

describe("a definition", () => {
  const app = App.create();

  test.each([true, { readOnlyHint: true }])("keeps tool: %o", (tool) => {
    expect(app.command(none, { name: "a", tool, run() {} }).tool).toEqual(tool);
  });

  test.each([
    [() => app.command(none, { name: "a" }), "needs a function as its run"],
    [() => app.lazy({ name: "a" }), "needs a function as its load"],
    [() => App.create({ globals: Param.str({ name: "a" }) }), "options only"],
    [() => app.finish([], { name: "a" }), /subcommand/],
    [() => new CliError("a", { exitCode: 256 }), "from 0 to 255, not 256"],
  ])("is refused: %s", (define, message) => {
    expect(define).toThrow(message);
  });

  test("with a plain subcommand says that it has no handler", async () => {
    const outcome = await app.finish([SubCmd.empty({ name: "a" })], { name: "x" }).test(["a"]);
    expect(outcome).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("has no handler") });
  });
});

describe("a lazy command", () => {
  const app = App.create({ context: () => "db" });
  const sync = app.command(none, { name: "sync", run: (_, { context, path }) => [context, ...path] });
  const finish = (load) => app.finish([app.lazy({ name: "sync", load })], { name: "x", plugins: [manual()] });

  test.each([sync, { default: sync }])("loads when it is entered", async (loaded) => {
    const load = vi.fn(async () => loaded);
    const program = finish(load);
    expect((await program.test(["--help"])).stdout).toContain("sync");
    expect(load).not.toHaveBeenCalled();
    expect((await program.test(["sync"])).result).toEqual(["db", "x", "sync"]);
  });

  test.each([
    [() => Promise.reject(new Error("Gone")), /sync.*Gone/s],
    [async () => app.command(none, { name: "other", run() {} }), /sync.*other|other.*sync/],
  ])("that fails to load is named", async (load, stderr) => {
    expect(await finish(load).test(["sync"])).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(stderr) });
  });
});
