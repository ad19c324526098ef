import { readFileSync } from "node:fs";
import ts from "typescript";

export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};

const EXPECTED = /\/\/ @ts-expect-error: (.*)/;

/**
 * Compiles files, and lists for each what is wrong. The line after `// @ts-expect-error: text` must
 * give one error whose message holds that text, and no other line may give any.
 */
export function compileProblems(paths) {
  const host = ts.createCompilerHost(compilerOptions);
  const { readFile } = host;
  host.readFile = (path) => (paths.includes(path) ? readFile(path).replaceAll("@ts-expect-error", "") : readFile(path));
  const program = ts.createProgram(paths, compilerOptions, host);
  return new Map(
    paths.map((path) => {
      const source = program.getSourceFile(path);
      const lines = readFileSync(path, "utf8").split("\n");
      const expected = new Map(
        lines.flatMap((line, at) => (EXPECTED.test(line) ? [[at + 1, line.match(EXPECTED)[1]]] : [])),
      );
      const problems = [];
      for (const diagnostic of [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ]) {
        const { line } = source.getLineAndCharacterOfPosition(diagnostic.start);
        const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
        if (!expected.has(line) || !message.includes(expected.get(line)))
          problems.push(`${lines[line].trim()}\n${message}`);
        expected.delete(line);
      }
      return [
        path,
        [...problems, ...[...expected.keys()].map((line) => `${lines[line].trim()}\ncompiled, but must not`)],
      ];
    }),
  );
}

/** The lines of a file that do not compile, counted from 0. */
export function failingLines(path) {
  const program = ts.createProgram([path], compilerOptions);
  const source = program.getSourceFile(path);
  const lines = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line);
  return [...new Set(lines)];
}
