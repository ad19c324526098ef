// The package's manifest is the one list of entries: `./NAME` in its exports is built from `src/NAME/index.ts`.

import { readFileSync } from "node:fs";
import { basename, relative, sep } from "node:path";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** The folders in `src/` that are entries. All others are the core. */
export const entryFolders = Object.keys(manifest.exports).flatMap((key) => /^\.\/(\w+)$/.exec(key)?.[1] ?? []);

/** The source of each entry, by the name of its declarations in `dist/`. */
export const entries = {
  index: "src/index.ts",
  ...Object.fromEntries(entryFolders.map((name) => [name, `src/${name}/index.ts`])),
};

/** The name of the JavaScript file that the manifest gives an entry. */
const fileOfEntry = (folder) => basename(manifest.exports[`./${folder}`].import.default, ".js");

/** The entries in each file. Those that a finished tool loads on every start share one. */
export const foldersByFile = {};
for (const folder of entryFolders)
  foldersByFile[fileOfEntry(folder)] = [...(foldersByFile[fileOfEntry(folder)] ?? []), folder];

/** The file of the entry that a module belongs to. */
export const fileOf = (path) => fileOfEntry(relative("src", path).split(sep)[0]);

const peers = Object.keys(manifest.peerDependencies ?? {});

/** Whether an import is left for the user's runtime to find. */
export const isExternal = (id) => id.startsWith("node:") || peers.some((peer) => `${id}/`.startsWith(`${peer}/`));
