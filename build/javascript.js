// Builds the JavaScript in dist/, as ESM and as CommonJS. The declarations are built by tsup.config.ts.

import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { entries, entryFolders, isExternal } from "./entries.js";
import { inlineLibraries, notices } from "./libraries.js";

/** The entries that a finished tool loads on every start. */
const pluginFolders = ["node", "completion", "manual"];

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

const folderOf = (id) => relative("src", id).split(sep)[0];

/**
 * Each file that a start loads costs about as much as compiling 30 kB. So the core is one file, and so is all that the
 * plugins' entries lend to other entries. Rollup places the rest, and never copies a module.
 */
function chunkOf(id, { getModuleInfo }) {
  const folder = folderOf(id);
  if (id.startsWith("\0") || folder === "index.ts") return undefined;
  if (!entryFolders.includes(folder)) return "core";
  const isLent = getModuleInfo(id).importers.some((importer) => folderOf(importer) !== folder);
  return isLent && pluginFolders.includes(folder) && !id.endsWith(`${sep}index.ts`) ? "plugins" : undefined;
}

const bundle = await rollup({
  input: entries,
  external: isExternal,
  plugins: [inlineLibraries, typescript],
  preserveEntrySignatures: "strict",
  onwarn(warning) {
    throw new Error(warning.message);
  },
});

mkdirSync("dist", { recursive: true });
for (const file of readdirSync("dist")) if (!/\.d\.c?ts$/.test(file)) rmSync(`dist/${file}`, { recursive: true });

for (const [format, extension] of Object.entries({ es: "js", cjs: "cjs" })) {
  await bundle.write({
    dir: "dist",
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: ({ name }) => `${name === "core" ? name : "shared-[name]"}.${extension}`,
    manualChunks: chunkOf,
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
