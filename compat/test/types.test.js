import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, test } from "node:test";
import ts from "typescript-6";
import { app, compat, run, tool, write } from "./support.js";

const MARK = /\/\/ @ts-expect-error: (.*)/;

/** Turns each `expectType<T>(value)` into the call that `types/tsd.d.ts` declares, and moves no line. */
function curry(text) {
  const cuts = [0];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.text === "expectType") cuts.push(node.arguments.pos - 1);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest));
  return cuts.map((cut, at) => text.slice(cut, cuts[at + 1])).join("()");
}

/** Copies a type test into the project without its directives, so that the compiler says why each line fails. */
function prepare(path) {
  const text = readFileSync(path, "utf8");
  const file = `types/${basename(path)}`;
  write(file, curry(text).replaceAll("@ts-expect-error", ""));
  const rejections = text
    .split("\n")
    .flatMap((line, at) => (MARK.test(line) ? [{ place: `${file}:${at + 2}`, text: line.match(MARK)[1] }] : []));
  return { file, rejections };
}

/** The errors of one compilation. */
function compile(tsc, files, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    noErrorTruncation: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    typeRoots: [tool("@types")],
    paths: { tsd: ["./types/tsd.d.ts"] },
    ...options,
  };
  const project = write("tsconfig.types.json", JSON.stringify({ compilerOptions, files }));
  const { status, stdout, stderr } = run([...tsc, "--project", project, "--pretty", "false"]);
  assert.equal(stderr, "");
  assert.equal(status === 0, stdout === "", `The compiler exited with ${status}: ${stdout}`);
  return stdout
    .split(/\n(?=\S)/)
    .filter(Boolean)
    .map((message) => ({
      place: message
        .match(/^(.*?)\((\d+),/)
        ?.slice(1)
        .join(":"),
      message,
    }));
}

for (const name of ["arktype", "valibot", "zod"]) symlinkSync(tool(name), join(app, "node_modules", name));
write("types/tsd.d.ts", readFileSync(join(compat, "types/tsd.d.ts")));
const folder = join(compat, "../type-tests");
const typeTests = [...readdirSync(folder).map((name) => join(folder, name)), join(compat, "types/shim.test-d.ts")].map(
  prepare,
);

const { exports } = JSON.parse(readFileSync(join(app, "node_modules/weaver-ts/package.json"), "utf8"));
const everyEntry = Object.keys(exports)
  .filter((path) => path !== "./package.json")
  .map((path, at) => `export * as entry${at} from "${join("weaver-ts", path)}";`)
  .join("\n");
const importers = [write("types/entries.mts", everyEntry), write("types/entries.cts", everyEntry)];

for (const version of ["5.4", "6", "7"]) {
  describe(`TypeScript ${version}`, () => {
    const tsc = [process.execPath, tool(`typescript-${version[0]}/bin/tsc`)];

    test("is the compiler that it claims to be", () => {
      assert.match(run([...tsc, "--version"]).stdout, new RegExp(`^Version ${version}\\.`));
    });

    test("accepts the library's own declarations, for import and require", () => {
      assert.deepEqual(compile(tsc, importers, { skipLibCheck: false, lib: ["es2022"] }), []);
    });

    test("infers the exact types, and gives each rejection one error with its text", () => {
      const errors = compile(
        tsc,
        typeTests.map(({ file }) => file),
        { skipLibCheck: true },
      );
      const problems = [];
      for (const { place, text } of typeTests.flatMap(({ rejections }) => rejections)) {
        const at = errors.findIndex((error) => error.place === place && error.message.includes(text));
        if (at < 0) problems.push(`${place} must fail with: ${text}`);
        else errors.splice(at, 1);
      }
      assert.deepEqual([...problems, ...errors.map(({ message }) => message)], []);
    });
  });
}
