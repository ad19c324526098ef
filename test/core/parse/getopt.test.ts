import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { Cli, Opt, Param } from "weaver-ts";
import { finish, kinds, parse } from "../../support/parse.js";
import { root } from "../../support/scratch.js";
import { installed } from "../../support/tools.js";

// Only util-linux's getopt has long options, and only it answers -T with 4.
const available = installed("getopt") && spawnSync("getopt", ["-T"]).status === 4;

/** The first cell of each row of the grammar page's table. */
const ROW = {
  equals: "`-o=out`",
  prefix: "`--out`, a unique prefix of `--output`",
  optionAsValue: "`-o -f`, where `-f` is declared",
  endAsValue: "`-o --`",
  negative: "`-5`",
  dash: "`—force`, with a typographic dash",
  repeat: "`-f -f`",
  optional: "`--color[=when]`, an optional value",
  posix: "`POSIXLY_CORRECT` is set",
  w: "`-W name` for `--name`",
  builtIn: "`--help`, `--version`, subcommands",
};

/** `takes` is getopt's notation: a colon for a value, and two for an optional one. */
const OPTIONS = [
  { short: "v", long: "verbose", takes: "", make: Opt.count, many: true, value: (uses) => uses.length },
  { short: "f", long: "force", takes: "", make: Opt.flag, value: (uses) => uses.length > 0 },
  { short: "o", long: "output", takes: ":", make: Opt.maybeStr },
  { short: "t", long: "tag", takes: ":", make: Opt.strList, many: true, value: (uses) => uses },
  { short: "m", long: "format", takes: ":", make: (names) => Opt.maybeStr({ ...names, repeat: "last" }), many: true },
  // The getopt program prints an absent optional value as an empty one.
  { short: "c", long: "color", takes: "::", make: (names) => Opt.maybeStr({ ...names, implicit: "" }) },
];
const DIGIT = { short: "1", long: "one", takes: "", make: Opt.count, many: true, value: (uses) => uses.length };

function define(options, settings = {}) {
  const fields = Object.fromEntries(options.map(({ short, long, make }) => [long, make({ short, long })]));
  return finish(Cli.weave(fields, { files: Param.strList({ name: "files" }) }), settings);
}

function generate(seed, count, { abbreviations } = {}) {
  const oneOf = (text) => fc.constantFrom(...text.split(" "));
  const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(""));
  const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
  const plain = fc.constantFrom("a", "out", "", "-", "a b", "k=v", "=", "it's", "é😀", "5", "force", "__proto__");
  const number = oneOf("-5 -1 -11 -.5 -1e3 -2.5");
  const value = weighted([5, plain], [1, number], [1, oneOf("-f --force -- -x")]);
  const group = joined(oneOf("- - - -v -vv -f -vf"), oneOf("v f o t m c"));
  const long = oneOf("--verbose --force --output --tag --format --color");
  const word = weighted(
    [12, plain],
    [8, group],
    [7, long],
    [4, joined(oneOf("-o -t -m -c -vo -ft -vc"), oneOf("  ="), value)],
    [4, joined(oneOf("--output= --tag= --format= --color="), value)],
    [2, fc.constant("--")],
    [2, number],
    [1, oneOf("-x -vx -xv -f- -1v -5x -= -f=a --nope --nope=a --force=a --verbose= --- --=a --Force -force -tag")],
    [
      abbreviations ? 8 : 1,
      oneOf("--out --o --outp=a --verb --v --forc --form --for --f --ta --col --col=a --outputs"),
    ],
    [1, oneOf("—force –verbose ––force —output=a —nope —")],
  );
  return fc.sample(fc.array(word, { maxLength: 6, size: "max" }), { seed, numRuns: count });
}

/** Put before a text so that getopt sees nothing special in it, and taken off again in what getopt prints. */
const SHIELD = "\u0001";

