// Lines that the users of a commander, yargs or cac program have in their scripts.
import assert from "node:assert/strict";
import { Cli, type CliPlugin, Name, Opt, Param, SubCmd } from "weaver-ts";
import { App } from "weaver-ts/app";
import { dialect } from "weaver-ts/dialect";
import { exactly, parse } from "./support.js";

const fields = Cli.weave(
  {
    out: Opt.maybeStr({ short: "o", long: "out" }),
    force: Opt.maybeFlag({ short: "f", long: "force" }),
    dryRun: Opt.maybeFlag({ long: "dry-run" }),
    logLevel: Opt.maybeStr({ long: Name.exact("--logLevel") }),
    tags: Opt.strList({ long: "tag", variadic: true }),
  },
  { files: Param.strList({ name: "files" }) },
);
const absent = { out: undefined, force: undefined, dryRun: undefined, logLevel: undefined, tags: [], files: [] };

const everywhere = { "-o a -o b": { out: "b" }, "-f -f": { force: true }, "--tag a b": { tags: ["a", "b"] } };
const loose = {
  "--dryRun": { dryRun: true },
  "--log-level warn": { logLevel: "warn" },
  "--o a": { out: "a" },
  "--force=false": { force: false },
  "--force false": { force: false },
  "--no-force": { force: false },
  "--force a": { force: true, files: ["a"] },
};
const readings = {
  commander: { "-o -f": { out: "-f" }, "-o=x": { out: "=x" }, "--tag=a b": { tags: ["a"], files: ["b"] } },
  yargs: loose,
  cac: { ...loose, "--out= dist": { out: "dist" } },
};

const commands = SubCmd.required([SubCmd.finish(Opt.maybeU8({ long: "jobs" }), { name: "build" })]);

for (const name of ["commander", "yargs", "cac"] as const) {
  const plugins: CliPlugin[] = [dialect(name)];
  for (const [line, given] of Object.entries({ ...everywhere, ...readings[name] })) {
    assert.deepEqual(parse(fields, line, { plugins }), { ...absent, ...given }, `${name}: ${line}`);
  }
  const build = parse(commands, name === "commander" ? "-- build" : "--jobs 2 build", { plugins });
  exactly<number | undefined>()(build.args, name === "commander" ? undefined : 2);

  for (const usageExitCode of [undefined, 64]) {
    const program = App.single(Param.u8({ name: "n" }), { name: "app", plugins, usageExitCode, run: (n) => n });
    assert.equal((await program.test(["many"])).exitCode, usageExitCode ?? 1);
    assert.equal(program.cli.config.dialect, name);
  }
}
