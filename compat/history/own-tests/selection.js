// Which of a release's own tests are run. All are, but for those named here.

/** Test files that are left out, each with the reason. */
export const filesLeftOut = {
  "test/package.test.ts": "packaging: it packs the release's own checkout",
  "test/bundled.test.ts": "packaging: the files of the build and their sizes",
  "test/api-report.test.ts": "packaging: the text of the declarations, which may grow",
  "test/docs.test.ts": "docs",
  "test/layers.test.ts": "insides: the imports between source files",
  "test/width.test.ts": "insides: a table in a source file",
  "test/compiler.test.ts": "type-tests.test.ts does the same, and reports each line",
  "test/editor.test.ts": "slow, and no program depends on it: what an editor suggests and shows",
  "test/getopt.test.ts": "slow: thousands of runs of getopt(1). Generated lines are compared with each release",
  "test/orders.test.ts": "slow: it compiles every order of the builders. The type tests cover each builder",
  "test/completion/shells.test.ts": "slow: real shells. released.test.js runs the saved scripts",
  "test/node/repl-terminal.test.ts": "slow: a real terminal. repl.test.ts covers the same on streams",
  "test/prompt/end-to-end.test.ts": "slow: a real terminal. prompts.test.ts covers the questions",
};

/** Single tests that are left out, as patterns for their titles. */
export const testsLeftOut = {
  "has an app\\.\\w+ that loads only the core's file": "packaging: it reads a file of the build",
  "takes a moment for 500 commands": "timed: it fails on a busy machine",
  "heap of 256 MB .* times (?!2000000, named 1 )": "huge inputs that 1.1.0 refused. What it accepted is still run",
  "any names and any schemas give a valid definition": "slow: a long property run, which today's tests repeat",
  "a definition that mixes the features gives each": "slow: a long property run, which today's tests repeat",
  "mistakes in such a line never throw": "slow: a long property run, which today's tests repeat",
};

/** A few tests reach the library by a path in their own checkout. These replacements send them to the package. */
export const redirections = [
  [/"[./]+\/src((?:\/\w+)?)\/index\.[jt]s"/g, '"weaver-ts$1"'],
  [
    /for \(const name of \["dist", "package.json"\]\)\s+cpSync\(join\(root, name\)/g,
    'for (const name of ["."])\n    cpSync(join(root, "node_modules/weaver-ts")',
  ],
];

/** A run with fewer tests has lost some. The margin is for those that skip when a program is not installed. */
export const fewestTests = { "1.0.0": 1100, "1.1.0": 2700 };
