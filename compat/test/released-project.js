// A project of its own for programs that were written against a release.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { app, compat, run, tool } from "./support.js";

// The library's own tests use these, and packing it has needed them installed.
const fromRoot = ["@clack", "@modelcontextprotocol", "smol-toml", "ts-pattern", "yaml"];

/** Makes a folder that has the packed library, and the packages that such programs import. */
export function project(name) {
  const folder = join(app, name);
  const modules = join(folder, "node_modules");
  mkdirSync(modules, { recursive: true });
  // A copy finds its optional peers here, and the other tests still see a library without them.
  cpSync(join(app, "node_modules/weaver-ts"), join(modules, "weaver-ts"), { recursive: true });
  for (const each of ["valibot", "zod"]) symlinkSync(tool(each), join(modules, each));
  for (const each of fromRoot) symlinkSync(join(compat, "../node_modules", each), join(modules, each));
  return folder;
}

export function assertSilent({ status, stdout, stderr }) {
  assert.ok(status === 0 && stdout + stderr === "", `Exit code ${status}\n${stdout}${stderr}`);
}

/** Compiles the programs in a project's `rootDir`, and fails on any message. */
export function compile(folder, typescript, options) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    typeRoots: [tool("@types")],
    ...options,
  };
  const config = join(folder, "tsconfig.json");
  writeFileSync(config, JSON.stringify({ compilerOptions, include: [options.rootDir], exclude: ["**/*.test.ts"] }));
  const tsc = tool(`typescript-${typescript[0]}/bin/tsc`);
  assertSilent(run([process.execPath, tsc, "--project", config, "--pretty", "false"]));
}
