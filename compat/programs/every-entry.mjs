// A program that uses every entry, for a project that has installed the package. Its first word says what to do.
import { Cli, Opt } from "weaver-ts";
import { App } from "weaver-ts/app";
import { complete, completion } from "weaver-ts/completion";
import { dialect } from "weaver-ts/dialect";
import { Http } from "weaver-ts/http";
import { Inspect } from "weaver-ts/inspect";
import { de } from "weaver-ts/locales/de";
import { manual, renderManual } from "weaver-ts/manual";
import { serveMcp } from "weaver-ts/mcp";
import { argFiles, configFile } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";

const app = App.create();
const command = (name, run) => app.command(Cli.weave({}), { name, run });

const greet = app.command(Opt.str({ long: "name", prompt: "Who is there?" }), {
  name: "greet",
  tool: true,
  run: (name, { stdout }) => void stdout.write(`Hello, ${name}.\n`),
});

const report = command("report", async () => {
  const { cli } = program;
  const facts = {
    config: (await program.test(["greet", "--config", "name.json"])).stdout,
    words: (await program.test(["@name.args"])).stdout,
    dialect: (await program.test(["--name", "Early", "greet"])).stdout,
    mistake: (await program.test(["greet", "--nmae"])).stderr,
    completion: await complete(cli, ["gr"]),
    manual: renderManual(cli, { format: "man" }),
    changes: Inspect.diff(cli.config, app.finish([report], { name: "tool" }).cli.config),
    schema: Inspect.configSchema(cli),
    german: await App.single(Cli.weave({}), { name: "tool", messages: de, run() {} }).test(["--help"]),
  };
  console.log(JSON.stringify(facts));
});

const get = command("get", () =>
  Http.run(
    Http.api({ user: Http.get("/users/{id}") }),
    { name: "shop", baseUrl: "https://shop.invalid", fetch: async (url) => new Response(`GET ${url}`) },
    ["user", "7"],
  ),
);

const program = app.finish([greet, report, get, command("mcp", () => serveMcp(program))], {
  name: "tool",
  plugins: [completion(), manual(), argFiles(), configFile({ option: "config" }), prompts(), dialect("yargs")],
});
program.main();
