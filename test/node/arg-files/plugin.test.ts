import { linkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { argFiles, configFile } from "weaver-ts/node";
import { bytes, data, finish, kinds, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const folder = scratch();
const plugins = [argFiles({ option: "args" }), configFile({ option: "config" })];
const cli = finish(
  Cli.weave(
    {
      n: Opt.maybeU8({ short: "n" }),
      out: Opt.maybeStr({ short: "o" }),
      key: Opt.maybeStr({ long: "key", secret: true }),
    },
    { words: Param.strList({ name: "words" }) },
  ),
  { plugins },
);
const at = (text, name = "a.args") => `@${folder.write(name, text)}`;

test.each([
  ["a  b\tc\n\n\nd", ["a", "b", "c", "d"]],
  [`"a b" 'c "d"' e"f g"h ""`, ["a b", 'c "d"', "ef gh", ""]],
  ["a # it's a comment\n#b\nc#d '#e'", ["a", "c#d", "#e"]],
  ['C:\\new\\table "D:\\a b\\" x\\', ["C:\\new\\table", "D:\\a b\\", "x\\"]],
  ["@@x @ -- @y @@z", ["@x", "@", "@y", "@@z"]],
  [`it’s "“a”"`, ["it’s", "“a”"]],
  ["", []],
])("a file of %j gives %j", (text, words) => {
  expect(data(cli, [at(text)]).words).toEqual(words);
});

test("the file's words stand where it is named, by @ or by the option", () => {
  const file = at("-n 1 b -o");
  for (const naming of [[file], ["--args", file.slice(1)], [`--args=${file.slice(1)}`]]) {
    expect(data(cli, ["a", ...naming, "x", "c"])).toEqual({ n: 1, out: "x", words: ["a", "b", "c"] });
  }
});

test("an option's value and the words after -- are never expanded", () => {
  expect(data(cli, "-o @x @@y -- @z")).toEqual({ out: "@x", words: ["@y", "@z"] });
  expect(data(cli, [at("-o @@x")]).out).toBe("@@x");
});

test("a file can name the subcommand, and help mentions files", () => {
  const app = finish(SubCmd.required([SubCmd.finish(Opt.flag({ short: "f" }), { name: "up" })]), {
    plugins: [argFiles()],
    examples: ["app @up.args -f"],
  });
  expect(data(app, [at("up"), "-f"])).toEqual({ name: "up", args: true });
  expect(kinds(app, "@absent -f")).toEqual(["InvalidSource"]);
  expect(message(app, "@absent -h")).toContain("@PATH");
});

describe("nesting", () => {
  const chain = (depth) => {
    for (let level = 1; level <= depth; level++) at(level < depth ? `@${level + 1}` : "deep", `chain/${level}`);
    return [`@${join(folder.dir, "chain/1")}`];
  };

  test("is relative to the file that names it, and a file may come twice", () => {
    at("x", "one/two/c d.args");
    at('@"two/c d.args" --args "two/c d.args"', "one/b.args");
    expect(data(cli, [at("@one/b.args y")]).words).toEqual(["x", "x", "y"]);
  });

  test("stops after 16 levels", () => {
    expect(data(cli, chain(16)).words).toEqual(["deep"]);
    expect(message(cli, chain(17))).toContain("more than 16 levels");
  });

  test("finds a cycle, also through another name for the file", () => {
    const file = at("\n@link", "cycle/a");
    linkSync(file.slice(1), join(folder.dir, "cycle/link"));
    expect(message(cli, [file])).toMatch(/cycle\/a:2: .*in a cycle: .*cycle\/a > .*cycle\/link\./);
  });

  test("counts every use against the limit, so that small files cannot multiply without end", () => {
    for (let level = 0; level < 15; level++) at(`@${level + 1} `.repeat(20), `bomb/${level}`);
    at("#".repeat(1000), "bomb/15");
    expect(message(cli, [`@${join(folder.dir, "bomb/0")}`])).toContain("more than 16 MiB");
  });
});

test("the limit is 16 MiB for all files together", () => {
  const half = at("#".repeat(8 * 1024 * 1024));
  expect(data(cli, [half, half]).words).toEqual([]);
  expect(message(cli, [half, half, "--config", folder.write("c.json", "{}")])).toContain("c.json: The files for one");
  expect(message(cli, "@/dev/zero")).toContain("more than 16 MiB");
});

test.each([
  ["a\n-n\r\nten", "InvalidOptionValue", "a.args:3: The value"],
  ["a\r--zebra", "UnrecognizedLongArg", "a.args:2: The argument"],
  ["\n\n@absent", "InvalidSource", "absent: The file cannot be read: it does not exist. A word that starts with @"],
  ['a\n"b\nc"', "InvalidSource", 'a.args:2: The quote " is not closed'],
  ["-o “a b”", "InvalidSource", "a.args:1: The curly quote “"],
  ["--key=‘a b’", "InvalidSource", "The curly quote ‘"],
  [
    bytes("a\r\ncaf\xe9"),
    "InvalidSource",
    "a.args:2: The file is not valid UTF-8. It may be saved in a legacy code page",
  ],
  [bytes("\xff\xfe\0\0a\0\0\0"), "InvalidSource", "UTF-32"],
  [bytes("\xff\xfea\0b"), "InvalidSource", "cut short"],
  ["abc\ndef\0", "InvalidSource", "a.args:2: The file holds a NUL"],
])("mistake %# names the file and line, and points at the word that named it", (text, kind, sentence) => {
  const words = ["x", at(text), "y"];
  expect(parse(cli, words).errors).toMatchObject([{ kind, index: 1 }]);
  expect(message(cli, words)).toContain(sentence);
});

test("withOrigin gives the file and line of a value, or its key", () => {
  const n = finish(Cli.withOrigin(Opt.u8({ long: "size", default: 0 })), { plugins });
  const config = folder.write("size.json", '{"size":2}');
  expect([[at("\n--size 1")], ["--config", config], ["--size=3"], []].map((words) => data(n, words))).toEqual([
    { value: 1, source: "args", origin: `${folder.dir}/a.args:2` },
    { value: 2, source: "config", origin: `${config}, key "size"` },
    { value: 3, source: "args" },
    { value: 0, source: "default" },
  ]);
});

test("places and masks stay right after a file", () => {
  const words = [at("a b c"), "--key", "hunter2", "-n", "x"];
  expect(parse(cli, words).errors).toMatchObject([{ index: 4, origin: undefined }]);
  expect(message(cli, words)).toContain("--key '***' -n x");
  expect(kinds(cli, [bytes("@\xff")])).toEqual(["InvalidSource"]);
});

describe("properties", () => {
  const settings = { seed: 3, numRuns: 300 };
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  const word = fc.oneof(fc.string(), fc.string({ unit: "grapheme" }));
  const quote = (text) => (/^[\w\\]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`);

  test("any words come back, in any encoding and with any line ends", () => {
    const gap = fc.constantFrom(" ", "\t ", "\n", "\r\n", "\r", "\n\n", " # it's\r\n");
    fc.assert(
      fc.property(fc.array(fc.tuple(gap, word)), fc.constantFrom(...encoders), (items, encode) => {
        const text = `--${items.map(([space, each]) => space + quote(each)).join("")}`;
        expect(data(cli, [at(encode(text))]).words).toEqual(items.map(([, each]) => each));
      }),
      settings,
    );
  });

  test("any bytes give words or a message, and no character is replaced", () => {
    const start = fc.constantFrom([], [255, 254], [254, 255], [45, 45, 32]);
    fc.assert(
      fc.property(start, fc.uint8Array({ maxLength: 9 }), (mark, rest) => {
        const outcome = Cli.parseOrDisplayMessage(cli, [at(Buffer.from([...mark, ...rest]))]);
        expect(outcome.ok ? outcome.value.words.join("") : outcome.error).not.toMatch(/[\ufffd\0]/);
      }),
      settings,
    );
  });

  test("UTF-16 is also known without its mark", () => {
    const text = Buffer.from("-o café\r\n", "utf16le");
    for (const each of [text, Buffer.from(text).swap16()]) expect(data(cli, [at(each)]).out).toBe("café");
  });
});
