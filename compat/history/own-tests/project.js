// Makes the project in which a release's tests meet another build of the library.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { built } from "../releases.js";
import { filesLeftOut, redirections } from "./selection.js";

/** The tests, and what they read. Neither `src` nor `dist` is here, so no test can reach the release's own library. */
const TAKEN = ["test", "type-tests", "examples", "docs", "compat"];

/** Fills `folder` with the tests and tools of a release, and with the package that is in the folder `library`. */
export function makeProject(folder, version, library) {
  const release = built(version);
  for (const name of TAKEN) cpSync(join(release, name), join(folder, name), { recursive: true });
  for (const file of Object.keys(filesLeftOut)) rmSync(join(folder, file), { force: true });
  for (const name of readdirSync(join(folder, "test"), { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const path = join(folder, "test", name);
    const original = readFileSync(path, "utf8");
    writeFileSync(
      path,
      redirections.reduce((text, [from, to]) => text.replace(from, to), original),
    );
  }

  const modules = join(folder, "node_modules");
  mkdirSync(modules);
  for (const name of readdirSync(join(release, "node_modules")).filter((name) => !name.startsWith(".")))
    symlinkSync(join(release, "node_modules", name), join(modules, name), "junction");
  // A copy, not a link: the library must find its optional peers among the release's tools.
  const filter = (path) => path !== join(library, "node_modules");
  cpSync(library, join(modules, "weaver-ts"), { recursive: true, filter });

  cpSync(join(import.meta.dirname, "vitest.config.js"), join(folder, "vitest.config.js"));
  cpSync(join(import.meta.dirname, "type-tests.test.ts"), join(folder, "test/type-tests.test.ts"));
  cpSync(join(release, "tsconfig.json"), join(folder, "tsconfig.json"));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(folder, "empty.d.ts"), "");
}
