import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileProblems } from "../support/compile.js";
import { root } from "../support/scratch.js";

test("each rejection is one error, on the argument at fault, with its sentence", () => {
  const paths = readdirSync(join(root, "type-tests")).map((name) => join(root, "type-tests", name));
  expect([...compileProblems(paths).values()].flat()).toEqual([]);
});
