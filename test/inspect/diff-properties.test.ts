// The parser is the judge: whatever edit changes how it reads a line, the diff has to call breaking.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Inspect } from "weaver-ts/inspect";
import * as withGrammar from "./grammar-sketches.js";
import * as sketches from "./sketches.js";

const { build, dice } = sketches;

/** `DIFF_CASES=50000` gives a thorough run. */
const CASES = Number(process.env.DIFF_CASES ?? 1000);

const folder = mkdtempSync(join(tmpdir(), "weaver-diff-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A value as the person who typed it sees it: one value is a list of one, and a flag is a count. */
function plain(value) {
  if (Array.isArray(value)) return value.flatMap(plain);
  if (value === undefined || value === false || value === 0) return [];
  return [typeof value === "string" ? value : Number(value)];
}

/** What each field got and which commands were entered, or `undefined` if the input is refused. */
function reading(cli, { words, env, path }) {
  const result = cli.parser(path ? [`--config=${path}`, ...words] : words, { env });
  if (result.kind === "IncorrectUsage") return undefined;
  const found = { kind: result.kind, entered: [] };
  const gather = (value) => {
    for (const [key, each] of Object.entries(Object(value) === value ? value : {})) {
      if (key === "entered") found.entered.push(each);
      else if (/^f\d+$/.test(key)) found[key] = plain(each);
      else if (Array.isArray(each)) found.external = each;
      else gather(each);
    }
  };
  gather(result.data);
  return found;
}

/** Help wins over any mistake, so only a line that does nothing but ask for it is known to be right. */
function wasRight(old, { words }, cli) {
  if (old?.kind === "SuccessfullyParsed") return true;
  return old !== undefined && words.length === 1 && cli.config.builtIns.some(({ short }) => words[0] === `-${short}`);
}

const optionsOf = ({ options, commands }) => [...options, ...commands.flatMap(optionsOf)];

/** The one exception that the docs state: a value in a word of its own that is spelled as a new option is. */
function hasOptionAsValue(old, { words }, program) {
  const values = optionsOf(program.root).flatMap(({ id }) => old[`f${id}`] ?? []);
  return values.some((value) => /^[-+/]\D/.test(value) && words.includes(value));
}

/** A flag that has gained an optional value is the same if it is still given. What that value means is the program's. */
function isSame(old, now, program, edited) {
  const formIn = ({ root }, key) => optionsOf(root).find(({ id }) => key === `f${id}`)?.form;
  const gained = (key) => formIn(program, key) === "flag" && !/flag|count/.test(formIn(edited, key));
  const same = (key) =>
    JSON.stringify(old[key]) === JSON.stringify(now[key] ?? []) ||
    (gained(key) && old[key].length === now[key]?.length);
  return now !== undefined && Object.keys(old).every(same);
}

test.each([
  ["plain commands", sketches],
  ["forms, groups and chains", withGrammar],
])(
  "in %s, an edit that refuses or rereads a line, a variable or a config file is breaking",
  (_, { sketch, edit, input }) => {
    const tally = { edits: 0, safe: 0, lines: 0, shown: 0 };
    const missed = [];
    for (let seed = 0; seed < CASES && missed.length < 5; seed++) {
      const d = dice(seed);
      const program = sketch(d);
      const before = build(program);
      if (!before) continue;
      const saved = JSON.parse(JSON.stringify(before.config));
      expect(Inspect.diff(saved, before.config), JSON.stringify(program)).toEqual([]);

      const right = Array.from({ length: 40 }, (_, at) => {
        const given = input(d, program);
        const path = given.file && join(folder, `${at}.json`);
        if (path) writeFileSync(path, JSON.stringify(given.file));
        return { given: { ...given, path }, old: reading(before, { ...given, path }) };
      }).filter(({ given, old }) => wasRight(old, given, before) && !hasOptionAsValue(old, given, program));
      tally.lines += right.length;

      for (let turn = 0; turn < 10; turn++) {
        const edited = edit(d, program);
        const after = build(edited);
        if (!after || JSON.stringify(after.config) === JSON.stringify(saved)) continue;
        const changes = Inspect.diff(saved, after.config);
        const breaking = changes.some((change) => change.breaking);
        const broken = right.find(({ given, old }) => !isSame(old, reading(after, given), program, edited));
        tally.edits++;
        if (!breaking) tally.safe++;
        if (broken) tally.shown++;
        if (broken && !breaking)
          missed.push(JSON.stringify({ seed, ...broken, now: reading(after, broken.given), program, edited, changes }));
      }
    }
    if (process.env.DIFF_CASES) console.log(tally);
    expect(missed).toEqual([]);
    // Calling everything breaking would pass the above, and so would lines that are all wrong.
    expect(tally.safe).toBeGreaterThan(tally.edits / 4);
    expect(tally.shown).toBeGreaterThan(tally.edits / 4);
  },
  1_000_000,
);
