// The format for bundlers and browsers, and for people to read. Every import is static.
// An entry's file has only its public names, and the code of each folder of src/ is one file in dist/esm/.

import { bundle } from "./bundle.js";
import { core, entries, entryOf, isCatalog, pathOf } from "./entries.js";
import { notices } from "./libraries.js";

function chunkOf(id, graph) {
  const { isEntry, importers } = graph.getModuleInfo(id);
  if (isEntry) return undefined;
  if (id.startsWith("\0")) return chunkOf(importers[0], graph);
  const entry = entryOf(pathOf(id));
  return entry === core ? "core" : entry.name;
}

/** The places of the template literals under a node, whose lines are text. */
function templatesIn(node) {
  if (node?.type === "TemplateLiteral") return [node];
  return Object(node) === node ? Object.values(node).flatMap(templatesIn) : [];
}

/** Indents with tabs, and drops the doc comments of members, which the types have. That saves 21 kB of the package. */
const tidy = {
  name: "tidy",
  renderChunk(code) {
    const templates = templatesIn(this.parse(code));
    return code.replace(/^ +\/\*\*[\s\S]*?\*\/\n|^(?: {2})+/gm, (found, at) => {
      if (templates.some(({ start, end }) => start < at && at < end)) return found;
      return found.endsWith("\n") ? "" : "\t".repeat(found.length / 2);
    });
  },
};

export async function writeEsm() {
  const graph = await bundle({
    input: Object.fromEntries(entries.flatMap(({ name, source }) => (isCatalog(name) ? [] : [[name, source]]))),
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
    plugins: [{ name: "no-bare-imports", renderChunk: (code) => code.replace(/^import '\.[^']*';\n/gm, "") }, tidy],
    footer: ({ moduleIds }) => notices(moduleIds),
  });
}
