import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compileProblems, compilerOptions } from "./support/compile.js";
import { root, scratch } from "./support/scratch.js";

const folder = scratch();

test("each rejection is one error, on the argument at fault, with its sentence", () => {
  const paths = readdirSync(join(root, "type-tests")).map((name) => join(root, "type-tests", name));
  expect([...compileProblems(paths).values()].flat()).toEqual([]);
});

test("hovers show a plain object type, and a comment for every form", () => {
  const source = `import { Cli, Opt, Param } from "weaver-ts";
    const fields = Cli.weave({ a: Opt.maybeU8({ short: "a" }) }, { b: Param.decList({ name: "b" }) });
    const parsed = Cli.parseOrExit(Cli.finishWithoutValidating(fields, { name: "app" }));`;
  const path = folder.write("hover.ts", source);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => compilerOptions,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const hover = (word) => service.getQuickInfoAtPosition(path, source.indexOf(word));
  const text = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, " ");

  expect(text(hover("parsed").displayParts)).toMatch(
    /^const parsed: \{ a: number \| undefined; b: `.\{number\}`\[\]; \}$/,
  );
  expect(text(hover("maybeU8").documentation)).toContain("An option.");
  expect(text(hover("decList").documentation)).toContain("A parameter.");
  expect(text(hover("weave(").documentation)).toContain("Merges groups");
});
