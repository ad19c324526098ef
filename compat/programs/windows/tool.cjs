const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { pipeline } = require("node:stream/promises");
const { setTimeout: sleep } = require("node:timers/promises");
const { Cli, Opt, Param } = require("weaver-ts");
const { App, CliError } = require("weaver-ts/app");
const { manual } = require("weaver-ts/manual");
const node = require("weaver-ts/node");

const app = App.create({ context: () => ({}), cleanup: () => writeFileSync("cleaned", "yes") });
const command = (name, fields, run) => app.command(Cli.weave(...fields), { name, run });
const print = (value) => console.log(JSON.stringify(value));
const words = { words: Param.strList({ name: "word" }) };

const settings = {
  port: Opt.maybeU16({ long: "port", env: "T_PORT" }),
  out: Opt.maybe({ long: "out", parser: node.path() }),
  dir: Opt.maybe({ long: "dir", parser: node.path({ kind: "directory", mustExist: true }) }),
  libs: Opt.maybe({ long: "libs", parser: node.pathList }),
};
const streams = [
  { to: Opt.single({ short: "o", parser: node.output, default: node.stdout }) },
  { from: Param.single({ name: "file", parser: node.input, default: node.stdin }) },
];
const commands = [
  command("platform", [], () => print(process.platform)),
  command("show", [settings, words], print),
  command("copy", streams, ({ from, to }) => pipeline(from.open(), to.open())),
  command("match", [{ only: Opt.single({ long: "only", parser: node.glob }) }, words], ({ only, words }) =>
    print(words.filter(only.matches)),
  ),
  command("fail", [], () => {
    throw new CliError("No luck.", { exitCode: 7 });
  }),
  command("wait", [words], async ({ words: [signal] }) => {
    writeFileSync("ready", "yes");
    // Node emits SIGHUP when a console's window is closed, which a test cannot do.
    if (signal) setImmediate(() => process.emit(signal, signal));
    await sleep(50_000);
  }),
];
const plugins = [
  node.argFiles(),
  node.configFile({
    option: "config",
    search: [
      { up: "tool.json" },
      join(node.appDirs("tool").config, "config.json"),
      join(node.xdg("tool").config, "c.json"),
    ],
    relativeTo: "file",
  }),
  node.envFile({ search: [".env"] }),
  manual(),
];
app.finish(commands, { name: "tool", plugins }).main();
