// The format for bundlers and browsers, and for people to read. Every import is static.
// An entry's file has only its public names, and the code of each folder of src/ is one file in dist/esm/.

import { bundle } from "./bundle.js";
import { core, entries, entryOf, pathOf } from "./entries.js";
import { notices } from "./libraries.js";

function chunkOf(id, graph) {
  const { isEntry, importers } = graph.getModuleInfo(id);
  if (isEntry) return undefined;
  if (id.startsWith("\0")) return chunkOf(importers[0], graph);
  const entry = entryOf(pathOf(id));
  return entry === core ? "core" : entry.name;
}

export async function writeEsm() {
  const graph = await bundle({
    input: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
    preserveEntrySignatures: "strict",
    // The user's bundler does this.
    treeshake: false,
  });
  await graph.write({
    dir: "dist",
    chunkFileNames: "esm/[name].js",
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { preset: "es2015", symbols: false },
    // Rollup keeps an import whose names it has traced elsewhere. Nothing here has an effect, and bundlers warn of it.
    plugins: [{ name: "no-bare-imports", renderChunk: (code) => code.replace(/^import '\.[^']*';\n/gm, "") }],
    footer: ({ moduleIds }) => notices(moduleIds),
  });
}
