import { Cli, Opt, Param } from "weaver-ts";

const fields = Cli.weave(
  { times: Opt.u8({ short: "n", long: "times", help: "How often to greet.", default: 1 }) },
  { name: Param.str({ name: "name", help: "Whom to greet." }) },
);

const { times, name } = Cli.parseOrExit(Cli.finish(fields, { name: "greet", version: "1.0.0" }));
for (let i = 0; i < times; i++) console.log(`Hello, ${name}!`);
