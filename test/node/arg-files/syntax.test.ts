import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join, relative } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { argFiles, configFile } from "weaver-ts/node";
import { data, finish, kinds, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const folder = scratch();
const at = (text, name = "a.args") => `@${folder.write(name, text)}`;
const fields = {
  colour: Opt.maybeStr({ long: "colour", short: "c" }),
  all: Opt.strList({ long: "all", variadic: true }),
  pair: Opt.maybe({ long: "pair", parser: Value.tuple([Value.str, Value.u8]) }),
  force: Opt.flag({ short: "f" }),
};
const cliFor = (syntax) =>
  finish(Cli.weave(fields, { words: Param.strList({ name: "words" }) }), {
    plugins: [argFiles({ syntax }), configFile({ option: "config" })],
  });
const cli = cliFor(undefined);

test.each([
  ["words", "9.41\u202fAM.png a\u3000b c\u00a0d", { words: ["9.41\u202fAM.png", "a\u3000b", "c\u00a0d"] }],
  ["words", "\u00a0\u00a0--colour\u00a0red\u00a0 x\u3000", { colour: "red", words: ["x"] }],
  ["words", "--colour=a\u00a0b", { colour: "a\u00a0b" }],
  ["words", 'a \\\n  -c \\ \n red "\\"\nb\\', { colour: "red", words: ["a", "\\", "b\\"] }],
  ["words", '"C:\\a\\" "D:\\b\\" # two', { words: ["C:\\a\\", "D:\\b\\"] }],
  ["words", 'C:\\"c d"\\e C:\\a\\ b src\\ out\\', { words: ["C:\\c d\\e", "C:\\a\\", "b", "src\\", "out\\"] }],
  ["words", `x'y z' 'a b'c -c's t'`, { colour: "s t", words: ["xy z", "a bc"] }],
  ["words", "-c # which\nred #why\n#old\n--all a #more\n#", { colour: "red", all: ["a"], words: [] }],
  ["lines", `-c\n#0af\n\n it's "a" \\\r\n@@x\n`, { colour: "#0af", words: [` it's "a" \\`, "@x"] }],
  ["gcc", `"a \\"b\\" c" d\\ e\t'f\\'' "" #g C:\\\\h`, { words: ['a "b" c', "d e", "f'", "", "#g", "C:\\h"] }],
  ["gcc", 'a\\\nb \\\n "c\nd" e\u00a0f\\🚀', { words: ["ab", "c\nd", "e\u00a0f🚀"] }],
])("as %s, %j gives %j", (syntax, text, value) => {
  expect(data(cliFor(syntax), [at(text)])).toMatchObject(value);
});

test.each([
  ['"a \\"b\\" c"', { words: ["a \\b\\ c", "next"] }, 'syntax: "gcc"'],
  ['{\\"a\\":1}', { words: ["{\\a\\:1}", "next"] }, 'syntax: "gcc"'],
  ['D:\\"My Docs"\\"Tax 2030"', { words: ["D:\\My Docs\\Tax 2030", "next"] }, 'syntax: "gcc"'],
  ['"a \\" # b"', { words: ["a \\", "next"] }, 'syntax: "gcc"'],
  ["-c build\\ main.c", { colour: "build\\", words: ["main.c", "next"] }, 'syntax: "gcc"'],
  ["a \\ # b", { words: ["a", "\\", "next"] }, 'syntax: "gcc"'],
  ["it's.txt Bob's.txt", { words: ["its.txt Bobs.txt", "next"] }, "may be text"],
  ["report' final'.pdf", { words: ["report final.pdf", "next"] }, "may be text"],
  ["rock'n'roll", { words: ["rocknroll", "next"] }, "may be text"],
  ["dogs' cats'", { words: ["dogs cats", "next"] }, "may be text"],
  ["l'été d'or", { words: ["lété dor", "next"] }, "may be text"],
  ["'90s '80s", { words: ["90s 80s", "next"] }, "may be text"],
  ['5" 7"', { words: ["5 7", "next"] }, "may be text"],
  ["--colour #TODO rename", { colour: "next" }, "A # stands"],
  ["-fc #general", { force: true, colour: "next" }, "A # stands"],
  ["-c #", { colour: "next" }, "A # stands"],
  ["--all red #0af", { all: ["red", "next"] }, "A # stands"],
  ["-c \\", { colour: "next" }, "A lone backslash"],
  ["-c \\\n-f", { colour: "\\", force: true }, "A lone backslash"],
  ["a\u00a0-f", { force: true, words: ["a", "next"] }, "U+00A0 is read as separating"],
  ['"a b"\u3000c', { words: ["a b", "c", "next"] }, "U+3000 is read as separating"],
  ["a\u00a0#b", { words: ["a", "next"] }, "U+00A0 is read as separating"],
  ["a\u00a0b", { words: ["a\u00a0b", "next"] }, "U+00A0 is read as part"],
])("%j may mean two things, and is read as %j with a warning", (text, value, cure) => {
  const { data, warnings } = parse(cli, [at(`\n${text}\nnext`)]);
  expect(data).toMatchObject(value);
  expect(warnings).toEqual([expect.stringContaining(cure)]);
  expect(warnings[0]).toContain("a.args:2: ");
});

test("a backslash at the very end is the value that is due", () => {
  expect(data(cli, [at("-c \\")]).colour).toBe("\\");
});

test.each([
  ['"5\\" disk"', 'syntax: "gcc"'],
  ["it\\'s", 'syntax: "gcc"'],
  ["--colour #0af", "A # stands"],
  ["--colour #0af\n-f", "A # stands"],
  ["--pair a #1", "A # stands"],
])("%j cannot be read", (text, cure) => {
  const words = [at(`first\n${text}`)];
  expect(kinds(cli, words)).toEqual(["InvalidSource"]);
  expect(message(cli, words)).toContain("a.args:2: ");
  expect(message(cli, words).replace(/\s+/g, " ")).toContain(cure);
});

test("gcc counts the lines inside words, and an unknown syntax is refused", () => {
  expect(message(cliFor("gcc"), [at('"a\nb" \\\n"c\nd')])).toContain("a.args:3: The quote");
  expect(message(cliFor("gcc"), [at('"a\nb"\n--zebra')])).toContain("a.args:3: The argument");
  expect(() => cliFor("shell")).toThrow('"words", "lines" or "gcc"');
});

test("a use after the one in a file wins", () => {
  const usual = at("-c red -f --pair a 1 --all x");
  expect(data(cli, [usual, ..."-c blue -f --pair b 2 --all y".split(" ")])).toEqual({
    colour: "blue",
    force: true,
    pair: ["b", 2],
    all: ["x", "y"],
    words: [],
  });
  expect(data(cli, [usual, at("-c green -c grey", "b.args")]).colour).toBe("grey");
  const [one, two] = ["one", "two"].map((colour) => folder.write(`${colour}.json`, JSON.stringify({ colour })));
  expect(data(cli, [at(`--config "${one}"`, "c.args"), "--config", two]).colour).toBe("two");
  expect(kinds(cli, [usual, "-c", "a", "-c", "b"])).toEqual(["OptionCanOnlyBeSetOnce"]);
  expect(kinds(cli, ["-c", "a", usual])).toEqual(["OptionCanOnlyBeSetOnce"]);
});

test.skipIf(process.platform === "win32")("a descriptor names files in the working folder", () => {
  const more = relative(".", folder.write("more", "found"));
  const descriptor = openSync(folder.write("piped", `"@${more}"`), "r");
  expect(data(cli, [`@/dev/fd/${descriptor}`]).words).toEqual(["found"]);
  closeSync(descriptor);
});

describe("in a process of its own", () => {
  const program = () => {
    const outfile = join(folder.dir, "count.mjs");
    const contents = `import { Cli, Param } from "./src/index.ts"; import { argFiles } from "./src/node/index.ts";
      const plugins = [argFiles({ syntax: process.env.SYNTAX })];
      console.log(Cli.parseOrExit(Cli.finish(Param.strList({ name: "words" }), { name: "count", plugins })).length, process.resourceUsage().maxRSS * 1024);`;
    buildSync({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      format: "esm",
      platform: "node",
      outfile,
    });
    return outfile;
  };

  test.each([
    ["words", "a\n", 8 * 2 ** 20, 1],
    ["gcc", "a ", 700_000, 3],
  ])("as %s, %j times %d, named %d times, is read in 1 GB", (SYNTAX, word, count, uses) => {
    const words = [program(), ...Array(uses).fill(at(word.repeat(count)))];
    const child = spawnSync(process.execPath, words, { env: { SYNTAX }, encoding: "utf8" });
    const [read, memory] = child.stdout.split(" ").map(Number);
    expect(read).toBe(count * uses);
    expect(memory).toBeLessThan(1e9);
  });

  test.skipIf(process.platform === "win32")("a pipe names files in the working folder", () => {
    at("a b c", "more");
    const line = ["-c", 'echo @more | "$0" "$1" @/dev/stdin', process.execPath, program()];
    expect(execFileSync("sh", line, { cwd: folder.dir, encoding: "utf8" })).toMatch(/^3 /);
  });
});

test("a file under ~ is a mistake where there is no home folder", ({ onTestFinished }) => {
  vi.stubEnv("HOME", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const cli = finish(Param.strList({ name: "words" }), { plugins: [argFiles()] });
  expect(message(cli, "@~/x")).toMatch(/^Error: ~\/x: The file cannot be read: .*home/);
});
