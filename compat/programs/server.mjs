// An MCP server whose tool prints with `console`, which each runtime connects to stdout in its own way.
import { Param } from "weaver-ts";
import { App } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";

const app = App.create();
const greet = app.command(Param.str({ name: "who" }), {
  name: "greet",
  tool: true,
  async run(who) {
    await new Promise((resolve) => setTimeout(resolve));
    console.log(`Hello, ${who}.`);
  },
});
await serveMcp(app.finish([greet], { name: "app", default: "greet" }));
