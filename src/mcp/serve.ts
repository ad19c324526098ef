import { type AppProgram, CliError } from "../app/index.js";
import { begin, end, type Task, watch } from "../app/shared.js";
import { Cli, type CliParser } from "../index.js";
import { type BaseLine, label, promised, toProgram } from "../inside.js";
import { call } from "./call.js";
import { listingOf } from "./listing.js";
import { readOwnLine } from "./own-line.js";
import { cannotBeCalled, NOT_A_PROGRAM, NOT_INSTALLED, unknownTool } from "./phrases.js";
import { divert, protocolOutput } from "./streams.js";
import { type Tool, toolsOf, unreachable } from "./tools.js";
import { warn } from "./warn.js";

/** A server transport of the MCP SDK. Its type is not imported, so that these declarations compile without the SDK. */
export interface McpTransport {
  start(): Promise<void>;
  send(message: never): Promise<void>;
  close(): Promise<void>;
}

/** The settings of `serveMcp`. */
export interface McpSettings {
  /** Carries the protocol, in place of stdin and stdout. Closing it stops the server. */
  readonly transport?: McpTransport | undefined;
}

type Sdk = typeof import("@modelcontextprotocol/server") & typeof import("@modelcontextprotocol/server/stdio");

/**
 * Serves each command that has `tool` as a tool of the Model Context Protocol. It settles once the server listens, which
 * then goes on until the client leaves. It needs the package `@modelcontextprotocol/server`.
 *
 * @example app.command(Cli.weave(), { name: "mcp", run: (): Promise<void> => serveMcp(program) })
 */
export async function serveMcp(program: AppProgram, { transport }: McpSettings = {}): Promise<void> {
  if (!program?.cli) throw new TypeError(NOT_A_PROGRAM);
  const sdk = await loadSdk();
  const wire: InstanceType<Sdk["StdioServerTransport"]> = promised(
    transport ?? new sdk.StdioServerTransport(process.stdin, protocolOutput()),
  );
  // Before the lazy commands are loaded, since a module may print.
  const restore = divert(!transport);
  const running = new Set<Promise<unknown>>();
  try {
    sdk.serveStdio(await serverFactory(sdk, program, running, !transport), { transport: wire });
  } catch (error) {
    restore();
    throw error;
  }

  // Each running call is a task of its own, which the process waits for.
  const task: Task = { stop: () => void wire.close().finally(() => end(task)) };
  const survive = (error: unknown): void => console.error(error);
  if (!transport) {
    begin(task);
    watch(task, "signals");
    // One call's stray rejection or timer must not take the server from the others.
    process.on("uncaughtException", survive);
  }
  const { onclose } = wire;
  wire.onclose = async () => {
    onclose?.();
    await Promise.all(running);
    restore();
    process.off("uncaughtException", survive);
    if (!transport) await end(task);
  };
}

/** The SDK makes a server when it knows which version of the protocol the client speaks. */
async function serverFactory(
  { Server, ProtocolError, ProtocolErrorCode }: Sdk,
  program: AppProgram,
  running: Set<Promise<unknown>>,
  ownsProcess: boolean,
): Promise<() => InstanceType<Sdk["Server"]>> {
  const cli = await Cli.loadAll(program.cli);
  const tools = toolsOf(toProgram(cli));
  const listings = Array.from(tools.values(), listingOf);
  const line = readOwnLine(cli, ownsProcess);
  warnOfDeadTools(cli, tools.values(), line);
  const { name, version = "0.0.0", description } = cli.config;
  return () => {
    // `McpServer` would check the input against the schema, and its messages would replace those of the parsers.
    const server = new Server({ name, version }, { capabilities: { tools: {} }, instructions: description });
    server.setRequestHandler("tools/list", () => ({ tools: listings }));
    server.setRequestHandler("tools/call", ({ params }, { mcpReq: { signal } }) => {
      const tool = tools.get(params.name);
      if (!tool) throw new ProtocolError(ProtocolErrorCode.InvalidParams, unknownTool(params.name));
      const reply = call(cli, line, { tool, input: params.arguments ?? {}, signal });
      running.add(reply);
      return reply.finally(() => running.delete(reply));
    });
    return server;
  };
}

/** A client would be told that a field is required, and then that it is no input. Only the server can mend that. */
function warnOfDeadTools(cli: CliParser<unknown>, tools: Iterable<Tool>, line: BaseLine): void {
  if (cli.config.files?.some(({ kind }) => kind === "config")) return;
  for (const tool of tools) {
    const field = unreachable(toProgram(cli), tool).find((each) => !line.has(each));
    if (field) warn(cannotBeCalled(tool.name, label(field.config)));
  }
}

async function loadSdk(): Promise<Sdk> {
  // Bundlers accept an import that they cannot resolve only if it stands directly in a `try`.
  try {
    return {
      ...(await import("@modelcontextprotocol/server")),
      ...(await import("@modelcontextprotocol/server/stdio")),
    };
  } catch (cause) {
    throw new CliError(NOT_INSTALLED, { cause });
  }
}
