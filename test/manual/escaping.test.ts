import fc from "fast-check";
import { marked } from "marked";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt } from "weaver-ts";
import { renderManual } from "weaver-ts/manual";
import { finish } from "../support/parse.js";
import { everywhere, PLACES, ship, VERBOSITIES } from "./fixtures.js";
import { hasMandoc, mandoc, READABLE, seen } from "./readers.js";

/** Each text, and what is seen of it if that differs. */
const HOSTILE = [
  ["<script>alert(1)</script>"],
  ["</pre></style><!-- x"],
  [".SH injected"],
  ["'br quoted"],
  ["one\n.ex\n'ex"],
  ['a\\fBb \\" c \\n(x \\'],
  ["a | b\n--- | ---"],
  ["`a` ``b``\n```\nc"],
  ["$(date) $x$ ~~y~~ ^z"],
  ["*a* **b** _c_ __d__"],
  ["# title #"],
  ["[x](y) ![x](y)\n\n[x]: y"],
  ["&amp; &#65; & &copy;"],
  ["- a\n+ b\n1. c\n2) d\n> e"],
  ["title\n===\nother\n---"],
  ["a\n\n\n    code\n \n\tmore"],
  ["http://a.b/c_d www.a.b/c_d a_b@c.de"],
  ['"Grüße" — 日本語 🎉'],
  ["a\x1b[2J\x07\0\rb\u202e\ud800", "a\\x1b[2J\\x07\\x00\\rb\\u202e\\ud800"],
  ["a\u2062b\u2063", "a\\u2062b\\u2063"],
];

const tags = (html) => new Set(html.match(/(?<=<)[\w!]+/g));

describe.each(READABLE)("%s", (format) => {
  test.each(HOSTILE)("%j stays text in every place", (...[text, shown = text]) => {
    const page = seen(format, renderManual(everywhere(text), { format }));
    expect(page.split(shown.replace(/\s+/g, " ")).length).toBeGreaterThan(PLACES);
  });
});

test.each(HOSTILE)("%j adds no element to HTML or Markdown", (text) => {
  const toHtml = { html: (page) => page, markdown: marked.parse };
  for (const [format, convert] of Object.entries(toHtml)) {
    const harmless = tags(convert(renderManual(everywhere("a\nb"), { format })));
    const found = tags(convert(renderManual(everywhere(text), { format })));
    expect([...found].filter((tag) => !harmless.has(tag))).toEqual([]);
  }
});

test("any ASCII text comes back from Markdown", () => {
  const piece = fc.oneof(fc.string({ maxLength: 2 }), fc.constantFrom("\n", "\n\n", "  ", "1.", "```", "www.", "---"));
  const property = fc.property(fc.array(piece), fc.constantFrom("", "app"), (pieces, search) => {
    const text = pieces.join("");
    const page = seen("markdown", renderManual(everywhere(`${text}Z`), { format: "markdown", search }));
    expect(page.split(`${text}Z`.trim().replace(/\s+/g, " ")).length).toBeGreaterThan(9);
  });
  fc.assert(property, { numRuns: 300 });
});

describe.skipIf(!hasMandoc)("mandoc", () => {
  const lint = (cli, settings = {}) => mandoc(renderManual(cli, { format: "man", ...settings }), "-Tlint");
  const awkward = [
    "",
    " ",
    "\n\n",
    "a  \n\n\n b \n",
    "word. ".repeat(90),
    "x".repeat(300),
    "é ".repeat(90),
    "\u{10ffff}\xa0",
  ];

  test.each([...HOSTILE.map(([text]) => text), ...awkward])("finds no fault with %j", (text) => {
    expect(lint(everywhere(text))).toBe("");
    expect(lint(everywhere(text), { search: "a" })).toBe("");
  });

  test.each(VERBOSITIES)("finds no fault at %s", (verbosity) => {
    for (const search of ["", "schema", "nowhere"]) expect(lint(ship, { verbosity, search })).toBe("");
    expect(lint(finish(Cli.constant(1), { helpFlag: false }), { verbosity })).toBe("");
  });

  test("finds no fault with a very long list of names", () => {
    const aliases = Array.from({ length: 20 }, (_, n) => `alias-${n}`);
    expect(lint(finish(Opt.str({ long: "name", aliases })))).toBe("");
  });
});

describe("the man page", () => {
  afterEach(() => vi.unstubAllEnvs());

  test("writes dashes as the minus sign that can be copied", () => {
    const body = renderManual(ship, { format: "man" }).replace(/^\.(TH|in|ti) .*/gm, "");
    expect(body).toContain("\\-\\-dry\\-run");
    expect(body).not.toMatch(/(?<!\\)-/);
  });

  test.each([
    ["1700000000", "2023-11-14"],
    ["", "1970-01-01"],
    ["soon", "1970-01-01"],
    ["9".repeat(20), "1970-01-01"],
  ])("with SOURCE_DATE_EPOCH=%j is dated %s", (epoch, date) => {
    vi.stubEnv("SOURCE_DATE_EPOCH", epoch);
    expect(renderManual(ship, { format: "man" })).toContain(`.TH "SHIP" 1 ${date} "ship 2.1.0"`);
  });
});
