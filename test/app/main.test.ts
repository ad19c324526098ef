// `main` with a stand-in for the process. end-to-end.test.ts has the real one.
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { Cli } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const forever = () => new Promise(() => {});
const failure = (code) => Object.assign(new Error(code), { code });

async function start(run, { cleanup = true, builder = Cli.weave() } = {}) {
  const log = [];
  const host = Object.assign(new EventEmitter(), {
    env: {},
    stdin: "stdin",
    stdout: new PassThrough(),
    stderr: new PassThrough(),
    getBuiltinModule: process.getBuiltinModule,
    nextTick: process.nextTick,
    kill: (_, signal) => log.push(signal),
    exit: (code) => log.push(`exit ${code ?? 0}`),
  });
  const app = App.create(cleanup ? { cleanup: () => log.push("cleanup") } : {});
  const program = app.finish([app.command(builder, { name: "go", run: (_, tools) => run(tools, log) })], { name: "x" });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  vi.stubGlobal("process", host);
  const done = program.main(["go"]);
  await vi.advanceTimersByTimeAsync(0);
  const after = async (ms) => {
    await vi.advanceTimersByTimeAsync(ms);
    await done;
    return [log, String(host.stderr.read() ?? "")];
  };
  return { host, log, after };
}

test("success leaves the exit code and the signals as they were", async () => {
  const { host, after } = await start(({ stdin, stdout }) => stdout.write(stdin));
  expect(await after(0)).toEqual([["cleanup"], ""]);
  expect([host.exitCode, host.eventNames(), String(host.stdout.read())]).toEqual([undefined, [], "stdin"]);
});

test.each(["handler", "mapper"])("a CliError from a %s sets the exit code", async (place) => {
  const fail = () => {
    throw new CliError("No.", { exitCode: 4 });
  };
  const { host, after } = await start(fail, place === "mapper" ? { builder: Cli.map(Cli.weave(), fail) } : {});
  expect([(await after(0))[1], host.exitCode]).toEqual(["Error: No.\n", 4]);
});

test("signals are left to the system while there is nothing to do about them", async () => {
  expect((await start(forever, { cleanup: false })).host.eventNames()).toEqual([]);
});

test("a handler that has not read the signal is not waited for", async () => {
  const { host, after } = await start(forever);
  host.emit("SIGTERM", "SIGTERM");
  expect(await after(0)).toEqual([["cleanup", "SIGTERM", "exit 143"], ""]);
});

test("one that has gets 3 seconds", async () => {
  const { host, log, after } = await start(({ signal }) => signal && forever());
  host.emit("SIGINT", "SIGINT");
  await vi.advanceTimersByTimeAsync(2999);
  expect(log).toEqual([]);
  expect(await after(1)).toEqual([["cleanup", "SIGINT", "exit 130"], ""]);
});

test.each([
  ["SIGINT", "exit 130"],
  ["SIGHUP", "exit 129"],
])("on Windows, %s ends with its code and no kill", async (signal, exit) => {
  const { host, after } = await start(forever);
  Object.assign(host, { platform: "win32" }).emit(signal, signal);
  expect(await after(0)).toEqual([["cleanup", exit], ""]);
});

test("the abort's own error is not printed", async () => {
  const { host, after } = await start(
    ({ signal }) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
  );
  host.emit("SIGINT", "SIGINT");
  expect(await after(0)).toEqual([["cleanup", "SIGINT", "exit 130"], ""]);
});

test("a second signal does not wait", async () => {
  const { host, log } = await start(({ signal }) => signal && forever());
  host.emit("SIGINT", "SIGINT");
  host.emit("SIGTERM", "SIGTERM");
  expect(log).toEqual(["SIGTERM", "exit 143"]);
});

test.each([
  ["EPIPE", "exit 0", /^$/],
  ["ENOSPC", "exit 1", /^Error: .*ENOSPC/],
])("%s on stdout ends with %s, during the handler or after it", async (code, exit, stderr) => {
  for (const run of [forever, ({ stdout }) => stdout]) {
    const { host, after } = await start(run);
    await (run === forever ? vi.advanceTimersByTimeAsync(50) : after(0));
    host.stdout.emit("error", failure(code));
    expect(await after(0)).toEqual([["cleanup", exit], expect.stringMatching(stderr)]);
  }
});
