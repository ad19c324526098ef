import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

/** The libraries that are copied into the build, each with its licence file. */
const inlined = { "ts-pattern": "LICENSE", "get-east-asian-width": "license" };

const notices = Object.entries(inlined)
  .map(([name, file]) => `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}`)
  .join("\n\n");

export default defineConfig({
  entry: { index: "src/index.ts" },
  format: ["esm", "cjs"],
  target: "es2022",
  clean: true,
  // One file an entry: every further file that a start loads costs about as much as a parse.
  splitting: false,
  noExternal: Object.keys(inlined),
  removeNodeProtocol: false,
  footer: { js: `/* This file includes code from these libraries.\n\n${notices}\n*/` },
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
});
