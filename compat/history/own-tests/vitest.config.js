// Copied into the project in which a release's tests run.
import { defineConfig } from "vitest/config";

const mocking = ["test/prompt/prompts*.test.ts"];
// Messages hold whole values, so that a row of differences.js can name what differs.
const shared = { testTimeout: 120_000, hookTimeout: 240_000, chaiConfig: { truncateThreshold: 0 } };

export default defineConfig({
  cacheDir: ".cache",
  test: {
    maxWorkers: "100%",
    passWithNoTests: true,
    reporters: ["dot", ["json", { outputFile: "report.json" }]],
    projects: [
      // Node loads the library, as it does for a user. One process serves many files, so it is loaded once.
      { test: { ...shared, name: "node", include: ["test/**/*.test.ts"], exclude: mocking, isolate: false } },
      // `vi.mock` reaches only the imports that Vitest rewrites, so here it loads the library, as a bundler would.
      {
        ssr: { resolve: { conditions: ["module", "import"] } },
        test: { ...shared, name: "mocking", include: mocking, server: { deps: { inline: ["weaver-ts"] } } },
      },
    ],
  },
});
