// Builds the declarations in dist/. The JavaScript is built by build/javascript.js.

import { defineConfig } from "tsup";
import { entries } from "./build/entries.js";

export default defineConfig({
  entry: entries,
  format: ["esm", "cjs"],
  dts: { only: true, compilerOptions: { ignoreDeprecations: "6.0" } },
  // With `dts.only`, this removes the old declarations and nothing else.
  clean: true,
});
