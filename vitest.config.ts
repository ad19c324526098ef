import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The tests that need the build, the compiler, other programs or long inputs. `--mode quick` leaves them out. */
const slow = [
  "test/project/{api-report,bundled,docs,package}.test.ts",
  "test/core/*/{compiler,editor,getopt,orders,process,secrets}.test.ts",
  "test/**/{end-to-end,example,shells}.test.ts",
  "test/completion/{complete,grammars}.test.ts",
  "test/http/**/{recipe,wire}.test.ts",
  "test/inspect/{config-schema,diff-properties}.test.ts",
  "test/manual/{content,escaping,man,pages}.test.ts",
  "test/node/*/{syntax,terminal}.test.ts",
];

export default defineConfig(({ mode }) => ({
  // Tests import the package by name and get its source. Child processes get the build.
  resolve: {
    alias: [
      { find: /^weaver-ts$/, replacement: source("index.ts") },
      { find: /^weaver-ts\/(\w+)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    // A process for each file would import the source anew each time, which takes 25 seconds on two cores.
    ...(mode === "quick" && { exclude: slow, maxWorkers: "100%", isolate: false }),
    testTimeout: 120_000,
    hookTimeout: 240_000,
    coverage: { include: ["src/**"], reporter: ["text-summary", "html"], thresholds: { branches: 95 } },
  },
}));
