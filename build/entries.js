// The package's manifest is the one list of entries: `./NAME` in its exports is built from `src/NAME/index.ts`, or from
// `src/NAME.ts`. Paths are relative to the project's folder, with forward slashes.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { relative, sep } from "node:path";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Each entry's name and source, and the name of its CommonJS file, which several may share. The core is first. */
export const entries = Object.entries(manifest.exports)
  .filter(([, targets]) => targets.require)
  .map(([key, targets]) => {
    const name = key.slice("./".length) || "index";
    const source = existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
    return { name, source, file: targets.require.default.slice("./dist/".length, -".cjs".length) };
  });

export const [core] = entries;

export const pathOf = (id) => relative(".", id).replaceAll(sep, "/");

/** The entry in whose folder a source lies. All that lies in none is the core's. */
export const entryOf = (path) =>
  entries.find(({ name, source }) => path === source || path.startsWith(`src/${name}/`)) ?? core;

/** Each `late.ts`, which lists rare code, with the file that this code goes to. Outer folders come first. */
export const doors = readdirSync("src", { recursive: true })
  .map((path) => pathOf(`src/${path}`))
  .filter((source) => source.endsWith("/late.ts"))
  .map((source) => ({ source, folder: source.slice(0, -"late.ts".length) }))
  .sort((a, b) => (a.folder < b.folder ? -1 : 1))
  .map((door) => ({ ...door, file: `late/${door.folder.split("/").slice(1, -1).join("-")}` }));

const peers = Object.keys(manifest.peerDependencies ?? {});

/** Whether an import is left for the user's runtime to find. */
export const isExternal = (id) => id.startsWith("node:") || peers.some((peer) => `${id}/`.startsWith(`${peer}/`));

/** Whether a source, or a file in dist/, is part of a catalogue. That is plain data, and is shipped once, as CommonJS. */
export const isCatalog = (path) => /^(src\/)?locales\//.test(path);

/** As escapes, the letters of a catalogue would take twice the room and could not be read. */
export const charsetOf = (path) => (isCatalog(path) ? "utf8" : "ascii");
