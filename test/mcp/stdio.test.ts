// The default transport in this process, on stand-ins for its streams and signals.
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { Cli, Opt } from "weaver-ts";
import { App } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";
import { texts, watchStderr } from "./connect.js";

function replace(name, value) {
  const before = Object.getOwnPropertyDescriptor(process, name);
  Object.defineProperty(process, name, { configurable: true, value });
  onTestFinished(() => void Object.defineProperty(process, name, before));
  return value;
}

async function start(run, words = []) {
  const [stdin, stdout] = [replace("stdin", new PassThrough()), replace("stdout", new PassThrough())];
  replace("argv", ["node", "app", ...words]);
  onTestFinished(() => void stdin.end());
  const [stderr, cleanup] = [watchStderr(), vi.fn()];
  const app = App.create({ globals: Cli.weave({ store: Opt.str({ long: "store", default: "none" }) }), cleanup });
  await serveMcp(app.finish([app.command(Cli.weave(), { name: "do", tool: true, run })], { name: "app" }));
  const request = async (method, params) => {
    const answer = once(stdout, "data");
    stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id: method, method, params })}\n`);
    return JSON.parse((await answer)[0]).result;
  };
  const clientInfo = { name: "test", version: "1" };
  await request("initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo });
  return { stdin, stdout, stderr, cleanup, call: () => request("tools/call", { name: "do" }) };
}

test("stdout is the protocol's alone until the client leaves", async () => {
  const listeners = process.listenerCount("SIGTERM");
  const { stdin, stdout, stderr, call } = await start(() => process.stdout.write("mine"));
  process.stdout.write("stray");
  expect([await call(), stderr()]).toEqual([{ content: texts("mine") }, "stray"]);
  stdin.end();
  await vi.waitFor(() => expect(process.listenerCount("SIGTERM")).toBe(listeners));
  expect([process.stdin === stdin, process.stdout === stdout]).toEqual([true, true]);
  const written = once(stdout, "data");
  process.stdout.write("free");
  expect(String(await written)).toBe("free");
});

test.each([
  [["--store", "own"], "own", /^$/],
  [["--store", "own", "--other"], "none", /not a valid one for app/],
])("the process's words %j give the store %s", async (words, store, said) => {
  const { call, stderr } = await start((_, { globals }) => globals, words);
  expect((await call()).structuredContent).toEqual({ store });
  expect(stderr()).toMatch(said);
});

test.each([
  ["heeds", (_, { signal }) => once(signal, "abort")],
  ["has not read", () => new Promise(() => {})],
])("a signal cleans up after a handler that %s its signal, and then ends the process", async (_, handler) => {
  const [run, kill, exit] = [vi.fn(handler), replace("kill", vi.fn()), replace("exit", vi.fn())];
  const { call, cleanup } = await start(run);
  void call();
  await vi.waitFor(() => expect(run).toHaveBeenCalled());
  process.listeners("SIGTERM").at(-1)("SIGTERM");
  await vi.waitFor(() => expect(exit).toHaveBeenCalledWith(143));
  expect(kill).toHaveBeenCalledWith(process.pid, "SIGTERM");
  expect(cleanup).toHaveBeenCalledBefore(kill);
});
