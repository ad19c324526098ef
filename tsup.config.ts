import { readFileSync, rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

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

/** What another entry imports from the core's public API stays an import, so that the core loads once. */
const sharedCore: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "shared-core",
  setup(build) {
    const path = `./index${build.initialOptions.outExtension?.[".js"]}`;
    build.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path, external: true }));
  },
};

/** ts-pattern builds all of its `P` patterns when it loads. Marked as pure, those that nothing uses are left out. */
const leanTsPattern: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "lean-ts-pattern",
  setup(build) {
    build.onLoad({ filter: /ts-pattern.dist.index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/=(\w)\(p\(/g, "=/*@__PURE__*/$1(/*@__PURE__*/p("),
    }));
  },
};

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
      // Short names are quicker to compile. White space stays, and with it the comments that bundlers prune by.
      minifyIdentifiers: name === "index",
      minifySyntax: name === "index",
      sourcemap: name === "index",
      removeNodeProtocol: false,
      footer: { js: notices(libraries) },
      esbuildPlugins: [sharedCore, leanTsPattern],
      esbuildOptions(options) {
        options.mainFields = ["module", "main"];
      },
    }),
  ),
  { entry, format, dts: { only: true, compilerOptions: { ignoreDeprecations: "6.0" } } },
]);
