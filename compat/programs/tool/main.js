// A finished tool, for the bundlers: four plugins, and a command that is loaded late.
import { Cli, Opt } from "weaver-ts";
import { completion } from "weaver-ts/completion";
import { manual } from "weaver-ts/manual";
import { argFiles, configFile } from "weaver-ts/node";
import { app } from "./app.js";

const fields = Cli.weave({ name: Opt.str({ long: "name", help: "Whom to greet." }) });
const greet = app.command(fields, { name: "greet", run: ({ name }) => console.log(`Hello, ${name}.`) });
const deploy = app.lazy({ name: "deploy", description: "Send it out.", load: () => import("./deploy.js") });
const plugins = [completion(), manual(), argFiles(), configFile({ option: "config" })];

app.finish([greet, deploy], { name: "tool", plugins }).main();
