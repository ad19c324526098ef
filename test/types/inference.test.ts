import tsd from "tsd";
import { expect, test } from "vitest";
import { root } from "../support/scratch.js";

test("tsd finds the exact types that type-tests/ expects", async () => {
  const problems = await tsd({ cwd: root });
  expect(problems.map(({ fileName, line, message }) => `${fileName}:${line}: ${message}`)).toEqual([]);
});
