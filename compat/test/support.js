import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The project that has the packed library installed, and a copy of `programs/`. */
export const app = process.env.WEAVER_APP;
if (!app) throw new Error("Run these tests with `npm test`, which installs the library first.");

export const compat = join(import.meta.dirname, "..");
export const tool = (path) => join(compat, "node_modules", path);

export function write(name, text) {
  const path = join(app, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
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
