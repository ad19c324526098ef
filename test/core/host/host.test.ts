// What the core does on hosts that a child process here cannot be. test/core/host/process.test.ts has the real ones.
import { afterEach, expect, test, vi } from "vitest";
import { Cli, Opt, Param } from "weaver-ts";
import { finish } from "../../support/parse.js";

const cli = finish(
  Cli.weave(
    { old: Opt.flag({ long: "old", env: "OLD", deprecated: "Stop." }) },
    { words: Param.argList({ name: "words" }) },
  ),
  { version: "1.0" },
);

class Exit extends Error {}

/** Runs `parseOrExit` with another `process`, and gives its value or its exit code. */
function runOn(host) {
  const exit = (code) => {
    throw new Exit(code);
  };
  vi.stubGlobal("process", host && { argv: ["node", "app"], env: {}, exit, ...host });
  try {
    return Cli.parseOrExit(cli).words;
  } catch (error) {
    return error instanceof Exit ? Number(error.message) : error;
  } finally {
    vi.unstubAllGlobals();
  }
}

afterEach(() => vi.restoreAllMocks());

test("without a process there are no words", () => {
  expect(runOn(undefined)).toEqual([]);
});

test("a process that cannot exit throws the message, and one without streams uses the console", () => {
  expect(runOn({ argv: ["", "", "-V"], exit: undefined }).message).toBe("1.0");
  const [log, error] = ["log", "error"].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  expect([runOn({ argv: ["", "", "-V"] }), runOn({ env: { OLD: "1" } })]).toEqual([0, []]);
  expect([log.mock.calls, error.mock.calls]).toEqual([[["1.0"]], [["Warning: The option --old is deprecated: Stop."]]]);
});

test.each([
  ["packaged Electron", { versions: { electron: "30" } }, ["a", "b"]],
  ["Electron in development", { versions: { electron: "30" }, defaultApp: true }, ["b"]],
  ["Electron run as Node", { versions: { electron: "30" }, env: { ELECTRON_RUN_AS_NODE: "1" } }, ["b"]],
])("the words start in the right place under %s", (_, host, words) => {
  expect(runOn({ argv: ["electron", "a", "b"], ...host })).toEqual(words);
});

test("a console gets text through its stream, which converts the encoding", () => {
  const write = vi.fn();
  expect(runOn({ argv: ["", "", "-V"], stdout: { isTTY: true, fd: 1, write }, getBuiltinModule: () => ({}) })).toBe(0);
  expect(write).toHaveBeenCalledExactlyOnceWith("1.0\n");
});

test("a pipe that takes a byte at a time, and is often full, gets them all", () => {
  const written = [];
  let calls = 0;
  const writeSync = (_, bytes, offset) => {
    if (calls++ % 2 === 0) throw Object.assign(new Error(), { code: "EAGAIN" });
    written.push(bytes[offset]);
    return 1;
  };
  expect(runOn({ argv: ["", "", "-V"], stdout: { fd: 1 }, getBuiltinModule: () => ({ writeSync }) })).toBe(0);
  expect(Buffer.from(written).toString()).toBe("1.0\n");
});

test.each([
  ["agrees", () => Buffer.from("node\0--flag\0app\0a\0\xff\0", "latin1"), Uint8Array.of(255)],
  ["has other words", () => Buffer.from("node\0app\0b\0\xff\0", "latin1"), "\ufffd"],
  ["cannot be read", () => JSON.parse("no /proc"), "\ufffd"],
])("where the kernel's copy of the line %s", (_, readFileSync, word) => {
  const host = { platform: "linux", argv: ["node", "app", "a", "\ufffd"], getBuiltinModule: () => ({ readFileSync }) };
  expect(runOn(host)).toEqual(["a", word]);
});