/** What getopt makes of each line, in one shell: the normalised words, or `undefined` if it refuses the line. */
function getopt(options, lines, { env = {}, extra = "" } = {}) {
  const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
  const shorts = options.map(({ short, takes }) => short + takes).join("") + extra;
  const longs = options.map(({ long, takes }) => long + takes).join();
  const input = `one() {
      if out=$(getopt -q -o '${shorts}' -l '${longs}' -- "$@"); then eval "set -- $out"; printf '%s\\0' "$@"
      elif [ $? != 1 ]; then exit 1; fi
      echo
    }
    ${lines.map((line) => `one ${line.map(quote).join(" ")}`).join("\n")}`;
  const output = execFileSync("sh", { input, encoding: "utf8", env: { PATH: process.env.PATH, ...env } });
  const answers = output.replaceAll(SHIELD, "").split("\n").slice(0, -1);
  expect(answers).toHaveLength(lines.length);
  return answers.map((answer) => (answer ? answer.split("\0").slice(0, -1) : undefined));
}

/** The value that a program would build from getopt's words, and whether it saw an option too often. */
function collect(options, words) {
  if (!words) return {};
  const uses = new Map(options.map((option) => [option, []]));
  let at = 0;
  for (; words[at] !== "--"; at++) {
    const option = options.find(({ short, long }) => words[at] === `-${short}` || words[at] === `--${long}`);
    uses.get(option).push(option.takes ? words[++at] : "");
  }
  const fields = [...uses].map(([{ long, value }, given]) => [long, value ? value(given) : given.at(-1)]);
  return {
    data: { ...Object.fromEntries(fields), files: words.slice(at + 1) },
    repeated: [...uses].some(([{ many }, given]) => !many && given.length > 1),
  };
}

/**
 * Applies the table to a line. Gives the rows that it meets, and either the error that we owe, or the `words` that say
 * to getopt what the line says to us. Every other word is left as it is, for getopt to judge.
 */
function applyTable(options, line, { abbreviations } = {}) {
  const letters = (test) => options.flatMap(({ short, takes }) => (test(takes) ? short : [])).join("");
  const flags = `[${letters((takes) => !takes)}]`;
  const starting = (word) =>
    options.filter(({ long }) => /^--\w/.test(word) && `--${long}`.startsWith(word.split("=")[0]));
  const inFull = (word) => options.find(({ long }) => word.split("=")[0] === `--${long}`);
  const named = (word) => (abbreviations && starting(word).length === 1 ? starting(word)[0] : inFull(word));
  const wantsValue = new RegExp(`^-${flags}*[${letters((takes) => takes === ":")}]$`);
  const withEquals = new RegExp(`^(-${flags}*[${letters(Boolean)}])=`);
  const declaredGroup = new RegExp(`^-(${flags}+($|=)|${flags}*[${letters(Boolean)}])`);
  const negative = /^-(\d+|\d*\.\d+)(e\d+)?$/;

  const rows = new Set();
  const words = [...line];
  const refuse = (row, error) => ({ rows: rows.add(row), words, error });
  for (let at = 0; at < line.length && line[at] !== "--"; at++) {
    const word = line[at];
    const completions = starting(word);
    const misdashed = inFull(word.replace(/^[—–]+/, "--"));
    if (wantsValue.test(word) || (named(word)?.takes === ":" && !word.includes("="))) {
      const next = line[++at] ?? "";
      const error = { kind: "NoValueProvidedForOption", index: at - 1, next };
      if (next === "--") return refuse(ROW.endAsValue, error);
      if (named(next) || (declaredGroup.test(next) && !negative.test(next))) return refuse(ROW.optionAsValue, error);
    } else if (withEquals.test(word)) {
      rows.add(ROW.equals);
      words[at] = word.replace(withEquals, `$1${SHIELD}`);
    } else if (negative.test(word) && !options.includes(DIGIT)) {
      rows.add(ROW.negative);
      words[at] = SHIELD + word;
    } else if (!named(word) && completions.length === 1) {
      const [{ short, long }] = completions;
      const suggestion = word === `--${short}` ? `-${short}` : `--${long}`;
      return refuse(ROW.prefix, { kind: "UnrecognizedLongArg", index: at, suggestion });
    } else if (!named(word) && misdashed) {
      const dash = expect.stringContaining(word[0]);
      return refuse(ROW.dash, { kind: "UnrecognizedLongArg", index: at, dash, suggestion: `--${misdashed.long}` });
    }
  }
  return { rows, words };
}

test("these tests know every row of the table of differences", () => {
  const page = readFileSync(join(root, "docs/reference/syntax.md"), "utf8");
  const table = page.split("## Differences from GNU getopt_long")[1].split("\n## ")[0];
  const rows = [...table.matchAll(/^\| (.+?) \|/gm)].slice(2).map(([, cell]) => cell);
  expect(rows.sort()).toEqual(Object.values(ROW).sort());
});

