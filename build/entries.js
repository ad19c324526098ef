// The package's manifest is the one list of entries: `./NAME` in its exports is built from `src/NAME/index.ts`.

import { readFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** The folders in `src/` that are entries. All others are the core. */
export const entryFolders = Object.keys(manifest.exports).flatMap((key) => /^\.\/(\w+)$/.exec(key)?.[1] ?? []);

/** The source of each entry, by the name of its file in `dist/`. */
export const entries = {
  index: "src/index.ts",
  ...Object.fromEntries(entryFolders.map((name) => [name, `src/${name}/index.ts`])),
};

const peers = Object.keys(manifest.peerDependencies ?? {});

/** Whether an import is left for the user's runtime to find. */
export const isExternal = (id) => id.startsWith("node:") || peers.some((peer) => `${id}/`.startsWith(`${peer}/`));
