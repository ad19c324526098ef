// Copied among a release's tests. It judges the release's type tests with the release's own two tools.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import tsd from "tsd";
import { describe, expect, test } from "vitest";
import { compileProblems } from "./support/compile.js";
import { root } from "./support/scratch.js";

const files = readdirSync(join(root, "type-tests")).map((name) => `type-tests/${name}`);
const rejections = compileProblems(files.map((file) => join(root, file)));
// tsd insists on a declaration file of the project under test. The tests import the package by name.
const inferences = await tsd({ cwd: root, typingsFile: "empty.d.ts", testFiles: files });

/** Each problem is a failure of its own, so allowing one hides no other. */
function report(problems) {
  for (const problem of problems) expect.soft(false, problem).toBe(true);
}

describe.each(files.map((file) => [file]))("%s", (file) => {
  test("compiles, and each rejection is one error with its sentence", () => {
    report(rejections.get(join(root, file)));
  });

  test("infers the exact types", () => {
    // The test above reports a rejection that is gone, and quotes its line.
    const problems = inferences.filter(
      ({ fileName, message }) => fileName.endsWith(file) && !message.startsWith("Unused '@ts-expect-error'"),
    );
    report(problems.map(({ line, message }) => `line ${line}: ${message}`));
  });
});
