import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** The project that has the packed library installed, and a copy of `programs/`. */
export const app = process.env.WEAVER_APP;
if (!app) throw new Error("Run these tests with `npm test`, which installs the library first.");

/** The packed library. */
export const tarball = process.env.WEAVER_TARBALL;

export const compat = join(import.meta.dirname, "..");
export const tool = (path) => join(compat, "node_modules", path);

export function write(name, text) {
  const path = join(app, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const emptyFolders = [];
process.on("exit", () => {
  for (const folder of emptyFolders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder outside the project, from which no package can be found. It lasts as long as the test file. */
export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "weaver-empty-")));
  emptyFolders.push(folder);
  return folder;
}

/** An environment with none of the caller's settings, and no calls home. */
export const quiet = { PATH: process.env.PATH, HOME: app, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Runs a program in the project. */
export function run([command, ...args], { cwd = app, env, input = "" } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...quiet, ...env },
    input,
    encoding: "utf8",
    timeout: 120_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
