// What the REPL does with its streams and signals. end-to-end.test.ts has the same in a real terminal.
import { once } from "node:events";
import { createInterface } from "node:readline/promises";
import { PassThrough, Readable, Writable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { App } from "weaver-ts/app";
import { repl } from "weaver-ts/node";
import { finish } from "../../support/parse.js";

const anyWords = finish(Param.strList({ name: "words", complete: () => [{ value: "eu:", more: true }] }));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function start(handler, { cli = anyWords, ...settings } = {}) {
  const setRawMode = (isRaw) => Object.assign(input, { isRaw });
  const input = Object.assign(new PassThrough(), { isTTY: true, setRawMode });
  const output = Object.assign(new PassThrough(), { isTTY: true, columns: 30 });
  const errorOutput = new PassThrough();
  const seen = { screen: "", errors: "", values: [] };
  output.on("data", (text) => {
    seen.screen += text;
  });
  errorOutput.on("data", (text) => {
    seen.errors += text;
  });
  const record = (value, tools) => seen.values.push(String(value)) && handler(value, { ...tools, input, output });
  return { input, output, seen, done: repl(cli, record, { input, output, errorOutput, ...settings }) };
}

/** Calls the newest listener only, since the test runner has its own. */
const emit = (event) => process.listeners(event).at(-1)(event);
const untilAborted = (signal) => setTimeout(600_000, undefined, { signal });

describe("a handler has the terminal", () => {
  test("it is out of raw mode and not read, and what is typed meanwhile is kept", async () => {
    const states = [];
    const { input, seen, done } = start(async ([word], { input, output }) => {
      if (word === "first") input.end("second\r\nthird");
      await setTimeout(1);
      states.push([input.isRaw, Boolean(input.readableFlowing), output.listenerCount("resize")]);
    });
    expect(input.isRaw).toBe(true);
    input.write("first\r");
    await done;
    expect(seen.values).toEqual(["first", "second", "third"]);
    expect(states).toEqual(Array(3).fill([false, false, 0]));
  });

  test.each([undefined, "utf8"])("its question gets a pasted answer, with the encoding %s", async (encoding) => {
    let answer = "";
    const { input, seen, done } = start(async (_, { input, output, exit }) => {
      const questions = createInterface({ input, output });
      answer = await questions.question("Name? ");
      questions.close();
      exit();
    });
    if (encoding) input.setEncoding(encoding);
    input.write("één\rZoë\r");
    await done;
    expect([seen.values, answer]).toEqual([["één"], "Zoë"]);
  });

  test("one that reads the input to its end ends the loop", async () => {
    const { input, seen, done } = start((_, { input }) => input.toArray());
    input.end("all\rdata\r");
    await done;
    expect(seen.values).toEqual(["all"]);
  });

  test("a Ctrl-D that Linux has stored as NUL ends the loop", async () => {
    const { input, seen, done } = start((_, { input }) => input.write("\0"));
    input.write("a\r");
    await done;
    expect(seen.values).toEqual(["a"]);
  });

  test.each([
    ["xterm", `part${" ".repeat(30)}\r`],
    ["dumb", "partapp> "],
  ])("output without a line break stays on the terminal %s", async (name, shown) => {
    vi.stubEnv("TERM", name);
    const { input, seen, done } = start((_, { output }) => output.write("part"));
    input.end("a\r");
    await done;
    expect(seen.screen).toContain(shown);
  });

  test("text that was cut on one line can be pasted on the next", async () => {
    const { input, seen, done } = start(() => {});
    input.end("cut\x15a\r\x19\r");
    await done;
    expect(seen.values).toEqual(["a", "cut"]);
  });

  test("exit, called later, ends the wait for a line", async () => {
    const { input, done } = start((_, { exit }) => void setTimeout(20).then(exit));
    input.write("a\r");
    await done;
    expect(input.isRaw).toBe(false);
  });

  test("a failure of the input rejects, and leaves raw mode", async () => {
    const { input, done } = start(() => {});
    input.emit("error", new Error("EIO"));
    await expect(done).rejects.toThrow("EIO");
    expect(input.isRaw).toBe(false);
  });
});

describe("Ctrl-C", () => {
  test("aborts one line quietly, drops what was pasted after it, and leaves no listener", async () => {
    const listeners = process.listeners("SIGINT");
    const aborted = [];
    const { input, seen, done } = start(async ([word], { signal }) => {
      if (word === "slow") emit("SIGINT");
      aborted.push(signal.aborted);
      if (word === "slow") await untilAborted(signal);
    });
    input.write("slow\rpasted\r");
    await vi.waitFor(() => expect(seen.screen.split("app> ")).toHaveLength(3));
    input.end("next\r");
    await done;
    expect([seen.values, aborted, seen.errors]).toEqual([["slow", "next"], [true, false], ""]);
    expect(process.listeners("SIGINT")).toEqual(listeners);
  });

  test("is left to the system once a handler has ignored it", async () => {
    const listeners = process.listeners("SIGINT");
    const { input, seen, done } = start(async () => {
      emit("SIGINT");
      emit("SIGINT");
      await vi.waitFor(() => expect(process.listeners("SIGINT")).toEqual(listeners), { timeout: 20_000 });
      throw new Error("Late.");
    });
    input.end("deaf\r");
    await done;
    expect(seen.errors).toMatch(/^\n.*Ctrl-C again.*\nError: Late\.\n$/);
  });

  test("as a key that the handler reads aborts too, and a handler that can never end is given up", async () => {
    const { input, seen, done } = start(async (_, { input, signal }) => {
      const aborted = once(signal, "abort");
      input.resume().end("\x03");
      await aborted;
      emit("beforeExit");
      await new Promise(() => {});
    });
    input.write("ask\r");
    await done;
    expect(seen.values).toEqual(["ask"]);
  });

  test("during the parse keeps the handler from running", async () => {
    const cli = finish(Cli.map(Param.str({ name: "word" }), () => emit("SIGINT")));
    const { input, seen, done } = start(() => {}, { cli });
    input.end("a\r");
    await done;
    expect(seen.values).toEqual([]);
  });

  test("aborts the signal of an app's command, which is cleaned up and prints nothing", async () => {
    const cleanup = vi.fn();
    const app = App.create({ cleanup });
    const run = (_, { signal }) => {
      emit("SIGINT");
      return untilAborted(signal);
    };
    const { cli } = app.finish([app.command(Cli.weave(), { name: "slow", run })], { name: "app" });
    const [stderr, outcomes] = [new PassThrough(), []];
    const { input, done } = start(async (command) => outcomes.push(await command.run({ stderr })), { cli });
    input.end("slow\r");
    await done;
    expect([outcomes, stderr.read()]).toEqual([[{ exitCode: 130, result: undefined }], null]);
    expect(cleanup).toHaveBeenCalledOnce();
  });
});

describe("an output that fails", () => {
  const failing = (code) => new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });

  test.each([
    ["EPIPE", false, "", undefined],
    ["EPIPE", true, "", undefined],
    ["ENOSPC", false, "Error: The output could not be written: ENOSPC.\n", undefined],
    ["ENOSPC", true, "Error: The output could not be written: ENOSPC.\n", 1],
  ])("with %s aborts the line and ends the loop (standard output: %s)", async (code, isStandard, errors, exitCode) => {
    const output = failing(code);
    if (isStandard) vi.spyOn(process, "stdout", "get").mockReturnValue(output);
    const handler = (_, { signal }) => {
      output.write("text");
      return untilAborted(signal);
    };
    const { seen, done } = start(handler, { input: Readable.from(["a\nb\n"]), output });
    await done;
    const status = process.exitCode;
    process.exitCode = undefined;
    expect([seen.values, seen.errors, status]).toEqual([["a"], errors, exitCode]);
    expect(() => output.emit("error", new Error("Again."))).not.toThrow();
  });

  test("ends the wait for a line", async () => {
    const { input, done } = start(() => {}, { output: Object.assign(failing("EPIPE"), { isTTY: true }) });
    await done;
    expect(input.isRaw).toBe(false);
  });

  test("stops nothing if it is the one for mistakes", async () => {
    const { seen, done } = start(() => {}, { input: Readable.from(["--bad\na\n"]), errorOutput: failing("EPIPE") });
    await done;
    expect(seen.values).toEqual(["a"]);
  });
});

