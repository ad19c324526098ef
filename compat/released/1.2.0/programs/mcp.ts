// A repeated group as a tool's input. The messages are written out, so that this needs no client.
import assert from "node:assert/strict";
import { Cli, Grammar, Opt } from "weaver-ts";
import { App } from "weaver-ts/app";
import { type McpTransport, serveMcp } from "weaver-ts/mcp";

const waiting: ((reply: { structuredContent?: unknown }) => void)[] = [];
const transport: McpTransport & { onmessage?(message: object): void; onclose?(): void } = {
  start: async () => {},
  send: async ({ id, result }: { id: number; result: object }) => waiting[id - 1]?.(result),
  close: async () => transport.onclose?.(),
};
const ask = (method: string, params: object) =>
  new Promise<{ structuredContent?: unknown }>((resolve) =>
    transport.onmessage?.({ jsonrpc: "2.0", id: waiting.push(resolve), method, params }),
  );

const server = Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.u16({ long: "port", default: 80 }) });
const fields = Cli.weave({
  servers: Grammar.many(server, { name: "server", starts: "host" }),
  base: Opt.orFalse(Opt.maybeStr({ long: "base" })),
  cache: Opt.maybeFlag({ long: "cache" }),
});
const app = App.create();
const ping = app.command(fields, { name: "ping", tool: true, run: (value) => value });
await serveMcp(app.finish([ping], { name: "net" }), { transport });

const clientInfo = { name: "test", version: "1.0.0" };
await ask("initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo });
transport.onmessage?.({ jsonrpc: "2.0", method: "notifications/initialized" });
const input = { server: [{ host: "a", port: 81 }, { host: "b" }], base: false, cache: false };
assert.deepEqual((await ask("tools/call", { name: "ping", arguments: input })).structuredContent, {
  servers: [
    { host: "a", port: 81 },
    { host: "b", port: 80 },
  ],
  base: false,
  cache: false,
});
await transport.close();
