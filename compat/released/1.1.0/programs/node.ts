// What 1.1.0 added to paths, folders and the REPL.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Cli, Param, SubCmd } from "weaver-ts";
import type { PathSettings, ReplTools, XdgFolders } from "weaver-ts/node";
import { appDirs, glob, output, path, pathList, repl } from "weaver-ts/node";
import { exactly, parse, Sink } from "./support.js";

const yaml: PathSettings = { extensions: [".yml", "yaml"] };
exactly<string>()(parse(Param.single({ name: "file", parser: path(yaml) }), "CI.YAML"), "CI.YAML");
const folders = Param.single({ name: "folders", parser: pathList({ mustExist: true, kind: "directory" }) });
exactly<string[]>()(parse(folders, `files${delimiter}saved`), ["files", "saved"]);

const scratch = mkdtempSync("scratch-");
const log = join(scratch, "log.txt");
writeFileSync(log, "one\n");
await pipeline(
  Readable.from(["two\n"]),
  parse(Param.single({ name: "log", parser: output }), log).open({ append: true }),
);
assert.equal(readFileSync(log, "utf8"), "one\ntwo\n");
rmSync(scratch, { recursive: true });

const { matches } = parse(Param.single({ name: "pattern", parser: glob }), "log/{1..12}-[[:digit:]].txt");
assert.deepEqual(["log/11-3.txt", "log/13-3.txt", "log/1-x.txt"].map(matches), [true, false, false]);

const env = { HOME: "/home/ada", APPDATA: "C:\\Roaming", LOCALAPPDATA: "C:\\Local" };
const places = (platform: string) => {
  const { config, cache }: XdgFolders = appDirs("app", { env, platform });
  return [config, cache];
};
assert.deepEqual(places("linux"), ["/home/ada/.config/app", "/home/ada/.cache/app"]);
assert.deepEqual(places("darwin"), ["/home/ada/Library/Application Support/app", "/home/ada/Library/Caches/app"]);
assert.deepEqual(places("win32"), ["C:\\Roaming\\app", "C:\\Local\\app\\Cache"]);

const commands = SubCmd.required([
  SubCmd.finish(Param.str({ name: "text" }), { name: "say" }),
  SubCmd.empty({ name: "quit" }),
]);
const said: [string, boolean][] = [];
await repl(
  Cli.assertValid(Cli.finish(commands, { name: "talk" })),
  (command, { exit, signal }: ReplTools) =>
    SubCmd.dispatch(command, { say: (text) => void said.push([text, signal.aborted]), quit: exit }),
  { input: Readable.from(['say "a b" # aside\nquit\nsay late\n']), output: new Sink(), errorOutput: new Sink() },
);
assert.deepEqual(said, [["a b", false]]);
