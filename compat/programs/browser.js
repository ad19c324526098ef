import * as core from "weaver-ts";
import { define } from "./core.cjs";

const { Cli } = core;
const cli = define(core);

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

globalThis.report = JSON.stringify({
  globals: [typeof process, typeof Buffer],
  parsed: Cli.parseOrExit(cli, ["-n", "0x10", "é", new Uint8Array([255])]),
  noArguments: Cli.parseOrExit(cli),
  help: Cli.parseOrDisplayMessage(cli, ["--help"]),
  mistake: Cli.parseOrDisplayMessage(cli, ["日本", "--froce"]),
  exit: thrown(() => Cli.parseOrExit(cli, ["--froce"])),
});
