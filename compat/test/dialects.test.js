// Gives seeded definitions and lines to commander, yargs and cac, and to their dialects. It is here and not in test/
// because commander 15 declares Node 22, which `npm ci --engine-strict` would hold against Node 20.
//
//   WEAVER_SEEDS=2,3,4    other seeds than the usual one

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { accepted, commandsOn, factsOf, refusedByPeer } from "../dialects/differences.js";
import { definition, dice, line } from "../dialects/generate.js";
import { ours, peers } from "../dialects/readers.js";
import { app, compat } from "./support.js";

const require = createRequire(join(app, "package.json"));
const library = { ...require("weaver-ts"), ...require("weaver-ts/dialect") };
const seeds = (process.env.WEAVER_SEEDS || "1").split(",").map(Number);
const [DEFINITIONS, LINES] = [200, 10];

const isText = (value) => typeof value === "string";
const areTexts = (value) => Array.isArray(value) && value.every(isText);
const isBoolean = (value) => typeof value === "boolean";
const TYPES = {
  flag: isBoolean,
  negatable: isBoolean,
  count: Number.isInteger,
  number: Number.isFinite,
  string: isText,
  defaulted: isText,
  optional: (value) => value === true || isText(value),
  list: areTexts,
  variadic: areTexts,
  pair: (value) => areTexts(value) && value.length === 2,
};

function hasDeclaredTypes(root, { path, options, parameters }) {
  const declared = commandsOn(root, path).flatMap((command) => command.options);
  return (
    areTexts(parameters) &&
    declared.every(({ long, kind }) => options[long] === undefined || TYPES[kind](options[long]))
  );
}

function* readings(name) {
  for (const random of seeds.map(dice)) {
    for (let nth = 0; nth < DEFINITIONS; nth++) {
      const root = definition(name, random);
      const [peer, port] = [peers[name](root), ours(library, name, root, nth % 2 === 1)];
      for (let count = 0; count < LINES; count++) {
        const words = line(root, random);
        yield [root, words, peer(words), port(words)];
      }
    }
  }
}

for (const name of Object.keys(peers)) {
  test(`dialect("${name}") differs from ${name} only as the docs say`, (context) => {
    const counts = { typed: 0, same: 0, lost: 0 };
    const unexplained = [];
    for (const [root, words, theirs, mine] of readings(name)) {
      if (theirs.value ? !hasDeclaredTypes(root, theirs.value) : !mine.value) continue;
      if (theirs.value) counts.typed++;
      if (isDeepStrictEqual(theirs.value, mine.value)) {
        counts.same++;
        continue;
      }
      const facts = factsOf(root, words, theirs, mine);
      const row = (theirs.value ? accepted : refusedByPeer).find(
        ([, names, applies]) => names.includes(name) && applies(facts),
      );
      if (row?.[3]) counts.lost++;
      const kinds = [...new Set(facts.mentions.map(({ option }) => Object.values(option).join(":")))];
      if (!row) unexplained.push(JSON.stringify([words, kinds, theirs, mine.value ?? mine.error]));
    }
    const { typed, same, lost } = counts;
    context.diagnostic(`${name}: ${same} of ${typed} lines are the same. In ${lost} of the others, it loses a word.`);
    assert.equal(unexplained.length, 0, unexplained.slice(0, 20).join("\n"));
    assert.ok(typed > DEFINITIONS * LINES * 0.4, "Too few lines are accepted to tell.");
    assert.ok(same >= 0.99 * (typed - lost), "More than 1% of the lines differ.");
    assert.ok(lost < 0.07 * typed, "Too many differences are put down to a lost word.");
  });
}

test("each difference is a row in the docs, for its libraries", () => {
  const page = readFileSync(join(compat, "../docs/reference/moving-in.md"), "utf8");
  for (const [cell, names] of [...accepted, ...refusedByPeer]) {
    assert.ok(page.includes(`\n| ${cell} | ${names.join(", ")} |`), cell);
  }
});
