import { stripVTControlCharacters } from "node:util";
import { afterEach, expect, test } from "vitest";
import { Cli, Help, Opt, Param, Value } from "weaver-ts";
import { nested } from "../../support/definitions.js";
import { finish, message } from "../../support/parse.js";

const pack = finish(
  Cli.weave(
    {
      output: Opt.str({ short: "o", long: "output", help: "Where to write." }),
      level: Opt.u8({ short: "l", long: "level", help: "How hard to try.", default: 6 }),
      force: Opt.flag({ short: "f", help: "Overwrite." }),
    },
    { name: Param.str({ name: "name", help: "The archive's name." }) },
    { files: Param.strList({ name: "files", help: "What to pack." }) },
  ),
  { name: "pack", version: "1.2.0", authors: ["Ada <ada@example.com>"], description: "Pack files into an archive." },
);

test("the root's page", () => {
  expect(pack.help()).toBe(`pack 1.2.0
Ada <ada@example.com>

Pack files into an archive.

Usage:
  pack -o/--output STR [options] <name> [files...]

Arguments:
  <name>      The archive's name.
  [files...]  What to pack.

Options:
  -o, --output STR  Where to write. [required]
  -l, --level NUM   How hard to try. [default: 6]
  -f                Overwrite.
  -h, --help        Show this help page.
  -V, --version     Show the version.`);
});

test("a subcommand's page ends with what it inherits", () => {
  expect(nested.help(["app", "sync"])).toBe(`app sync

Copy the data.
This can take a while.

Usage:
  app sync [options] <target>

Arguments:
  <target>

Options:
      --fast
  -h, --help  Show this help page.

Inherited options:
  --profile STR`);
  expect(nested.help()).toContain(
    "Commands:\n  sync  Copy the data.\n  db\n  help  Show the help page of a command.\n",
  );
});

test("Help works from the config, and an unknown path gives the root's", () => {
  expect(Help.helpText(nested.config, ["app", "db", "zebra"], "plain")).toBe(nested.help());
  expect(Help.usageHelp(nested.config, ["app", "db"], "plain")).toBe("Usage:\n  app db [options] <command>");
  expect(nested.usage()).toBe("Usage:\n  app [options] <command>");
});

test.each([
  [
    Opt.single({ long: "mode", parser: Value.choice(["a", "b"]), default: "a" }),
    "--mode CHOICE  [choices: a, b] [default: a]",
  ],
  [Opt.str({ long: "out", type: "file-name", default: "" }), '--out FILE-NAME  [default: ""]'],
  [Opt.str({ long: "a-very-long-name-for-one-option", help: "Below." }), "option STR\n              Below."],
  [Opt.flag({ short: "x", help: "Bell\x07" }), "Bell\\x07"],
  [
    Opt.flag({ short: "x", help: `See https://example.com/${"a".repeat(90)}` }),
    `https://example.com/${"a".repeat(90)}`,
  ],
])("help shows %#: %j", (builder, text) => {
  expect(finish(builder).help()).toContain(text);
});

test.each([
  ["界", 2],
  ["👩‍👩‍👧", 2],
  ["🇯🇵", 2],
  ["❤️", 2],
  ["e\u0301", 1],
])("text of %s wraps by columns, %i for each", (character, columns) => {
  const page = finish(Cli.constant(0), { description: character.repeat(400) }).help();
  const lines = page.split("\n").filter((line) => line.includes(character));
  expect(lines).toEqual(Array(5 * columns).fill(character.repeat(80 / columns)));
});

test("a wide short name keeps the columns aligned", () => {
  const page = finish(Opt.flag({ short: "界", long: "wide", help: "Wide." })).help();
  expect(page).toContain("  -界, --wide  Wide.\n  -h, --help   Show");
});

const { isTTY, columns } = process.stdout;
afterEach(() => Object.assign(process.stdout, { isTTY, columns }));

test.each([
  [true, 40, 40],
  [true, 200, 100],
  [false, 200, 80],
])("with a terminal %s of %i columns, text wraps at %i", (isTTY, columns, width) => {
  Object.assign(process.stdout, { isTTY, columns });
  const lines = finish(Opt.flag({ short: "x", help: "a bc ".repeat(100) }))
    .help()
    .split("\n");
  const longest = Math.max(...lines.map((line) => line.length));
  expect(longest).toBeLessThanOrEqual(width);
  expect(longest).toBeGreaterThan(width - 3);
});

test.each([
  ["auto", true, {}, true],
  ["auto", false, {}, false],
  ["auto", true, { NO_COLOR: "1" }, false],
  ["auto", true, { NO_COLOR: "" }, true],
  ["auto", true, { TERM: "dumb" }, false],
  ["auto", false, { FORCE_COLOR: "1" }, true],
  ["auto", true, { FORCE_COLOR: "0" }, false],
  ["color", false, { NO_COLOR: "1" }, true],
  ["plain", true, { FORCE_COLOR: "1" }, false],
])("style %s, terminal %s and %j give colour: %s", (textStyle, isTTY, env, coloured) => {
  Object.assign(process.stdout, { isTTY, columns: 80 });
  const builder = Opt.flag({ short: "x", help: "Text." });
  const page = message(finish(builder, { textStyle }), "-h", env);
  expect(page.includes("\x1b[")).toBe(coloured);
  expect(stripVTControlCharacters(page)).toBe(finish(builder).help());
});

test("errors take their colour from stderr, not stdout", () => {
  Object.assign(process.stdout, { isTTY: true });
  expect(message(finish(Cli.constant(0), { textStyle: "auto" }), "-z")).not.toContain("\x1b[");
});
