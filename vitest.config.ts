import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The tests that give the build to the compiler or to other processes. They add nothing to coverage. */
const outside = ["test/{project,types}/*.test.ts", "test/**/{end-to-end,endings,example,recipe,shells}.test.ts"];

/** Of the others, those that need the build, other programs or long inputs. `--mode quick` leaves them out. */
const slow = [
  "test/core/parse/{getopt,secrets}.test.ts",
  "test/core/grammar/programs.test.ts",
  "test/completion/{combinators,complete,grammars}.test.ts",
  "test/http/runner/wire.test.ts",
  "test/inspect/{config-schema,diff-properties}.test.ts",
  "test/manual/{combinators,content,escaping,man,pages}.test.ts",
  "test/node/*/{syntax,terminal}.test.ts",
];

export default defineConfig(({ mode }) => ({
  // Tests import the package by name and get its source. Child processes get the build.
  resolve: {
    alias: [
      { find: /^weaver-ts$/, replacement: source("index.ts") },
      { find: /^weaver-ts\/([\w/]+)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 240_000,
    coverage: { include: ["src/**"], reporter: ["text-summary", "html"], thresholds: { branches: 95 } },
    projects: [
      {
        extends: true,
        test: {
          name: "source",
          include: ["test/**/*.test.ts"],
          exclude: mode === "quick" ? [...outside, ...slow] : outside,
          // A process for each file would import the source anew each time.
          isolate: false,
          setupFiles: "test/support/setup.ts",
        },
      },
      // `npm test` runs these without coverage, which would count every step of the compiler too.
      { extends: true, test: { name: "outside", include: outside } },
    ],
  },
}));
