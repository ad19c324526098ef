// What both formats share: reading the TypeScript with Rollup, and writing into dist/.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { charsetOf, isExternal, pathOf } from "./entries.js";
import { inlineLibraries } from "./libraries.js";

export const sourceOf = (id, importer) => resolve(dirname(importer), id.replace(/\.js$/, ".ts"));

const compiled = new Map();

const typescript = {
  name: "typescript",
  resolveId: (id, importer) => (id.startsWith(".") ? sourceOf(id, importer) : null),
  async transform(code, id) {
    if (!id.endsWith(".ts")) return null;
    if (!compiled.has(id))
      compiled.set(
        id,
        transform(code, { loader: "ts", target: "es2022", sourcefile: id, charset: charsetOf(pathOf(id)) }),
      );
    return (await compiled.get(id)).code;
  },
};

export function bundle({ plugins = [], ...settings }) {
  return rollup({
    ...settings,
    external: isExternal,
    plugins: [...plugins, inlineLibraries, typescript],
    onwarn({ message }) {
      throw new Error(message);
    },
  });
}

export function write(file, text) {
  mkdirSync(dirname(`dist/${file}`), { recursive: true });
  writeFileSync(`dist/${file}`, text);
}

/** How one file in dist/ names another, in quotes. */
export function specifier(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return JSON.stringify(path.startsWith(".") ? path : `./${path}`);
}
