import { cpSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compilerOptions } from "../support/compile.js";
import { root, scratch } from "../support/scratch.js";

// Outside the checkout, the compiler can name only what the package exports.
const folder = scratch(tmpdir());

test("what Grammar gives, and helpers over it, can be exported with declarations", () => {
  for (const name of ["dist", "package.json"])
    cpSync(join(root, name), join(folder.dir, "node_modules/weaver-ts", name), { recursive: true });
  const source = readFileSync(join(root, "type-tests/combinators.test-d.ts"), "utf8");
  const file = folder.write(
    "main.mts",
    source.replace(/^import .*"tsd";/, "declare function expectType<T>(it: T): void;"),
  );
  const program = ts.createProgram([file], { ...compilerOptions, types: [], noEmit: false, declaration: true });
  let text = "";
  const { diagnostics } = program.emit(undefined, (_, written) => (text += written), undefined, true);
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  expect(text).toContain("export declare const opened");
  expect(text).not.toMatch(/node_modules|\bany\b/);
});
