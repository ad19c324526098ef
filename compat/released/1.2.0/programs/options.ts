// What the core gained for a tool that moves in.
import assert from "node:assert/strict";
import { type BuiltInFlag, Cli, Opt, SubCmd } from "weaver-ts";
import { exactly, finish, parse, shown, words } from "./support.js";

export const cache = Opt.maybeFlag({ long: "cache", negatable: true, env: "CACHE" });
exactly<boolean | undefined>()(parse(cache), undefined);
assert.deepEqual([parse(cache, "--cache"), parse(cache, "--no-cache")], [true, false]);
assert.equal(parse(cache, "", {}, { CACHE: "false" }), false);

export const base = Opt.orFalse(Opt.maybeStr({ long: "base" }));
exactly<string | false | undefined>()(parse(base), undefined);
exactly<number | false>()(parse(Opt.orFalse(Opt.u8({ long: "jobs", default: 4 }))), 4);
for (const [line, value] of Object.entries({
  "--base a": "a",
  "--no-base": false,
  "--base a --no-base": false,
  "--no-base --base a": "a",
})) {
  assert.equal(parse(base, line), value, line);
}

const remove = SubCmd.finish(Opt.flag({ long: "dry-run" }), { name: "remove", unlisted: ["zap"] });
export const tool = Cli.weave(
  {
    outDir: Opt.maybeStr({ long: "out-dir", unlisted: ["whither"] }),
    token: Opt.maybeStr({ long: "token", env: "TOKEN" }),
  },
  { command: SubCmd.required([remove]) },
);
const quiet = Cli.parseOrDisplayMessage(finish(tool), words("--whither a zap"), { env: {} });
assert.deepEqual(quiet.ok && [quiet.value.outDir, quiet.value.command.name, quiet.warnings], ["a", "remove", []]);
assert.doesNotMatch(shown(tool, "--help"), /whither|zap/);

const env = { APP_OUT_DIR: "dist", APP_DRY_RUN: "true", APP_TOKEN: "unread", TOKEN: "own" };
const prefixed = { outDir: "dist", token: "own", command: { name: "remove", args: true } };
assert.deepEqual(parse(tool, "remove", { envPrefix: "APP" }, env), prefixed);
assert.equal(parse(tool, "--out-dir a remove", { envPrefix: "APP" }, env).outDir, "a");
assert.equal(parse(tool, "remove", {}, env).outDir, undefined);

const helpFlag: BuiltInFlag = { short: "h", long: "help", aliases: ["usage", "?"] };
const flagged = finish(tool, { version: "1.0.0", helpFlag, versionFlag: { long: "version", aliases: ["v"] } });
const kinds = ["--usage", "-?", "-v"].map((word) => flagged.parser([word], { env: {} }).kind);
assert.deepEqual(kinds, ["ShowHelp", "ShowHelp", "ShowVersion"]);

// Only the ways of running that exit use the code. `ship` shows one.
const outcome = Cli.parseOrDisplayMessage(finish(tool, { usageExitCode: 64 }), [], { env: {} });
assert.ok(!outcome.ok);
exactly<0 | 2>()(outcome.exitCode, 2);
