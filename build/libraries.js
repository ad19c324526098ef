// The libraries that are copied into the package, so that users install nothing else.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

/** Each library's licence file, and either the functions that `src/` imports or the file that was made from its data. */
const libraries = {
  "get-east-asian-width": { licence: "license", generated: "src/core/text/wide.ts" },
  "jsonc-parser": { licence: "LICENSE.md", functions: ["printParseErrorCode", "visit"] },
};

const PREFIX = "\0library:";

/**
 * A module with the same functions as the library. The library's code, unchanged, is the body of a function that the
 * first call runs. So a start that calls none builds none of its tables, and a bundler can drop it whole.
 */
async function deferred(name) {
  const { functions } = libraries[name];
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as library from "${name}"; loaded = [${functions.map((each) => `library.${each}`)}];`,
      resolveDir: ".",
    },
    bundle: true,
    format: "esm",
    target: "es2022",
    mainFields: ["module", "main"],
    minifySyntax: true,
    legalComments: "none",
    write: false,
  });
  const forwards = functions.map(
    (each, index) => `function call${index}(...args) { if (!loaded) load(); return loaded[${index}](...args); }
      export { call${index} as ${each} };`,
  );
  const [{ text }] = outputFiles;
  return `let loaded;\nfunction load() {\n${text}\n}\n${forwards.join("\n")}`;
}

/** The Rollup plugin that copies them in. */
export const inlineLibraries = {
  name: "inline-libraries",
  resolveId: (id) => (libraries[id]?.functions ? PREFIX + id : null),
  load: (id) => (id.startsWith(PREFIX) ? deferred(id.slice(PREFIX.length)) : null),
};

/** A comment with the licences of the libraries among these modules. */
export function notices(moduleIds) {
  const texts = Object.entries(libraries)
    .filter(([name, { generated }]) => moduleIds.includes(generated ? resolve(generated) : PREFIX + name))
    .map(([name, { licence }]) => `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, "utf8").trim()}`);
  return texts.length > 0 ? `\n/* This file includes code from these libraries.\n\n${texts.join("\n\n")}\n*/` : "";
}
