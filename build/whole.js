// The ESM and the CommonJS, in which every import is static.
//
// Each file that a start loads costs about 1 ms, as much as compiling 20 kB. So the core's entry is the core itself,
// and hands src/inside.ts to the other entries as one more export, which has no type.

import { resolve } from "node:path";
import { bundleOf, exportAll, output, typescript } from "./bundle.js";
import { entries, fileOf, foldersByFile } from "./entries.js";

const [INDEX, INSIDE] = ["src/index.ts", "src/inside.ts"].map((path) => resolve(path));

/** Writes both formats, and gives the names that each entry exports. */
export async function writeWhole() {
  const exported = {};
  const noteExports = {
    name: "note-exports",
    moduleParsed({ id, exports }) {
      for (const [name, path] of Object.entries({ ...entries, inside: INSIDE }))
        if (id === resolve(path)) exported[name] = exports;
    },
  };

  const core = await bundleOf(
    { index: `${exportAll(INDEX)} export * as __inside from ${JSON.stringify(INSIDE)};` },
    noteExports,
  );

  /** Makes the other entries import the core, and not copy it. */
  const builtCore = {
    name: "built-core",
    resolveId(id, importer) {
      const path = id.startsWith(".") && typescript.resolveId(id, importer);
      if (path === INDEX || id === "weaver-ts") return { id: "weaver-ts", external: true };
      // Each file gets its own view of the inside, since one that they shared would be one more file to load.
      return path === INSIDE ? `${INSIDE}?${fileOf(importer)}` : null;
    },
    load: (id) =>
      id.startsWith(INSIDE)
        ? `import { __inside } from "weaver-ts"; export const { ${exported.inside} } = __inside;`
        : null,
  };

  const others = await bundleOf(
    Object.fromEntries(
      Object.entries(foldersByFile).map(([file, folders]) => [
        file,
        folders.map((folder) => exportAll(`src/${folder}/index.ts`)).join("\n"),
      ]),
    ),
    builtCore,
    noteExports,
  );

  for (const [format, extension] of Object.entries({ es: "js", cjs: "cjs" })) {
    for (const bundle of [core, others]) {
      await bundle.write({
        ...output,
        format,
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `shared-[name].${extension}`,
        paths: { "weaver-ts": `./index.${extension}` },
        // What `http` and `mcp` borrow from the plugins and from `app` stays in those files.
        manualChunks: (id) => ["plugins", "app"].find((file) => id === `\0entry:${file}`),
        esModule: true,
      });
    }
  }
  return exported;
}
