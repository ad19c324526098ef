// Which commands are served, where their other values come from, and what a reply holds.
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Name, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";
import { argFiles, configFile, envFile, output } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";
import { scratch } from "../support/scratch.js";
import { connect, failure, programOf, texts, watchStderr } from "./connect.js";

const folder = scratch();
afterEach(() => vi.unstubAllEnvs());

const none = Cli.weave();
const app = App.create();
const tool = (name, builder = none) => app.command(builder, { name, tool: true, run: (_, { path }) => ({ path }) });
const finish = (...commands) => app.finish(commands, { name: "app" });
const names = async (client) => (await client.listTools()).tools.map(({ name }) => name);
const fail = (error) => () => Promise.reject(error);

/** A promise, and the function that fulfils it. */
function gate() {
  let open: (value?) => void;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}

describe("the tools", () => {
  test("are the commands with tool, named by their path, and no other can be reached", async () => {
    const run = vi.fn();
    const drop = app.command(none, { name: "drop", run });
    const off = app.command(none, { name: "off", tool: false, run });
    const db = app.group([drop, tool("dump-all")], { name: "db", aliases: ["base"], default: "drop" });
    const client = await connect(app.finish([off, db, tool("list")], { name: "app", default: "off" }));
    expect(await names(client)).toEqual(["db_dump-all", "list"]);
    expect((await client.call("db_dump-all")).structuredContent).toEqual({ path: ["app", "db", "dump-all"] });
    for (const name of ["off", "db", "db_drop", "db drop", "base_dump-all", "help", "", "constructor"])
      await expect(client.call(name)).rejects.toThrow(`There is no tool "${name}".`);
    expect(run).not.toHaveBeenCalled();
  });

  test("include lazy commands, which are loaded once", async () => {
    const load = vi.fn(async () => ({ default: tool("sync") }));
    const remote = app.lazy({
      name: "far",
      load: async () => app.group([app.lazy({ name: "sync", load })], { name: "far" }),
    });
    const client = await connect(finish(remote));
    expect(await names(client)).toEqual(["far_sync"]);
    expect((await client.call("far_sync")).structuredContent).toEqual({ path: ["app", "far", "sync"] });
    expect(load).toHaveBeenCalledTimes(1);
  });

  test("belong to a server with the program's name, version and description", async () => {
    const client = await connect(programOf(none, {}, { version: "1.2.3", description: "Does things." }));
    expect(client.getServerVersion()).toEqual({ name: "app", version: "1.2.3" });
    expect(client.getInstructions()).toBe("Does things.");
  });

  test.each([
    ["what is no program", finish(tool("aa")).cli, "takes the program"],
    ["nothing", undefined, "takes the program"],
    ["a program without tools", programOf(none, { tool: undefined }), "There is nothing to serve"],
    ["a name with a colon", finish(tool(Name.exact("db:up"))), '"db:up" cannot be a tool'],
    ["a long name", finish(tool("a".repeat(129))), "up to 128"],
    [
      "two tools of one name",
      finish(tool(Name.exact("db_up")), app.group([tool("up")], { name: "db" })),
      'would both be the tool "db_up"',
    ],
    [
      "two inputs of one key",
      programOf(Cli.weave({ a: Opt.flag({ long: "file" }) }, { b: Param.str({ name: "file" }) })),
      'would both be the input "file"',
    ],
    ["a key with a colon", programOf(Opt.flag({ long: Name.exact("-c:v") })), "cannot be a tool's input"],
    ["a long key", programOf(Opt.flag({ long: "a".repeat(65) })), "up to 64"],
    ["a builder with subcommands", programOf(SubCmd.required([SubCmd.empty({ name: "aa" })])), "Use app.group."],
    ["a command that does not load", finish(app.lazy({ name: "aa", load: fail(new Error("Gone.")) })), "Gone."],
  ])("%s is refused before the transport starts", async (_, program, message) => {
    const transport = { start: vi.fn(), send: vi.fn(), close: vi.fn() };
    await expect(serveMcp(program, { transport })).rejects.toThrow(message);
    expect(transport.start).not.toHaveBeenCalled();
  });

  test("a tool in another command's builder does not run that command", async () => {
    watchStderr();
    const run = vi.fn();
    const client = await connect(programOf(SubCmd.required([tool("inner")]), { tool: false, run }));
    expect(await client.call("do_inner")).toEqual(failure(expect.stringContaining("another command's builder")));
    expect(run).not.toHaveBeenCalled();
  });
});

