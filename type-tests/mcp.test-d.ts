// The SDK is not imported, since these tests also run without it. A sample in docs/mcp.md passes one of its transports.
import { expectType } from "tsd";
import { Cli } from "weaver-ts";
import { App } from "weaver-ts/app";
import { type McpSettings, type McpTransport, serveMcp } from "weaver-ts/mcp";

const app = App.create({ context: () => ({ count: 1 }) });
const count = app.command(Cli.weave(), {
  name: "count",
  tool: { readOnlyHint: true },
  run: (_, { context }) => context,
});
const mcp = app.command(Cli.weave(), { name: "mcp", run: (): Promise<void> => serveMcp(program) });
const program = app.finish([count, mcp], { name: "app" });

expectType<Promise<void>>(serveMcp(program));
serveMcp(program, { transport: undefined } satisfies McpSettings);

declare const transport: {
  start(): Promise<void>;
  send(message: { id: number }, options?: object): Promise<void>;
  close(): Promise<void>;
};
serveMcp(program, { transport: transport satisfies McpTransport });

// @ts-expect-error: type 'AppProgram
serveMcp(program.cli);
// @ts-expect-error: is not assignable to type 'McpTransport'
serveMcp(program, { transport: "stdio" });
