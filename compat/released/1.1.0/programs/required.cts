// A CommonJS program that uses every entry.
import assert from "node:assert/strict";
import { Cli, Name, Opt } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { complete, completion } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { Inspect } from "weaver-ts/inspect";
import { manual, renderManPages } from "weaver-ts/manual";
import { serveMcp } from "weaver-ts/mcp";
import { envFile } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";

export const app = App.create({ globals: Cli.weave({ text: Opt.str({ long: Name.exact("+text"), env: "PLAIN" }) }) });
const api = app.command(Http.api({ ping: Http.get("/ping") }), {
  name: "api",
  run: (call, { globals }) => `${call.path} ${globals.text}`,
});
const fail = app.command(Cli.weave(), {
  name: "fail",
  tool: true,
  run() {
    throw new CliError("No.", { exitCode: 3 });
  },
});
export const program = app.finish([api, fail], {
  name: "app",
  plugins: [envFile({ option: "dotenv" }), prompts(), completion(), manual()],
});

async function main(): Promise<void> {
  assert.equal((await program.test(["api", "ping", "--dotenv", "files/env/local.env"])).result, "/ping local");
  assert.equal((await program.test(["fail", "+text=a"])).exitCode, 3);
  assert.equal((await complete(program.cli, ["fa"]))[0].value, "fail");
  assert.equal(renderManPages(program.cli)[0].file, "app.1");
  assert.ok("text" in Object(Inspect.configSchema(program.cli).properties));

  let started = false;
  const start = async () => {
    started = true;
  };
  await serveMcp(program, { transport: { start, send: async () => {}, close: async () => {} } });
  assert.ok(started);
}

// A promise that never settles would otherwise pass.
process.exitCode = 1;
main().then(() => {
  process.exitCode = 0;
});
