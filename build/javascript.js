// Builds the JavaScript in dist/, as ESM and as CommonJS. The declarations are built by tsup.config.ts.
//
// Each file that a start loads costs about 1 ms, as much as compiling 30 kB. So the core's entry is the core itself,
// and hands src/inside.ts to the other entries as one more export, which has no type.

import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { fileOf, foldersByFile, isExternal } from "./entries.js";
import { inlineLibraries, notices } from "./libraries.js";

const typescript = {
  name: "typescript",
  resolveId: (id, importer) => (id.startsWith(".") ? resolve(dirname(importer), id.replace(/\.js$/, ".ts")) : null),
  transform: (code, id) =>
    id.endsWith(".ts")
      ? transform(code, { loader: "ts", target: "es2022", minifySyntax: true, sourcemap: true, sourcefile: id })
      : null,
};

// Terser, because esbuild drops the annotations that a user's bundler prunes by when it removes white space.
const minified = {
  name: "minified",
  async renderChunk(source, { moduleIds }, { format }) {
    const { code, map } = await minify(source, {
      module: format === "es",
      toplevel: true,
      compress: false,
      sourceMap: true,
      // Node prints the line of an uncaught error, so lines stay short. V8 compiles a function in brackets at once.
      format: { max_line_len: 120, preserve_annotations: true, ascii_only: true, wrap_func_args: false, ecma: 2020 },
    });
    return { code: code + notices(moduleIds), map };
  },
};

const [INDEX, INSIDE] = ["src/index.ts", "src/inside.ts"].map((path) => resolve(path));
const exportAll = (path) => `export * from ${JSON.stringify(resolve(path))};`;

/** Bundles modules that are given as text, by the name of their file. */
function bundleOf(sources, ...plugins) {
  const made = {
    name: "made",
    resolveId: (id) => (id.startsWith("\0entry:") ? id : null),
    load: (id) => sources[id.replace("\0entry:", "")],
  };
  return rollup({
    input: Object.fromEntries(Object.keys(sources).map((name) => [name, `\0entry:${name}`])),
    external: isExternal,
    plugins: [made, ...plugins, inlineLibraries, typescript],
    preserveEntrySignatures: "allow-extension",
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
}

let insideNames;
const core = await bundleOf(
  { index: `${exportAll(INDEX)} export * as __inside from ${JSON.stringify(INSIDE)};` },
  {
    name: "inside-names",
    buildEnd() {
      insideNames = this.getModuleInfo(INSIDE).exports;
    },
  },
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
    id.startsWith(INSIDE) ? `import { __inside } from "weaver-ts"; export const { ${insideNames} } = __inside;` : null,
};

const others = await bundleOf(
  Object.fromEntries(
    Object.entries(foldersByFile).map(([file, folders]) => [
      file,
      folders.map((folder) => exportAll(`src/${folder}/index.ts`)).join("\n"),
    ]),
  ),
  builtCore,
);

mkdirSync("dist", { recursive: true });
for (const file of readdirSync("dist")) if (!/\.d\.c?ts$/.test(file)) rmSync(`dist/${file}`, { recursive: true });

for (const [format, extension] of Object.entries({ es: "js", cjs: "cjs" })) {
  for (const bundle of [core, others]) {
    await bundle.write({
      dir: "dist",
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
      paths: { "weaver-ts": `./index.${extension}` },
      // What `http` borrows from the plugins stays in their file.
      manualChunks: (id) => (bundle === others && id === "\0entry:plugins" ? "plugins" : undefined),
      hoistTransitiveImports: false,
      minifyInternalExports: true,
      esModule: true,
      generatedCode: { preset: "es2015", symbols: false },
      // The maps point into src/, which the package holds once for both formats.
      sourcemap: true,
      sourcemapExcludeSources: true,
      plugins: [minified],
    });
  }
}
