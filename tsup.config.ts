import { readFileSync, rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { leanTsPattern, leanWidth, sharedCore } from "./build/plugins.js";

/** The libraries that each entry copies in, with their licence files. */
const inlined: Record<string, Record<string, string>> = {
  index: { "ts-pattern": "LICENSE", "get-east-asian-width": "license" },
  node: { "jsonc-parser": "LICENSE.md", picomatch: "LICENSE" },
  completion: {},
  http: { "jsonc-parser": "LICENSE.md" },
  manual: { "get-east-asian-width": "license" },
};

const entry = Object.fromEntries(
  Object.keys(inlined).map((name) => [name, name === "index" ? "src/index.ts" : `src/${name}/index.ts`]),
);

function notices(libraries: Record<string, string>): string {
  const texts = Object.entries(libraries).map(
    ([name, file]) => `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}`,
  );
  return texts.length > 0 ? `/* This file includes code from these libraries.\n\n${texts.join("\n\n")}\n*/` : "";
}

// The builds run side by side, so none of them can be the one that cleans.
rmSync("dist", { recursive: true, force: true });

const format: Options["format"] = ["esm", "cjs"];

export default defineConfig([
  ...Object.entries(inlined).map(
    ([name, libraries]): Options => ({
      entry: { [name]: entry[name] },
      format,
      target: "es2022",
      // One file an entry: every further file that a start loads costs about as much as a parse.
      splitting: false,
      // Every start compiles the core, and less text compiles sooner. The comments that bundlers prune by stay.
      minify: name === "index" && "terser",
      terserOptions: {
        // Inlining would put rare branches back into the functions that every start runs.
        compress: { inline: false, reduce_funcs: false, reduce_vars: false, passes: 2 },
        // Node prints the line of an uncaught error, so lines stay short.
        format: { max_line_len: 120, preserve_annotations: true, ascii_only: true, comments: /This file includes/ },
      },
      sourcemap: name === "index",
      removeNodeProtocol: false,
      footer: { js: notices(libraries) },
      esbuildPlugins: [sharedCore, leanTsPattern, leanWidth],
      esbuildOptions(options) {
        options.mainFields = ["module", "main"];
      },
    }),
  ),
  { entry, format, dts: { only: true, compilerOptions: { ignoreDeprecations: "6.0" } } },
]);
