// Help that a program shapes, colours and translates.
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, ErrorFormatter, Opt, Param, Result, Rule, SubCmd, Value } from "weaver-ts";
import { z } from "zod";
import { finish, message, parse } from "../../support/parse.js";

const fields = Cli.weave(
  {
    level: Opt.single({
      short: "l",
      long: "level",
      parser: Value.choice({ low: "Slowly." }),
      default: "low",
      help: "How hard.",
    }),
    out: Opt.maybeStr({ long: "out", group: "Files" }),
  },
  { file: Param.str({ name: "file" }) },
);
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("onHelp", () => {
  const settings = { version: "1", description: "Do.", banner: "B", footer: "F", examples: ["app a"] };

  test("gets the page from which the usual one is drawn", () => {
    const onHelp = vi.fn((page) => JSON.parse(JSON.stringify(page)));
    expect(finish(fields, { ...settings, onHelp }).help()).toBe(finish(fields, settings).help());
    const [{ path, sections }] = onHelp.mock.calls[0];
    expect([path, sections.map(({ id }) => id).join(" ")]).toEqual([
      ["app"],
      "banner title description usage arguments options group:Files examples footer",
    ]);
    expect(sections[5].rows[0]).toEqual({
      name: "-l, --level CHOICE",
      text: "How hard.\n  low: Slowly.",
      notes: ["choices: low", "default: low"],
    });
  });

  test("can add rows, which are laid out and escaped", () => {
    const added = {
      id: "mine",
      title: "Keys\x07",
      lines: ["Some."],
      rows: [{ name: "q\x1b[2J", text: "Quit\r.", notes: ["new\x00"] }],
    };
    const cli = finish(fields, { onHelp: (page) => ({ ...page, sections: [added] }) });
    expect(message(cli, "--help")).toBe("Keys\\x07:\n  Some.\n  q\\x1b[2J  Quit\\r. [new\\x00]");
  });

  test("of the deepest command is asked first", () => {
    const inner = (name, onHelp) => SubCmd.lazy({ name, build: () => SubCmd.empty({ name, onHelp }) });
    const cli = finish(SubCmd.required([inner("a", () => "own\n"), inner("b", () => undefined)]), {
      onHelp: ({ path }) => path.join(),
    });
    expect(["a -h", "help b", "-h"].map((line) => message(cli, line))).toEqual(["own", "app,b", "app"]);
    expect(() => finish(fields, { onHelp: async () => "" }).help()).toThrow("cannot be async");
  });
});

