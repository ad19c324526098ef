// Builds each release from git history, with the tools that its own lock file names.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");

/** The commit of each release, oldest first. */
export const releases = {
  "1.0.0": "f1b2709",
  "1.1.0": "b7b4865",
};

/** Where the builds are kept between runs. */
const cache = process.env.WEAVER_RELEASES ?? join(root, ".scratch/releases");

/** The folder that holds a release's files, its `node_modules` and its `dist`. Treat it as read-only. */
export function built(version) {
  const folder = join(cache, version);
  const done = join(folder, ".built");
  if (existsSync(done)) return folder;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", releases[version]], { cwd: root, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  // Installing runs `prepare`, which builds. The prefix is spelt out because an outer npm hands its own down.
  execFileSync("npm", ["ci", "--prefix", folder, "--no-audit", "--no-fund"], { cwd: folder });
  writeFileSync(done, "");
  return folder;
}
