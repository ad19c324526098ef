import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join, relative } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { argFiles, configFile } from "weaver-ts/node";
import { data, finish, kinds, message } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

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
  ...[
    '"a \\"b\\" c"',
    '{\\"a\\":1}',
    '"5\\" disk"',
    "it\\'s",
    '"a \\" b \\" c"',
    '"a \\" # b"',
    "my\\ file",
    "a \\ # b",
  ].map((text) => [text, 'syntax: "gcc"']),
  ...["it's.txt Bob's.txt", "rock'n'roll", "dogs' cats'", "l'été d'or", "'90s '80s", '5" 7"'].map((text) => [
    text,
    "may be text",
  ]),
  ...["--colour #0af", "-fc #general", "-c #", "--pair a #1", "--all red #0af"].map((text) => [text, "A # stands"]),
  ...["a\u00a0-f", '"a"\u00a0b', "a\u00a0#b"].map((text) => [text, "U+00A0"]),
])("%j may mean two things", (text, cure) => {
  const words = [at(`first\n${text}\nnext`)];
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

describe("in a process with a heap of 256 MB", () => {
  const program = () => {
    const outfile = join(folder.dir, "count.mjs");
    const contents = `import { Cli, Param } from "./src/index.ts"; import { argFiles } from "./src/node/index.ts";
      const plugins = [argFiles({ syntax: process.env.SYNTAX })];
      console.log(Cli.parseOrExit(Cli.finish(Param.strList({ name: "words" }), { name: "count", plugins })).length);`;
    buildSync({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      format: "esm",
      platform: "node",
      outfile,
    });
    return outfile;
  };
  const REFUSED = "more than 2,000,000 words";

  test.each([
    ["words", "a\n", 2_000_000, 1, "2000000"],
    ["words", "a\n", 2_000_001, 1, REFUSED],
    ["words", "a ", 8_000_000, 1, REFUSED],
    ["words", "abc\n", 2_000_000, 2, REFUSED],
    ["lines", "a\n", 8_000_000, 1, REFUSED],
    ["gcc", "a\n", 8_000_000, 1, REFUSED],
  ])("as %s, %j times %d, named %d times, gives %s", (SYNTAX, word, count, uses, result) => {
    const words = ["--max-old-space-size=256", program(), ...Array(uses).fill(at(word.repeat(count)))];
    const child = spawnSync(process.execPath, words, { env: { SYNTAX }, encoding: "utf8", timeout: 60_000 });
    expect(child.stdout + child.stderr).toContain(result);
    expect(child.signal).toBe(null);
  });

  test.skipIf(process.platform === "win32")("a pipe names files in the working folder", () => {
    at("a b c", "more");
    const line = ["-c", 'echo @more | "$0" "$1" @/dev/stdin', process.execPath, program()];
    expect(execFileSync("sh", line, { cwd: folder.dir, encoding: "utf8" })).toContain("3");
  });
});

test("a file under ~ is a mistake where there is no home folder", ({ onTestFinished }) => {
  vi.stubEnv("HOME", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const cli = finish(Param.strList({ name: "words" }), { plugins: [argFiles()] });
  expect(message(cli, "@~/x")).toMatch(/^Error: ~\/x: The file cannot be read: .*home/);
});
