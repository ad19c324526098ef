import { expect, test } from "vitest";
import { Cli, ErrorFormatter, Opt, Param } from "weaver-ts";
import { flat } from "../../support/definitions.js";
import { finish, message, parse } from "../../support/parse.js";

const pack = finish(
  Cli.weave(
    { output: Opt.str({ short: "o", long: "output" }), level: Opt.u8({ long: "level", default: 6 }) },
    { name: Param.str({ name: "name" }) },
  ),
  { name: "pack" },
);

test("a mistake has a sentence, a caret and the usage", () => {
  expect(
    message(pack, "-o out --levle 3 site"),
  ).toBe(`Error: The argument --levle was not recognized. Did you mean --level?

  pack -o out --levle 3 site
              ^^^^^^^

Usage:
  pack -o/--output STR [options] <name>`);
});

test("mistakes with a place come in the order of the line, then what is missing", () => {
  const { errors, subcommandPath } = parse(pack, "--level x --zebra=1");
  expect(subcommandPath).toEqual(["pack"]);
  expect(errors).toMatchObject([
    { kind: "InvalidOptionValue", option: { long: "level" }, index: 1, value: "x" },
    { kind: "UnrecognizedLongArg", name: "--zebra", index: 2 },
    { kind: "MissingOption", option: { long: "output" } },
    { kind: "MissingParam", param: { name: "name" } },
  ]);
  expect(pack.formatError(errors[2])).toBe("The option -o/--output is required.");
  expect(message(pack, "--level x --zebra=1")).toContain("  pack --level x --zebra=1\n               ^ ^^^^^^^^^\n");
});

test("only the first 20 mistakes are reported", () => {
  const cli = finish(Param.u8List({ name: "n" }));
  const words = Array.from({ length: 100_000 }, (_, index) => (index % 2 ? "--zebra" : "x"));
  expect(parse(cli, words).errors.map((error) => error.index)).toEqual([...Array(20).keys()]);
});

test.each([
  ["-o --force", "The option -o/--output needs a value. If --force is the value, write --output=--force."],
  ["-f -f", "The option -f/--force can only be given once."],
  ["-f=1", "The option -f/--force does not take a value."],
  ["—force", "typed with an em dash (—, U+2014) in place of plain hyphens. Did you mean --force?"],
  ["–force", "an en dash"],
  ["‐force", "a typographic dash (‐, U+2010)"],
  ["--output:a", 'The option --output and its value must be two words, or be joined by "=".'],
  ["-n −5", "with plain ASCII digits and signs"],
  ["-n postgres://ada:hun/ter2@db/x", '"postgres://***@db/x"'],
  ["--=x", "The argument --=x was not recognized."],
])("%s says %j", (line, text) => {
  expect(message(flat, line)).toContain(text);
});

test("an unusable source is worded with its place", () => {
  const error = { kind: "InvalidSource", origin: "a.json", reason: "It is empty." };
  expect(ErrorFormatter.formatArgExtractErr(error)).toBe("a.json: It is empty.");
});

test("one word alone is not quoted", () => {
  expect(message(flat, "--zebra")).not.toContain("^");
});

test("the caret stands under its word after wide characters and quotes", () => {
  expect(message(flat, ["名前", "a b", "-n", ""])).toContain("  app 名前 'a b' -n ''\n                    ^^\n");
});

test("a long line is cut to a window around the place", () => {
  const words = [...Array(5000).fill("before"), "--zebra", ...Array(5000).fill("after")];
  const [, , quoted, carets] = message(flat, words).split("\n");
  expect(quoted).toMatch(/^ {2}… (before )+--zebra (after )+…$/);
  expect(quoted.length).toBeLessThanOrEqual(80);
  expect(carets.indexOf("^")).toBe(quoted.indexOf("--zebra"));
});

test("a huge word is cut short", () => {
  expect(message(flat, ["-n", "界".repeat(1_000_000), `--${"x".repeat(1_000_000)}`]).length).toBeLessThan(800);
});

test("control characters are shown escaped", () => {
  const text = message(flat, ["--\x1b[2J", "-n", "a\nb\u202e\x9b"]);
  expect(text).toContain("--\\x1b[2J");
  expect(text).toContain("a\\nb\\u202e\\x9b");
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});
