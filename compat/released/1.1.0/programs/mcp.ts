// Commands as MCP tools. The messages are written out, so that this depends on no version of the SDK's client.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Param } from "weaver-ts";
import { App } from "weaver-ts/app";
import { type McpSettings, type McpTransport, serveMcp } from "weaver-ts/mcp";

interface Tool {
  name: string;
  description?: string;
  annotations?: Record<string, unknown>;
  inputSchema: { properties: Record<string, unknown>; required?: string[] };
}
interface Reply {
  tools: Tool[];
  content: { text: string }[];
  structuredContent?: unknown;
  isError?: boolean;
}

function client(send: (message: object) => void) {
  const waiting: ((reply: Reply) => void)[] = [];
  const ask = (method: string, params: object) =>
    new Promise<Reply>((resolve) => send({ jsonrpc: "2.0", id: waiting.push(resolve), method, params }));
  return {
    ask,
    call: (name: string, input: object) => ask("tools/call", { name, arguments: input }),
    receive: ({ id = 0, result }: { id?: number; result: Reply }) => waiting[id - 1]?.(result),
    async start() {
      const clientInfo = { name: "test", version: "1.0.0" };
      await ask("initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo });
      send({ jsonrpc: "2.0", method: "notifications/initialized" });
    },
  };
}

const program = fileURLToPath(new URL("ship-app.js", import.meta.url));
const server = spawn(process.execPath, [program, "mcp", "--shop", "Bergen"], {
  env: { ...process.env, TOKEN: "hush" },
  stdio: ["pipe", "pipe", "ignore"],
});
const piped = client((message) => server.stdin.write(`${JSON.stringify(message)}\n`));
createInterface(server.stdout).on("line", (line) => line.trim() && piped.receive(JSON.parse(line)));
await piped.start();

const { tools } = await piped.ask("tools/list", {});
assert.deepEqual(tools.map(({ name }) => name).sort(), ["check", "items_list"]);
const check = tools.find(({ name }) => name === "check");
assert.ok(check?.description?.includes("Say whether an item is in stock."));
assert.deepEqual([check?.annotations?.readOnlyHint, check?.annotations?.openWorldHint], [true, false]);
assert.deepEqual(Object.keys(check?.inputSchema.properties ?? {}).sort(), [
  "at-least",
  "f",
  "item",
  "shelf",
  "tag",
  "within",
]);
assert.deepEqual(check?.inputSchema.required, ["item"]);

const input = { item: "tea", "at-least": "5", f: true, tag: ["a,b"], shelf: [1, 2], within: "90s" };
const found = await piped.call("check", input);
assert.deepEqual(
  [found.content[0].text, found.structuredContent, Boolean(found.isError)],
  ["Bergen has 12.", { least: 5, fresh: true, tags: ["a,b"], shelf: [1, 2], within: 90_000, signedIn: true }, false],
);
assert.deepEqual((await piped.call("items_list", {})).structuredContent, { result: ["tea"] });
const absent = await piped.call("check", { item: "--help" });
assert.deepEqual([absent.isError, absent.content[0].text.includes("There is no item --help.")], [true, true]);
assert.equal((await piped.call("check", { item: "tea", "at-least": 500 })).isError, true);
server.stdin.end();
assert.deepEqual(await once(server, "close"), [0, null]);

const near = client((message) => far.onmessage?.(message));
const far: McpTransport & { onmessage?(message: object): void; onclose?(): void } = {
  start: async () => {},
  send: async (message) => near.receive(message),
  close: async () => far.onclose?.(),
};
const app = App.create();
const double = app.command(Param.int({ name: "n" }), { name: "double", tool: true, run: (n) => ({ twice: 2 * n }) });
const settings: McpSettings = { transport: far };
await serveMcp(app.finish([double], { name: "sums" }), settings);
await near.start();
assert.deepEqual((await near.call("double", { n: 21 })).structuredContent, { twice: 42 });
await far.close();