describe("globals, secrets and hidden options", () => {
  /** Starts the server as `app ...words mcp` does. */
  function started(words, plugins = []) {
    let transport: never;
    const app = App.create({
      globals: Cli.weave({
        store: Opt.str({ long: "store", env: "APP_STORE", default: "default" }),
        tags: Opt.strList({ long: "tag" }),
      }),
    });
    const fields = Cli.weave({
      pin: Opt.maybeU32({ long: "pin", env: "APP_PIN", secret: true }),
      debug: Opt.flag({ long: "debug", hidden: true }),
      limit: Opt.maybeU8({ long: "limit", env: "APP_LIMIT" }),
    });
    const run = (value, { globals }) => ({ ...value, store: globals.store, tags: globals.tags.splice(0) });
    const mcp = app.command(none, { name: "mcp", run: () => serveMcp(program, { transport }) });
    const program = app.finish([app.command(fields, { name: "show", tool: true, run }), mcp], { name: "app", plugins });
    return connect(program, (given) => {
      transport = given;
      return program.main([...words, "mcp"]);
    });
  }
  const shown = async (client, input?) => (await client.call("show", input)).structuredContent;

  test("are no inputs", async () => {
    vi.stubEnv("APP_PIN", "987654");
    const client = await started([], [configFile({ option: "config" })]);
    const { tools } = await client.listTools();
    expect(Object.keys(tools[0].inputSchema.properties)).toEqual(["limit"]);
    expect(JSON.stringify(tools)).not.toMatch(/pin|987654/i);
    for (const key of ["store", "pin", "debug", "config"])
      expect(await client.call("show", { [key]: "1" })).toEqual(failure(`There is no input "${key}".`));
  });

  test("come from the server's line, anew for each call", async () => {
    vi.stubEnv("APP_STORE", "env");
    const client = await started(["--store", "line", `@${folder.write("tags", "--tag a --tag b")}`], [argFiles()]);
    const expected = { store: "line", tags: ["a", "b"], debug: false };
    expect([await shown(client), await shown(client)]).toEqual([expected, expected]);
  });

  test("come from its environment, as does an input that is left out", async () => {
    for (const [name, value] of Object.entries({ APP_STORE: "env", APP_PIN: "42", APP_LIMIT: "1" }))
      vi.stubEnv(name, value);
    const client = await started([]);
    expect(await shown(client)).toMatchObject({ store: "env", pin: 42, limit: 1 });
    expect(await shown(client, { limit: 2 })).toMatchObject({ limit: 2 });
  });

  test("come from the config and the .env file that its line names", async () => {
    const config = folder.write("config.json", '{ "store": "config", "show": { "debug": true, "limit": 5 } }');
    const client = await started(
      ["--config", config, "--dotenv", folder.write("vars", "APP_PIN=42\n")],
      [configFile({ option: "config" }), envFile({ option: "dotenv" })],
    );
    expect(await shown(client, { limit: 2 })).toEqual({ store: "config", tags: [], pin: 42, debug: true, limit: 2 });
  });

  test("a wrong secret is not shown to the client", async () => {
    vi.stubEnv("APP_PIN", "hunter2");
    const reply = await (await started([])).call("show");
    expect(reply).toEqual(failure(expect.stringContaining("APP_PIN")));
    expect(JSON.stringify(reply)).not.toContain("hunter2");
  });

  test("a missing one is a mistake, and is not asked for in a terminal", async () => {
    vi.stubEnv("CI", "");
    const isTTY = vi.fn(() => true);
    const before = Object.getOwnPropertyDescriptor(process.stderr, "isTTY") ?? { value: undefined, writable: true };
    watchStderr();
    const field = Opt.str({ long: "token", secret: true, prompt: true });
    const client = await connect(programOf(field, {}, { plugins: [prompts()] }));
    Object.defineProperty(process.stderr, "isTTY", { configurable: true, get: isTTY });
    const reply = await client.call("do").finally(() => Object.defineProperty(process.stderr, "isTTY", before));
    expect(reply).toEqual(failure(expect.stringContaining("--token")));
    expect(isTTY).not.toHaveBeenCalled();
  });
});

