// What every format shares: from TypeScript to minified chunks.

import { dirname, resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { isExternal } from "./entries.js";
import { inlineLibraries, notices } from "./libraries.js";

export const typescript = {
  name: "typescript",
  resolveId: (id, importer) => (id.startsWith(".") ? resolve(dirname(importer), id.replace(/\.js$/, ".ts")) : null),
  transform: (code, id) =>
    id.endsWith(".ts")
      ? transform(code, { loader: "ts", target: "es2022", minifySyntax: true, sourcemap: true, sourcefile: id })
      : null,
};

/**
 * Terser, because esbuild drops the annotations that a user's bundler prunes by when it removes white space.
 * `compress` gives those up, for a format that is not meant to be pruned. It saves 2% of the bytes.
 */
export const minified = ({ compress = false } = {}) => ({
  name: "minified",
  async renderChunk(source, { moduleIds, fileName }) {
    const { code, map } = await minify(source, {
      module: !fileName.endsWith(".cjs"),
      toplevel: true,
      compress: compress && { passes: 2, ecma: 2020 },
      sourceMap: true,
      // Node prints the line of an uncaught error, so lines stay short. V8 compiles a function in brackets at once.
      format: {
        max_line_len: 120,
        preserve_annotations: !compress,
        ascii_only: true,
        wrap_func_args: false,
        ecma: 2020,
      },
    });
    return { code: code + notices(moduleIds), map };
  },
});

export const exportAll = (path) => `export * from ${JSON.stringify(resolve(path))};`;

/** Bundles modules that are given as text, by the name of their file. */
export function bundleOf(sources, ...plugins) {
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
      // A part and the file that loads it use each other.
      if (warning.code !== "CIRCULAR_CHUNK" || !warning.message.includes("part-")) throw new Error(warning.message);
    },
  });
}

/** Rollup's output settings for every format. */
export const output = {
  dir: "dist",
  hoistTransitiveImports: false,
  minifyInternalExports: true,
  generatedCode: { preset: "es2015", symbols: false },
  // The maps point into src/, which the package holds once for all formats.
  sourcemap: true,
  sourcemapExcludeSources: true,
  plugins: [minified()],
};
