// The SDK is not imported, since these tests also run without it. A sample in docs/mcp.md passes one of its transports.
import { expectAssignable, expectType } from "tsd";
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
expectAssignable<McpSettings>({ transport: undefined });

declare const transport: {
  start(): Promise<void>;
  send(message: { id: number }, options?: object): Promise<void>;
  close(): Promise<void>;
};
expectAssignable<McpTransport>(transport);
serveMcp(program, { transport });

// @ts-expect-error: is not assignable to parameter of type 'AppProgram
serveMcp(program.cli);
// @ts-expect-error: is not assignable to type 'McpTransport'
serveMcp(program, { transport: "stdio" });
