// Runs a release's own tests against another build of the library, and compares what fails with a list of rows.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { makeProject } from "./project.js";
import { testsLeftOut } from "./selection.js";

/**
 * Gives the number of tests that ran, and each failure as `{ release, file, title, message }`.
 * `library` is the folder of a package. With `only`, just the files whose paths hold one of its texts are run.
 */
export function runOwnTests(release, library, only = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "weaver-own-tests-")));
  try {
    makeProject(folder, release, library);
    const { testResults } = vitest(folder, only);
    const tests = testResults.flatMap((result) => result.assertionResults);
    return {
      ran: tests.filter(({ status }) => status === "passed" || status === "failed").length,
      failures: testResults.flatMap((result) =>
        failuresOf(result).map((failure) => ({ release, file: relative(folder, result.name), ...failure })),
      ),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function vitest(folder, only) {
  const titles = `^(?!.*(?:${Object.keys(testsLeftOut).join("|")}))`;
  const args = ["node_modules/vitest/vitest.mjs", "run", ...only, "--testNamePattern", titles];
  // Node's runner marks its children, and a marked child that uses `node:test` would report to it.
  const { NODE_TEST_CONTEXT, ...env } = process.env;
  const options = { cwd: folder, env: { ...env, NO_COLOR: "1" }, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  const report = join(folder, "report.json");
  // The report leaves out what was thrown outside any test, a worker's crash too.
  if (!existsSync(report) || /Unhandled Errors/.test(stdout + stderr))
    throw new Error(`The tests did not end well.\n${stderr.slice(-5000)}`);
  return JSON.parse(readFileSync(report, "utf8"));
}

function failuresOf({ status, message, assertionResults }) {
  const failures = assertionResults.flatMap(({ fullName, failureMessages }) =>
    failureMessages.map((text) => ({ title: fullName, message: text.replace(/\n +at .*/g, "") })),
  );
  // A file can fail outside its tests: in an import, or in a hook.
  if (message || (status === "failed" && failures.length === 0)) failures.push({ title: "(the file)", message });
  return failures;
}

const holds = (text, part) => (typeof part === "string" ? text.includes(part) : part.test(text));

/** Whether a row of `inOwnTests` allows a failure. */
export const allows = (row, { release, file, title, message }) =>
  row.release === release && row.file === file && holds(title, row.title) && holds(message, row.message);
