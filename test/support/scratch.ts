import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * A folder that is removed after the test file. Call it outside any test.
 * By default it lies inside the checkout, where `weaver-ts` resolves to the build.
 */
export function scratch(parent = join(root, ".scratch")) {
  mkdirSync(parent, { recursive: true });
  const dir = mkdtempSync(join(parent, "weaver-"));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  const write = (name, content, mode?) => {
    const path = join(dir, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode });
    return path;
  };
  /** Makes a TypeScript file a command in `bin/`, and gives the path of its JavaScript. */
  const install = (name, source) => {
    const outfile = join(dir, "bin", `${name}.mjs`);
    buildSync({ entryPoints: [source], outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
    write(`bin/${name}`, `#!/bin/sh\nexec '${process.execPath}' '${outfile}' "$@"\n`, 0o755);
    return outfile;
  };
  // In a new home, npm would ask the registry for its latest version, and print a notice.
  const env = {
    PATH: `${join(dir, "bin")}:${process.env.PATH}`,
    HOME: dir,
    LANG: "C.UTF-8",
    npm_config_update_notifier: "false",
  };
  return { dir, write, install, env };
}