const GENERATED = [ROW.equals, ROW.prefix, ROW.optionAsValue, ROW.endAsValue, ROW.dash, ROW.repeat];

describe.skipIf(!available).each([
  { title: "letters", options: OPTIONS, seed: 1, count: 1200, shown: [...GENERATED, ROW.negative] },
  { title: "letters and a digit", options: [...OPTIONS, DIGIT], seed: 2, count: 600, shown: GENERATED },
  {
    title: "abbreviated and repeated at will",
    options: OPTIONS,
    settings: { abbreviations: true, repeat: "last" },
    seed: 3,
    count: 1200,
    shown: [ROW.equals, ROW.optionAsValue, ROW.endAsValue, ROW.dash, ROW.negative],
  },
])("generated lines, for options that are $title", ({ options, settings, seed, count, shown }) => {
  let cases = [];
  beforeAll(() => {
    const cli = define(options, settings);
    const lines = generate(seed, count, settings);
    const applied = lines.map((line) => applyTable(options, line, settings));
    const distinct = new Map(
      [...lines, ...applied.map(({ words }) => words)].map((line) => [JSON.stringify(line), line]),
    );
    const answers = getopt(options, [...distinct.values()]);
    const byLine = new Map([...distinct.keys()].map((key, at) => [key, collect(options, answers[at])]));
    cases = lines.map((line, at) => {
      let { rows, words, error } = applied[at];
      const { data, repeated } = byLine.get(JSON.stringify(words));
      if (repeated && !error && !settings?.repeat) {
        rows.add(ROW.repeat);
        error = { kind: "OptionCanOnlyBeSetOnce" };
      }
      const ours = parse(cli, line);
      const agrees = isDeepStrictEqual(ours.data, byLine.get(JSON.stringify(line)).data);
      return { line, rows, error, data, ours, agrees };
    });
  });

  test("each is read as getopt reads it, or as the table says instead", () => {
    for (const { line, rows, error, data, ours } of cases) {
      const label = `${JSON.stringify(line)} meets [${[...rows].join("; ")}]`;
      if (error || !data) expect(ours.kind, label).toBe("IncorrectUsage");
      else expect(ours.data, label).toEqual(data);
      // If getopt refuses the line too, it may hold an earlier mistake, after which we only guess.
      if (error && data) expect(ours.errors, label).toContainEqual(expect.objectContaining(error));
    }
  });

  test("most agree, and not only by being refused", () => {
    const agreed = cases.filter(({ agrees }) => agrees);
    expect(agreed.length / count).toBeGreaterThan(0.65);
    expect(agreed.filter(({ ours }) => ours.data).length / count).toBeGreaterThan(0.4);
    expect(agreed.filter(({ ours }) => ours.errors).length / count).toBeGreaterThan(0.05);
  });

  test("each difference is the only cause on some line", () => {
    const causes = cases.flatMap(({ agrees, rows }) => (!agrees && rows.size === 1 ? [...rows] : []));
    expect(new Set(causes)).toEqual(new Set(shown));
  });
});

describe.skipIf(!available)("the rows that are about the program, not the line", () => {
  const cli = define(OPTIONS);

  test(ROW.optional, () => {
    const line = ["--color", "a"];
    expect(getopt(OPTIONS, [line])).toEqual([["--color", "", "--", "a"]]);
    expect(parse(cli, line).data).toMatchObject({ color: "", files: ["a"] });
  });

  test(ROW.posix, () => {
    const env = { POSIXLY_CORRECT: "1" };
    expect(getopt(OPTIONS, [["a", "-f"]], { env })).toEqual([["--", "a", "-f"]]);
    expect(parse(cli, "a -f", env).data).toMatchObject({ force: true, files: ["a"] });
  });

  test(ROW.w, () => {
    expect(getopt(OPTIONS, [["-W", "force"]], { extra: "W;" })).toEqual([["--force", "--"]]);
    expect(kinds(cli, "-W force")).toEqual(["UnrecognizedShortArg"]);
  });

  test(ROW.builtIn, () => {
    expect(getopt(OPTIONS, [["--help"]])).toEqual([undefined]);
    expect(kinds(cli, "--help")).toEqual(["ShowHelp"]);
  });
});
