// Paths, streams, folders and the prompt loop.
import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import type { Glob, Input, Output, PathSettings, ReplControl, ReplSettings, XdgFolders } from "weaver-ts/node";
import { glob, input, output, path, pathList, repl, stdin, stdout, xdg } from "weaver-ts/node";
import { app, parse } from "./support.js";

const folder: PathSettings = { mustExist: true, kind: "directory" };
export const fields = Cli.weave({
  root: Opt.single({ long: "root", parser: path(folder), default: "." }),
  anywhere: Opt.maybe({ long: "anywhere", parser: path() }),
  search: Opt.maybe({ long: "search", parser: pathList }),
  folders: Opt.maybe({ long: "folders", parser: pathList(folder) }),
  only: Opt.list({ long: "only", parser: glob }),
  from: Opt.single({ short: "i", parser: input, default: stdin }),
  to: Opt.single({ short: "o", parser: output, default: stdout }),
});
const first = parse(fields, `--root files --search a${delimiter}b --folders saved --only **/*.{ts,js} -o out.txt`);
assert.deepEqual([first.root, first.search, first.folders, first.from.path], ["files", ["a", "b"], ["saved"], "-"]);
const only: Glob = first.only[0];
assert.deepEqual([only.pattern, only.matches("a/b.ts"), only.matches("b.md")], ["**/*.{ts,js}", true, false]);
const to: Output = first.to;
await pipeline(Readable.from(["a"]), to.open());
await pipeline(Readable.from(["b"]), to.open({ append: true }));
const from: Input = parse(fields, "-i out.txt").from;
assert.equal(await text(from.open()), "ab");
assert.equal(app(fields).parser(["--root", "out.txt"]).kind, "IncorrectUsage");

const folders: XdgFolders = xdg("app", { env: { XDG_CONFIG_HOME: "/c", XDG_CONFIG_DIRS: "/d", XDG_STATE_HOME: "/s" } });
assert.deepEqual(folders.configDirs, [join("/c", "app"), join("/d", "app")]);
assert.deepEqual([folders.config, folders.state, folders.runtime], [join("/c", "app"), join("/s", "app"), undefined]);
assert.ok(xdg("app").cache.endsWith(join(".cache", "app")));

const commands = SubCmd.required([
  SubCmd.finish(Param.str({ name: "text" }), { name: "say" }),
  SubCmd.empty({ name: "quit" }),
]);
const errorOutput = new PassThrough();
const settings: ReplSettings = {
  prompt: "> ",
  history: [],
  input: Readable.from(['say "a b"\nsay\nsay c\nquit\nsay late\n']),
  output: new PassThrough(),
  errorOutput,
  env: {},
};
const said: string[] = [];
await repl(
  app(commands),
  (command, control: ReplControl) => (command.name === "say" ? said.push(command.args) : control.exit()),
  settings,
);
assert.deepEqual(said, ["a b", "c"]);
assert.ok(errorOutput.readableLength > 0);
