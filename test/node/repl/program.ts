// A REPL whose commands do what real handlers do to a terminal.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { createInterface as createPromising } from "node:readline/promises";
import { setTimeout } from "node:timers/promises";
import { App } from "../../../src/app/index.js";
import { Cli, Opt, Param } from "../../../src/index.js";
import { argFiles, path, repl, stdout as standardOutput } from "../../../src/node/index.js";
import { prompts } from "../../../src/prompt/index.js";

const app = App.create();
const command = (name, run, builder = Cli.weave()) => app.command(builder, { name, run });
const terminal = () => ({ input: process.stdin, output: process.stdout });
const reader = ["-c", 'printf "Child? "; read answer; echo "got <$answer>"'];

const targets = Cli.weave({
  region: Opt.maybeStr({ long: "region" }),
  host: Opt.maybeStr({
    long: "host",
    complete: (_, line) => [{ value: `${line.words("--region")}:`, more: true }],
  }),
  file: Opt.maybe({ short: "f", parser: path({ extensions: [".json"] }) }),
});

const commands = [
  command("use", (value) => console.log(JSON.stringify(value)), targets),
  command("inner", () => repl(cli, (line) => line.run(), { prompt: "inner> " })),
  command("say", (words, { stdout }) => stdout.write(`said <${words}>\n`), Param.strList({ name: "words" })),
  command("part", () => process.stdout.write("no break")),
  command("childpart", () => spawnSync("printf", ["no break"], { stdio: "inherit" })),
  command("child", () => once(spawn("sh", reader, { stdio: "inherit" }), "exit")),
  command("sync", () => spawnSync("sh", reader, { stdio: "inherit" })),
  command("ask", async () => {
    const questions = createPromising(terminal());
    console.log(`got <${await questions.question("Name? ").finally(() => questions.close())}>`);
  }),
  command("callback", async () => {
    const questions = createInterface(terminal());
    console.log(`got <${await new Promise((resolve) => questions.question("Name? ", resolve))}>`);
    questions.close();
  }),
  command("data", async () => {
    console.log("Data?");
    console.log(`got <${String(await once(process.stdin, "data")).trim()}>`);
  }),
  command("town", (town) => console.log(`got <${town}>`), Opt.str({ long: "town", prompt: "Town?" })),
  command("gate", async () => {
    const opened = once(process, "SIGUSR2");
    console.log(`Waiting in ${process.pid}.`);
    await opened;
  }),
  command("sleep", (_, { signal }) => {
    console.log("Sleeping.");
    return setTimeout(600_000, undefined, { signal });
  }),
  command("deaf", () => {
    console.log("Sleeping.");
    return setTimeout(600_000);
  }),
  command("flood", async () => {
    for (;;) console.log(await setTimeout(1, "more"));
  }),
  command("stream", () => standardOutput.open().write("streamed\n")),
];
const { cli } = app.finish(commands, { name: "app", plugins: [prompts(), argFiles()] });
const loop = () => repl(cli, (line) => line.run());

if (process.argv[2] === "shell") {
  const outer = App.create({ cleanup: () => console.log("Cleaned up.") });
  await outer.finish([outer.command(Cli.weave(), { name: "shell", run: loop })], { name: "outer" }).main();
} else await loop();
