// A program with prompts, where nobody can answer. `ship-ask.ts` is for a terminal.
import assert from "node:assert/strict";
import { Cli, type CliPlugin, Opt, Param } from "weaver-ts";
import { prompts } from "weaver-ts/prompt";
import { exactly } from "./support.js";

const plugin: CliPlugin = prompts();
const fields = Cli.weave(
  { copies: Opt.u8({ long: "copies", default: 2, prompt: true }), sure: Opt.flag({ long: "sure", prompt: "Sure?" }) },
  { stage: Param.str({ name: "stage", prompt: "Where to?" }) },
);
const cli = Cli.assertValid(Cli.finish(fields, { name: "deploy", plugins: [plugin] }));

for (const args of [["test"], ["test", "--no-input"]]) {
  const value = await Cli.run(cli, (given) => given, args);
  exactly<{ copies: number; sure: boolean; stage: string }>()(value, { copies: 2, sure: false, stage: "test" });
}
const unanswered = await Cli.parseAsync(cli, [], { env: { CI: "1" } });
assert.equal(!unanswered.ok && unanswered.exitCode, 2);
assert.deepEqual([cli.config.options[0].prompt, cli.config.parameters[0].prompt], [true, "Where to?"]);