test("a theme styles each part, and only where there is colour", () => {
  const parts = ["heading", "name", "value", "note", "error"];
  const theme = Object.fromEntries(parts.map((part, at) => [part, (text) => `\x1b[3${at}m${text}\x1b[39m`]));
  const shown = (line) =>
    message(finish(fields, { theme, textStyle: "color" }), line).replace(/.\[3(\d)m(.*?).\[39m/g, "$1<$2>");
  for (const piece of ["0<Usage:>", "1<app>", "2<<file>>", "1<-l, --level> 2<CHOICE>", "3<[default: low]>"])
    expect(shown("-h")).toContain(piece);
  expect(shown("a b")).toMatch(/^4<Error:>.*4< +\^>/s);
  expect(finish(fields, { theme }).help()).toBe(finish(fields).help());
});

test.each([
  [
    Opt.flag({ long: "color", negatable: true, default: true, help: "Paint.", negatedHelp: "Do not." }),
    /--color +Paint\..*\n +--no-color +Do not\.\n/,
  ],
  [Opt.str({ long: "dir", default: () => "/a", defaultText: "here" }), /\[default: here\]/],
  [Opt.str({ long: "dir", default: "/a", defaultText: "here" }), /STR +\[default: here\]/],
  [Opt.single({ long: "dir", parser: z.string().default("/a"), defaultText: "here" }), /\[default: here\]/],
  [Opt.maybe({ long: "open", parser: Value.or(Value.bool, Value.str), implicit: true, help: "Go." }), /Go\.\n/],
  [Opt.u8({ long: "aa", default: 1, help: "Text.\n" }), /Text\. \[default: 1\]/],
  [Opt.flag({ long: "aa", group: "Mine" }), /Mine:.*Options:\n {2}-h/s],
  [
    SubCmd.required([SubCmd.finish(Param.str({ name: "root", help: "Where." }), { name: "dev" })], { default: "dev" }),
    /app \[options\] \[command\]\n {2}app \[options\] <root>\n.*<root> +Where\./s,
  ],
])("help %# shows %s", (builder, shown) => expect(finish(builder).help()).toMatch(shown));

test("negatedHelp needs negatable", () => {
  expect(() => finish(Opt.flag({ long: "aa", negatedHelp: "No." }))).toThrow("needs negatable");
});

describe("messages", () => {
  const catalog = (locale, texts = { "label.error": `${locale}:` }) => ({ locale, texts });

  test("one text rewords one message, and a user's text is no place", () => {
    const cli = finish(fields, { messages: catalog("en", { "parameter.extra": "{word}? {other} {word}!" }) });
    expect(message(cli, "a {word}$&")).toMatch(/^Error: "\{word\}\$&"\? \{other\} "\{word\}\$&"!\n.*Usage:/s);
  });

  test.each([
    [{}, "Error:"],
    [{ LANG: "de_AT.UTF-8@euro" }, "de:"],
    [{ LANG: "de_CH" }, "de-CH:"],
    [{ LANG: "de", LC_MESSAGES: "pt_PT" }, "pt-BR:"],
    [{ LANG: "de", LC_ALL: "C" }, "Error:"],
    [{ LANG: "de", LC_ALL: "" }, "de:"],
  ])("%j chooses %s", (env, label) => {
    expect(
      message(finish(fields, { messages: ["de-CH", "de", "pt-BR"].map((each) => catalog(each)) }), "", env).split(
        " ",
      )[0],
    ).toBe(label);
  });

  test("plurals and lists follow the language, and English does without Intl", () => {
    const texts = {
      "list.atLeast": { one: "one", few: "few {count}", other: "other" },
      "value.notAChoice": "{choices}",
    };
    const list = Param.list({ name: "a", parser: Value.choice(["x", "y"]), min: 3 });
    expect(parse(finish(list, { messages: catalog("pl", texts) }), "z").errors.map(({ reason }) => reason)).toEqual([
      "x lub y",
      "few 3",
    ]);
    const spies = ["ListFormat", "PluralRules"].map((name) => vi.spyOn(Intl, name));
    message(finish(list, { messages: [catalog("pl", texts)] }), "z");
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  test("parses that overlap each keep their language, also after a wait", async () => {
    const slow = Value.async(async () => Result.err("no"));
    const messages = [
      catalog("de", { "value.alternativeReasons": "{first} oder {second}", "value.notAnInteger": "Zahl" }),
    ];
    const cli = finish(Param.single({ name: "a", parser: Value.or(slow, Value.u8) }), { messages });
    const errors = await Promise.all(["de", "en"].map((LANG) => Cli.parseAsync(cli, ["x"], { env: { LANG } })));
    expect(errors.map(({ error }) => /invalid: (.*)/.exec(error)[1])).toEqual([
      "no oder Zahl.",
      "no; or expected a whole number, such as 42.",
    ]);
  });

  test("the config stays English, though its rules and built-in flags are shown in the language", () => {
    const ruled = () => Cli.rules(fields, (f) => [Rule.requires(f.out, Rule.not(f.level))]);
    const texts = { "rule.when": "Wenn {condition}: {demand}", "clause.given": "{field} da", "help.helpFlag": "Hilfe" };
    const lazy = SubCmd.lazy({ name: "go", build: () => SubCmd.finish(ruled(), { name: "go" }) });
    const cli = finish(SubCmd.required([lazy]), { messages: [catalog("de", texts)] });
    expect(message(cli, "go a --out b -l low", { LANG: "de" })).toContain("Wenn --out da: ");
    vi.stubEnv("LC_ALL", "de");
    expect(cli.help(["app", "go"])).toMatch(/Hilfe.*Wenn --out da/s);
    expect(JSON.stringify(cli.config)).not.toMatch(/Hilfe|Wenn/);
  });

  test("a parser's formatError follows the process, and ErrorFormatter and a definition's mistakes stay English", () => {
    const messages = catalog("de", { "parameter.missing": "fehlt", "option.unknown": "unbekannt" });
    const cli = finish(fields, { messages });
    const [error] = parse(cli, "").errors;
    expect([cli.formatError(error), ErrorFormatter.formatArgExtractErr(error)]).toEqual([
      "fehlt",
      "The parameter <file> is required.",
    ]);
    expect(() => finish(fields, { messages, examples: ["app --bad"] })).toThrow("was not recognized");
  });
});
