// Gives generated inputs to each release and to the packed library. What a release accepted must give the same value.
//
//   WEAVER_SEEDS=2,3,4    other seeds than the usual one
//   WEAVER_INPUTS=globs   only these kinds of input, with commas between them

import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { inspect } from "node:util";
import { inGeneratedInputs } from "../history/differences.js";
import { libraryIn, record } from "../history/generated/compare.js";
import { kindsOf } from "../history/generated/index.js";
import { knownBreaks } from "../history/generated/known-breaks.js";
import { shrink } from "../history/generated/shrink.js";
import { built, releases } from "../history/releases.js";
import { app } from "./support.js";

const { WEAVER_SEEDS, WEAVER_INPUTS } = process.env;
const seeds = (WEAVER_SEEDS || "1").split(",").map(Number);
assert(seeds.every(Number.isInteger), "WEAVER_SEEDS takes whole numbers with commas between them.");
const chosen = (version) =>
  kindsOf(version).filter(({ name }) => !WEAVER_INPUTS || WEAVER_INPUTS.split(",").includes(name));
assert(Object.keys(releases).flatMap(chosen).length > 0, `No kind of input is named "${WEAVER_INPUTS}".`);

const today = libraryIn(app);
const libraries = Object.fromEntries(Object.keys(releases).map((version) => [version, libraryIn(built(version))]));

// Inputs write to relative paths and to `~`.
const folder = join(app, "generated");
mkdirSync(folder, { recursive: true });
process.chdir(folder);
process.env.HOME = process.env.USERPROFILE = folder;

const usedRows = new Set();
const show = (value) => inspect(value, { depth: null, breakLength: 120, compact: 6 });

for (const [version, release] of Object.entries(libraries)) {
  for (const kind of chosen(version)) {
    for (const seed of seeds) {
      describe(`${kind.name} of ${version}, seed ${seed}`, () => {
        let answers;
        const recorded = () => (answers ??= record(kind, version, release, seed));

        test("give the same today", async (t) => {
          const { share, differences, recheck } = await recorded();
          assert(share >= kind.floor, `${version} accepts ${share} of the inputs, and the floor is ${kind.floor}.`);
          const found = await differences(today);
          for (const row of new Set(found.map(({ row }) => row).filter(Boolean))) {
            usedRows.add(row);
            t.diagnostic(`Allowed: ${row.reason}`);
          }
          const breaks = found.filter(({ row }) => !row);
          if (breaks.length === 0) return;
          const { input, before, after } = await shrink(breaks[0], (smaller) => recheck(today, smaller));
          assert.fail(
            `${breaks.length} differ, such as\n${show(input)}\n${version}: ${show(before)}\ntoday: ${show(after)}`,
          );
        });

        const known = knownBreaks.filter(({ inputs }) => inputs === kind.name);
        if (version !== "1.0.0" || WEAVER_SEEDS || known.length === 0) return;
        test(`show what 1.1.0 broke: ${known.map(({ name }) => name).join("; ")}`, async () => {
          const breaks = (await (await recorded()).differences(libraries["1.1.0"])).filter(({ row }) => !row);
          const missed = known.filter(({ matches }) => !breaks.some(matches)).map(({ name }) => name);
          assert.deepEqual(missed, []);
        });
      });
    }
  }
}

test("each allowed difference still occurs", { skip: Boolean(WEAVER_SEEDS || WEAVER_INPUTS) }, () => {
  const unused = inGeneratedInputs.filter((row) => !usedRows.has(row)).map(({ reason }) => reason);
  assert.deepEqual(unused, []);
});
