// Installs the packed library in an empty project, and runs the tests against that. Arguments name test files.
import { execFile, execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { releases } from "./history/releases.js";

const here = import.meta.dirname;
const app = realpathSync(mkdtempSync(join(tmpdir(), "weaver-compat-")));

// The prefix is spelt out because `npm test --prefix compat` hands its own down through the environment.
const npm = (cwd, ...args) => execFileSync("npm", [...args, "--prefix", cwd], { cwd, encoding: "utf8" });

/** Packing rebuilds `dist/`. WEAVER_TARBALL names a tarball to test instead. */
function pack() {
  const { WEAVER_TARBALL, INIT_CWD = "." } = process.env;
  if (WEAVER_TARBALL) return resolve(INIT_CWD, WEAVER_TARBALL);
  npm(join(here, ".."), "pack", "--silent", "--pack-destination", app);
  return join(
    app,
    readdirSync(app).find((name) => name.endsWith(".tgz")),
  );
}

/** Builds a release in a process of its own, so that several can be built at once. */
function build(version) {
  const code = `import { built } from "./history/releases.js"; built("${version}");`;
  return promisify(execFile)(process.execPath, ["--input-type=module", "--eval", code], { cwd: here });
}

try {
  const tarball = pack();
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
  npm(app, "install", "--offline", "--ignore-scripts", "--no-audit", "--no-fund", tarball);
  cpSync(join(here, "programs"), app, { recursive: true });
  const all = readdirSync(join(here, "test")).filter((name) => name.endsWith(".test.js"));
  const files = process.argv.length > 2 ? process.argv.slice(2) : all.map((name) => join("test", name));
  // Files run side by side, and two of them must not build the same release.
  if (files.some((file) => /generated|own-tests/.test(file))) await Promise.all(Object.keys(releases).map(build));
  const args = ["--test", "--test-reporter=spec", `--test-concurrency=${availableParallelism()}`, ...files];
  const env = { ...process.env, WEAVER_APP: app, WEAVER_TARBALL: tarball };
  process.exitCode = spawnSync(process.execPath, args, { cwd: here, stdio: "inherit", env }).status ?? 1;
} finally {
  rmSync(app, { recursive: true, force: true });
}