describe("the history", () => {
  const key = Cli.weave({
    user: Opt.maybeStr({ long: "user" }),
    key: Opt.str({ short: "k", long: "key", secret: true }),
  });
  const cli = finish(
    SubCmd.required([
      SubCmd.finish(key, { name: "login" }),
      SubCmd.finish(Param.str({ name: "pin", secret: true }), { name: "unlock" }),
      SubCmd.finish(Param.strList({ name: "words" }), { name: "say" }),
      SubCmd.lazy({ name: "later", load: async () => SubCmd.finish(key, { name: "later" }) }),
    ]),
  );

  test.each([
    ...[
      'login --key "hunter2',
      'login --key "a b hunter2',
      'login "--key hunter2',
      "login '--key=hunter2",
      'login "-khunter2',
      'login --user "ada -k hunter2',
      'login --user "ada lovelace" -k \'hunter2',
      '"login" "-k" "hunter2',
      '"login -k hunter2',
      "login “-k hunter2”",
      "unlock 'hunter2",
      'later -k "hunter2',
      "# login -k hunter2",
      "login --user ada #-k hunter2",
    ].map((line) => [line, false]),
    ['say "hello there', true],
    ["say a # note", true],
  ])("keeps %s: %s", async (line, kept) => {
    const history = [];
    const { input, seen, done } = start(() => {}, { cli, history });
    input.end(`${line}\r\x1b[A`);
    await done;
    expect(history).toEqual(kept ? [line] : []);
    expect(seen.screen.split(line)).toHaveLength(kept ? 3 : 2);
  });
});

test.each([
  ["an unfinished candidate gets no space", anyWords, "e", "eu:"],
  [
    "a command that cannot be loaded gives nothing",
    finish(SubCmd.required([SubCmd.lazy({ name: "bad", load: () => Promise.reject(new Error("Gone.")) })])),
    "bad ",
    "bad ",
  ],
])("after TAB, %s", async (_, cli, typed, completed) => {
  const history = [];
  const { input, done } = start(() => {}, { cli, history });
  input.write(`${typed}\t`);
  input.end("\r");
  await done;
  expect(history).toEqual([completed]);
});
