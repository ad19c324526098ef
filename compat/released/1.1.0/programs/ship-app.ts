// A program for `signals.ts` and `mcp.ts` to start.
import { writeSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { App, CliError, type ToolHints } from "weaver-ts/app";
import { serveMcp } from "weaver-ts/mcp";

const app = App.create({
  globals: Cli.weave({ shop: Opt.str({ long: "shop", default: "Oslo" }) }),
  context: (_, { path }) => ({ waits: path[1] === "wait" }),
  cleanup: ({ waits }) => waits && writeSync(1, "cleaned\n"),
});

const hints: ToolHints = {
  title: "Check the stock",
  readOnlyHint: true,
  destructiveHint: false,
  idempotentHint: true,
  openWorldHint: false,
};
const fields = Cli.weave(
  {
    least: Opt.u8({ long: "at-least", default: 1 }),
    fresh: Opt.flag({ short: "f" }),
    tags: Opt.strList({ long: "tag", separator: "," }),
    shelf: Opt.maybe({ long: "shelf", parser: Value.tuple([Value.u8, Value.u8]) }),
    within: Opt.maybe({ long: "within", parser: Value.duration }),
    token: Opt.maybeStr({ long: "token", env: "TOKEN", secret: true }),
  },
  { item: Param.str({ name: "item" }) },
);
const check = app.command(fields, {
  name: "check",
  description: "Say whether an item is in stock.",
  tool: hints,
  run({ item, token, ...others }, { globals, stdout }) {
    if (item !== "tea") throw new CliError(`There is no item ${item}.`);
    stdout.write(`${globals.shop} has 12.`);
    return { ...others, signedIn: token !== undefined };
  },
});
const list = app.command(Cli.weave(), { name: "list", tool: true, run: () => ["tea"] });
const wait = app.command(Cli.weave(), {
  name: "wait",
  async run(_, { signal, stdout }) {
    stdout.write("waiting\n");
    await setTimeout(60_000, undefined, { signal });
  },
});
const mcp = app.command(Cli.weave(), { name: "mcp", run: (): Promise<void> => serveMcp(program) });
const program = app.finish([check, app.group([list], { name: "items" }), wait, mcp], {
  name: "stock",
  version: "1.0.0",
});
await program.main();
