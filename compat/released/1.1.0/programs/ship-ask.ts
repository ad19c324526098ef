// A program that asks, when it has a terminal.
import { Cli, Opt, Value } from "weaver-ts";
import { prompts } from "weaver-ts/prompt";

const fields = Cli.weave({
  name: Cli.withOrigin(Opt.str({ long: "name", prompt: "Your name?" })),
  stage: Opt.single({ long: "stage", parser: Value.choice(["test", "live"]), default: "live", prompt: "Where to?" }),
  copies: Opt.u8({ long: "copies", help: "How many copies?", default: 2, prompt: true }),
});
await Cli.run(Cli.finish(fields, { name: "ask", plugins: [prompts()] }), ({ name, stage, copies }) =>
  console.log(JSON.stringify([name.value, name.source, name.origin, stage, copies])),
);
