// Each release's own tests, against today's library.
// WEAVER_OWN_TESTS narrows the run to releases and parts of file names: "1.0.0", "type-tests", "1.1.0 http/ help".
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { inOwnTests } from "../history/differences.js";
import { allows, runOwnTests } from "../history/own-tests/run.js";
import { fewestTests } from "../history/own-tests/selection.js";
import { built, releases } from "../history/releases.js";
import { app } from "./support.js";

const words = process.env.WEAVER_OWN_TESTS?.match(/\S+/g) ?? [];
const versions = words.filter((word) => word in releases);
const only = words.filter((word) => !(word in releases));
const isChosen = (file) => only.length === 0 || only.some((part) => file.includes(part));

const showFailure = ({ file, title, message }) =>
  `${file}\n  title: ${title}\n  message: ${message.slice(0, 2000).replaceAll("\n", "\n    ")}`;
const showUnused = ({ file, title, message }) => `This row matches nothing: ${file}, ${title}, ${message}`;

for (const release of versions.length > 0 ? versions : Object.keys(releases))
  test(`the tests of ${release} pass, but for the listed differences`, (t) => {
    const { ran, failures } = runOwnTests(release, join(app, "node_modules/weaver-ts"), only);
    t.diagnostic(`${ran} tests ran, with ${failures.length} failures`);
    const rows = inOwnTests.filter((row) => row.release === release && isChosen(row.file));
    const problems = [
      ...failures.filter((failure) => !rows.some((row) => allows(row, failure))).map(showFailure),
      ...rows.filter((row) => !failures.some((failure) => allows(row, failure))).map(showUnused),
    ];
    if (problems.length > 0) assert.fail(`Mend the library, or history/differences.js:\n\n${problems.join("\n\n")}`);
    assert.ok(ran >= (only.length > 0 ? 1 : fewestTests[release]), `Only ${ran} tests ran.`);
  });

test("each difference has a kind, a reason and a narrow match", () => {
  for (const row of inOwnTests) {
    assert.ok(["wording", "corrected", "accepted"].includes(row.kind), row.reason);
    assert.ok(row.reason && row.file && row.title && row.message, row.reason);
    assert.ok(row.release in releases, row.reason);
  }
});

test("the check can fail: the type tests of 1.0.0 find what 1.1.0 broke", { skip: words.length > 0 }, () => {
  const { failures } = runOwnTests("1.0.0", built("1.1.0"), ["type-tests"]);
  const breaks = failures.filter((failure) => !inOwnTests.some((row) => allows(row, failure)));
  assert.ok(breaks.some(({ title }) => title !== "(the file)"));
});
