import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { onTestFinished, vi } from "vitest";
import { App } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";

/** A client of a program, until the test ends. `start` starts the server on the transport that it is given. */
export async function connect(program, start = (transport) => serveMcp(program, { transport })) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await start(far);
  const client = new Client({ name: "test", version: "1" });
  await client.connect(near);
  onTestFinished(() => client.close());
  return withCall(client);
}

export const withCall = (client) =>
  Object.assign(client, { call: (name, input?, options?) => client.callTool({ name, arguments: input }, options) });

/** A program whose one command is the tool `do`. */
export function programOf(builder, command = {}, settings = {}) {
  const app = App.create();
  const only = app.command(builder, { name: "do", tool: true, run: (value) => ({ value }), ...command });
  return app.finish([only], { name: "app", ...settings });
}

export const texts = (...each) => each.map((text) => ({ type: "text", text }));
export const failure = (...each) => ({ content: texts(...each), isError: true });

/** Keeps the process's stderr quiet until the test ends, and gives a function for what has been written to it. */
export function watchStderr() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([chunk]) => String(chunk)).join("");
}