describe("a reply", () => {
  const replyTo = async (run, builder = none, input = {}) =>
    (await connect(programOf(builder, { run }))).call("do", input);

  test.each([
    ["an object", { a: 1 }, { a: 1 }],
    ["a list", [1], { result: [1] }],
    ["a date", new Date(0), { result: "1970-01-01T00:00:00.000Z" }],
    ["what JSON lacks", { n: 1n, map: new Map([["a", 1]]), set: new Set([1]) }, { n: "1", map: { a: 1 }, set: [1] }],
  ])("has %s as structured content, and as text if nothing was printed", async (_, result, structuredContent) => {
    expect(await replyTo(() => result)).toEqual({
      content: texts(JSON.stringify(structuredContent)),
      structuredContent,
    });
  });

  test.each([[undefined], [null], [true], [Readable.from([])]])("leaves out result %#", async (result) => {
    expect(await replyTo(() => result)).toEqual({ content: [] });
  });

  test("leaves out a result that is not JSON, and says so on stderr", async () => {
    const stderr = watchStderr();
    const circle = {};
    expect(await replyTo(() => Object.assign(circle, { circle }))).toEqual({ content: [] });
    expect(stderr()).toContain("is not JSON");
  });

  test("has all that went to stdout, in order, and not what went to stderr", async () => {
    const stderr = watchStderr();
    const euro = Buffer.from("€");
    const run = async (file, tools) => {
      tools.stdout.write(euro.subarray(0, 1));
      process.stdout.write(euro.subarray(1));
      tools.stderr.write("progress");
      await pipeline(Readable.from([" a"]), process.stdout);
      await pipeline(Readable.from([" b"]), file.open());
      process.stdout.end(" c");
      return { read: (await text(tools.stdin)) + (await text(process.stdin)) };
    };
    const reply = await replyTo(run, Opt.single({ long: "to", parser: output }), { to: "-" });
    expect(reply).toEqual({ content: texts("€ a b c"), structuredContent: { read: "" } });
    expect(stderr()).toBe("progress");
  });

  test("has its own call's pipeline, when another ends first", async () => {
    const [slow, piping] = [gate(), gate()];
    async function* chunks(who) {
      yield who;
      if (who === "slow") {
        piping.open();
        await slow.opened;
      }
      yield "!";
    }
    const run = (who) => pipeline(Readable.from(chunks(who)), process.stdout);
    const client = await connect(programOf(Param.str({ name: "who" }), { run }));
    const first = client.call("do", { who: "slow" });
    await piping.opened;
    expect(await client.call("do", { who: "fast" })).toEqual({ content: texts("fast!") });
    slow.open();
    expect(await first).toEqual({ content: texts("slow!") });
  });

  test.each([
    ["before the server started", process.stdout],
    ["in an earlier call", undefined],
  ])("has what is piped to a stdout that was taken %s", async (_, taken) => {
    let kept = taken;
    const run = () => {
      kept ??= process.stdout;
      return pipeline(Readable.from(["a"]), kept);
    };
    const client = await connect(programOf(none, { run }));
    for (const _ of [1, 2]) expect(await client.call("do")).toEqual({ content: texts("a") });
  });

  test("lacks what is printed after it, which goes to stderr", async () => {
    const stderr = watchStderr();
    const { opened, open } = gate();
    expect(await replyTo(() => void opened.then(() => process.stdout.write("late")))).toEqual({ content: [] });
    open();
    await opened;
    expect(stderr()).toBe("late");
  });

  test("that is too large is an error", async () => {
    const run = (_, { stdout }) => [1, 2, 3].every(() => stdout.write("x".repeat(5e6)) || true);
    expect(await replyTo(run)).toEqual(failure(expect.stringContaining("more than the 8 MiB")));
  });

  test.each([
    [new CliError("No task.", { hint: "Try list." }), failure("out", "err", "No task.\nTry list.")],
    [new CliError("", { exitCode: 3 }), failure("out", "err", "The command ended with exit code 3.")],
    [new CliError("Nothing to do.", { exitCode: 0 }), { content: texts("out", "Nothing to do.") }],
  ])("to %s has what was printed", async (error, expected) => {
    watchStderr();
    const run = (_, { stdout, stderr }) => {
      stdout.write("out");
      stderr.write("err");
      throw error;
    };
    expect(await replyTo(run)).toEqual(expected);
  });

  test("to any other throw has its message, and stderr has its stack", async () => {
    const stderr = watchStderr();
    expect(await replyTo(fail(new RangeError("Oops.")))).toEqual(failure("Oops."));
    expect(stderr()).toMatch(/RangeError: Oops.\n +at /);
  });

  test("lacks a warning, which goes to stderr", async () => {
    const stderr = watchStderr();
    const reply = await replyTo(() => {}, Opt.flag({ long: "old", deprecated: "Do without." }), { old: true });
    expect([reply, stderr()]).toEqual([{ content: [] }, expect.stringContaining("Do without.")]);
  });
});

