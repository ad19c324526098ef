import { describe, expect, test } from "vitest";
import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { manual, renderManPages, renderManual } from "weaver-ts/manual";
import { finish, message } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { everywhere, ship } from "./fixtures.js";
import { groff, hasGroff, hasMandoc, headings, mandoc, whatis } from "./readers.js";

const { write } = scratch();
const man = (cli, settings = {}) => `${renderManual(cli, { format: "man", ...settings })}\n`;

const LONG = [
  ["Japanese", "設定ファイルを読み込んで、サーバーに「リリース」を送信します。".repeat(6)],
  ["Chinese", "读取配置文件，然后把版本发送到服务器".repeat(9)],
  ["Thai", "อ่านไฟล์การตั้งค่าและส่งไปยังเซิร์ฟเวอร์".repeat(6)],
  ["a URL", `See https://example.com/${"some-long_folder/".repeat(9)}?a=1&b=${"f".repeat(90)} now`],
  ["one word", "x".repeat(300)],
  ["signs", "/".repeat(200)],
  ["emoji", "🎉".repeat(70)],
];

describe.skipIf(!hasGroff || !hasMandoc)("real readers", () => {
  test.each([
    "Grüße für alle",
    "設定ファイルを読み込みます。",
    "Привет — “мир” 🎉",
    `It's "a" \\fB back\\slash, ~ ^ \` and --dash`,
    ".. é",
    `${"A long summary. ".repeat(9)}End`,
    `${"Ein längerer Satz. ".repeat(9)}Ende`,
    `See https://example.com/${"folder/".repeat(9)}`,
  ])("lexgrog and groff both read the summary %j", (description) => {
    const page = man(finish(Cli.constant(1), { name: "my-app", description }));
    expect(whatis(write("my-app.1", page))).toBe(`my-app - ${description}`);
    const { text, warnings } = groff(page);
    expect(warnings).toBe("");
    expect(text.replace(/\s/g, "")).toContain(`NAMEmy-app-${description.replace(/\s/g, "")}SYNOPSIS`);
    expect(text.match(/^NAME/gm)).toHaveLength(1);
    expect(mandoc(page, "-Tlint")).toBe("");
  });

  test("groff's warnings are on again after the summary", () => {
    const page = man(finish(Cli.constant(1), { description: "Grüße" }));
    expect(groff(`${page}.nonsense\n`).warnings).toContain("nonsense");
  });

  test.each(LONG)("groff wraps %s in every place", (_, long) => {
    const cli = everywhere(long);
    for (const page of [man(cli), man(cli, { search: "a" }), ...renderManPages(cli).map(({ text }) => text)]) {
      const { text, warnings } = groff(page, 60);
      expect(warnings).toBe("");
      expect(text.replace(/\s/g, "")).toContain(long.replace(/\s/g, ""));
      expect(mandoc(page, "-Tlint")).toBe("");
    }
  });

  test("groff wraps long names and types", () => {
    const name = "very-long-".repeat(9).concat("name");
    const option = Opt.str({ long: name, type: Name.exact("choice|".repeat(20)) });
    const cli = finish(SubCmd.required([SubCmd.finish(option, { name })]));
    for (const page of [man(cli), ...renderManPages(cli).map(({ text }) => text)]) {
      expect(groff(page, 60).warnings).toBe("");
    }
  });

  test("no line starts with a closing mark, and an option is never parted", () => {
    const description = `${"あいう、「えお」。".repeat(40)}\n${"Use --some-option=a/b,c here. ".repeat(20)}`;
    const { text } = groff(man(finish(Cli.constant(1), { description })));
    expect(text).not.toMatch(/^ *[、。」]|「$/m);
    expect(text.split("--some-option=a/b,c")).toHaveLength(21);
  });
});

test.each([
  ["a required option", Opt.str({ short: "r", long: "region" }), "*-r*/*--region* _STR_"],
  ["a parameter", Param.str({ name: "file" }), "<_file_>"],
  ["a list", Param.strList({ name: "files" }), "[_files_...]"],
  ["an exact name", Opt.str({ long: Name.exact("if") }), "*if*=_STR_"],
  ["a tuple", Opt.single({ long: "at", parser: Value.tuple([Value.u8, Value.str]) }), "*--at* _NUM_ _STR_"],
  ["a set", Opt.maybeOneOf({ a: Opt.flag({ long: "aa" }), b: Opt.str({ long: "bb" }) }), "[*--aa* | *--bb* _STR_]"],
  ["a subcommand", SubCmd.required([SubCmd.empty({ name: "go" })]), "[_options_] <_command_>"],
])("the synopsis has bold and italics for %s", (_, builder, expected) => {
  const synopsis = fonts(man(finish(builder)).split(/^\.SH.*/m)[2]);
  expect(synopsis).toMatch(/^\*app\* /);
  expect(synopsis).toContain(expected);
});

test("a row's term has the same fonts", () => {
  const color = Opt.maybeStr({ long: "color", implicit: "always" });
  expect(fonts(man(finish(color)))).toContain("*--color*[=_STR_]");
  expect(fonts(man(ship))).toContain("*--proxy*, *--via* _STR_");
});

/** Roff's text, with *bold* and _italics_. */
function fonts(source) {
  return source
    .replace(/^\..*/gm, "")
    .replace(/\\fB(.*?)\\fR/g, "*$1*")
    .replace(/\\fI(.*?)\\fR/g, "_$1_")
    .replace(/\\&|\\/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

const grouped = (group) => ({ port: Opt.maybeStr({ long: "port", group }) });
const stored = { command: SubCmd.optional([SubCmd.empty({ name: "db", group: "Storage" })]) };

test.each([
  ["options", [grouped("Network")], ["OPTIONS", "  Network"]],
  [
    "options after parameters",
    [grouped("Network"), { a: Param.str({ name: "a" }) }],
    ["ARGUMENTS", "OPTIONS", "  Network"],
  ],
  ["commands and options", [grouped("Storage"), stored], ["COMMANDS", "  Storage", "OPTIONS", "  Storage", "app db"]],
  ["options called Examples", [grouped("Examples")], ["OPTIONS", "  Examples"]],
])("%s that are all in groups stand under their own heading", (_, groups, expected) => {
  const page = man(finish(Cli.weave(...groups), { helpFlag: false, description: "Do." }), { verbosity: "short" });
  expect(headings(page).slice(3, 3 + expected.length)).toEqual(expected);
});

describe("the section", () => {
  test.each([8, "6", "1ssl"])("may be %j", (section) => {
    const page = man(ship, { section });
    expect(page).toMatch(new RegExp(`^\\.TH "SHIP" ${section} \\S+ "ship 2.1.0"\n`));
    if (hasMandoc) expect(mandoc(page, "-Tlint")).toBe("");
    const cli = finish(Cli.constant(1), { plugins: [manual({ section })] });
    expect(message(cli, "--manual man")).toContain(`.TH "APP" ${section} `);
  });

  test.each([0, 10, 1.5, "", "1/../x", "1\n", null])("may not be %j", (section) => {
    for (const use of [
      () => man(ship, { section }),
      () => renderManPages(ship, { section }),
      () => manual({ section }),
    ]) {
      expect(use).toThrow(/section must be a digit from 1 to 9/);
    }
  });
});
