import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { built } from "../../compat/history/releases.js";
import { appPath } from "../inputs/apps.js";
import { ours } from "./libraries.js";
import { inBench, scratch, write } from "./paths.js";

/** Builds and packs the checkout, and gives the tarball's path. */
export function pack() {
  mkdirSync(scratch, { recursive: true });
  const args = ["pack", "--silent", "--pack-destination", scratch];
  const output = execFileSync("npm", args, { cwd: inBench(".."), encoding: "utf8" });
  return join(scratch, output.trim().split("\n").at(-1));
}

/** Puts weaver-ts and an empty package beside the peers, so that Node finds them all in the same way. */
export function install(tarball) {
  const folder = inBench("node_modules/weaver-ts");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "-C", folder, "--strip-components=1"]);

  const manifest = { name: "empty-package", type: "module", exports: "./index.js" };
  write(inBench("node_modules/empty-package/package.json"), JSON.stringify(manifest));
  write(inBench("node_modules/empty-package/index.js"), "export {};\n");
}

/** For `app@version`, writes a copy of the app that imports the package `name-version`, and installs it if it is ours. */
export function installVersion(library) {
  const [app, version] = library.split("@");
  const name = app.startsWith(ours) ? ours : app;
  for (const folder of ["", "large/"]) {
    const original = inBench(appPath(app, folder));
    if (!existsSync(original)) continue;
    const text = readFileSync(original, "utf8").replaceAll(`from "${name}`, `from "${name}-${version}`);
    write(inBench(appPath(library, folder)), text);
  }
  if (name !== ours) return;
  const folder = inBench(`node_modules/${ours}-${version}`);
  rmSync(folder, { recursive: true, force: true });
  for (const each of ["package.json", "dist"])
    cpSync(join(built(version), each), join(folder, each), { recursive: true });
}