describe("a call", () => {
  test("has contexts of its own, which are cleaned up", async () => {
    const log = [];
    const app = App.create({
      context: () => ({ id: log.push("open") }),
      cleanup: () => log.push("close"),
      around: (next) => next().finally(() => log.push("around")),
    });
    const scope = app.scope({ globals: Cli.weave({ host: Opt.str({ long: "host", default: "h" }) }) });
    const run = (_, { context, globals }) => ({ ...context, ...globals });
    const group = scope.group([scope.command(none, { name: "push", tool: true, run })], { name: "far" });
    const client = await connect(app.finish([group], { name: "app" }));
    expect((await client.call("far_push")).structuredContent).toEqual({ id: 1, host: "h" });
    expect((await client.call("far_push", { host: "x" })).isError).toBe(true);
    expect((await client.call("far_push")).structuredContent).toEqual({ id: 4, host: "h" });
    expect(log.join(" ")).toBe("open around close open around close");
  });

  test("that is cancelled while its input is parsed makes no context", async () => {
    const [parsing, answer, context] = [gate(), gate(), vi.fn()];
    const parser = Value.async(async (word) => {
      parsing.open();
      await answer.opened;
      return Result.ok(word);
    });
    const app = App.create({ context });
    const command = app.command(Param.single({ name: "who", parser }), { name: "do", tool: true, run() {} });
    const client = await connect(app.finish([command], { name: "app" }));
    const controller = new AbortController();
    const reply = client.call("do", { who: "first" }, { signal: controller.signal });
    await parsing.opened;
    controller.abort();
    await expect(reply).rejects.toThrow();
    await client.ping();
    answer.open();
    expect(await client.call("do", { who: "second" })).toEqual({ content: [] });
    expect(context).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["cancels", (_, controller) => controller.abort()],
    ["leaves", (client) => client.close()],
  ])("is aborted, quietly, when the client %s", async (_, stop) => {
    const stderr = watchStderr();
    const [running, cleaned] = [gate(), gate()];
    const app = App.create({ cleanup: () => cleaned.open() });
    const run = (_, { signal }) => {
      running.open(signal);
      return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    };
    const client = await connect(app.finish([app.command(none, { name: "wait", tool: true, run })], { name: "app" }));
    const controller = new AbortController();
    const refused = expect(client.call("wait", {}, { signal: controller.signal })).rejects.toThrow();
    const signal = await running.opened;
    await stop(client, controller);
    await Promise.all([refused, cleaned.opened]);
    await new Promise(setImmediate);
    expect([signal.aborted, stderr()]).toEqual([true, ""]);
  });
});

describe("option sets", () => {
  const [aa, bb, cc] = ["aa", "bb", "cc"].map((long) => Opt.str({ long }));
  const hidden = Opt.str({ long: "dd", hidden: true });

  test.each([
    [Opt.oneOf({ aa, bb, hidden }), "Give exactly one of: aa, bb."],
    [Opt.maybeOneOf({ aa, both: Cli.weave({ bb, cc }) }), "Give at most one of: aa, (bb, cc)."],
    [Opt.together(Cli.weave({ aa, bb })), "Give all or none of: aa, bb."],
    [Opt.maybeOneOf({ aa, hidden }), undefined],
  ])("are in the description: %#", async (set, description) => {
    const client = await connect(programOf(set));
    expect((await client.listTools()).tools[0].description).toBe(description);
  });

  test("false wins over a member's variable, and chooses no member", async () => {
    vi.stubEnv("APP_JSON", "1");
    const set = Opt.maybeOneOf({ json: Opt.flag({ long: "json", env: "APP_JSON" }), csv: Opt.flag({ long: "csv" }) });
    const client = await connect(programOf(Cli.map(set, (chosen) => chosen?.name ?? "none")));
    const chosen = async (input) => (await client.call("do", input)).structuredContent.value;
    expect([await chosen({}), await chosen({ csv: false }), await chosen({ json: false })]).toEqual([
      "json",
      "json",
      "none",
    ]);
  });
});

test.each([
  ["nothing can give", {}, [], true],
  ["a variable can give", { env: "APP_HOST" }, [], false],
  ["a config file can give", {}, [configFile({ option: "config" })], false],
])("the server warns only of a required global that nothing can give: %s it", async (_, more, plugins, warns) => {
  const stderr = watchStderr();
  const remote = app.scope({ globals: Cli.weave({ host: Opt.str({ long: "host", ...more }) }) });
  const push = remote.command(Param.str({ name: "ref" }), { name: "push", tool: true, run() {} });
  await connect(app.finish([remote.group([push], { name: "remote" })], { name: "app", plugins }));
  expect(/"remote_push" cannot be called, because --host is\srequired/.test(stderr())).toBe(warns);
});
