import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { Cli, Name, Opt, SubCmd } from "weaver-ts";
import { renderManual } from "weaver-ts/manual";
import { finish } from "../support/parse.js";
import { FORMATS, ship, VERBOSITIES } from "./fixtures.js";
import { READABLE, seen } from "./readers.js";

/** What each verbosity adds. */
const ADDED = {
  terse: ["2.1.0", "Release software.", "Send a release.", "ship db migrate -r/--region STR [options]"],
  short: ["It is signed first.", "-f, --force", "--proxy, --via STR", "Network", "Storage", "Where the release goes."],
  details: [
    "[choices: low, high] [default: low]",
    "[env: SHIP_TOKEN]",
    "Aliases",
    "It has moved.",
    "Give at most one of these.",
    "-f/--force cannot be used with --dry-run.",
    "ship --region eu push staging",
  ],
  full: [
    "\\___/",
    "Sets --token of ship push and ship db migrate.",
    "Sets <target> of ship push.",
    "Success, or the help or version was shown.",
    "A mistake in how the program was called.",
    ship.config.notes[0],
    "Releases are kept for a year.",
    "Report bugs at https://example.com/ship_bugs.",
    "Ada <ada@example.com>",
  ],
};

describe.each(READABLE)("%s", (format) => {
  test.each(VERBOSITIES)("%s says what the levels up to it add, and no more", (verbosity) => {
    const text = seen(format, renderManual(ship, { format, verbosity }));
    const expected = VERBOSITIES.slice(0, VERBOSITIES.indexOf(verbosity) + 1).flatMap((level) => ADDED[level]);
    const all = Object.values(ADDED).flat();
    expect(all.filter((fact) => text.includes(fact))).toEqual(expected);
  });
});

describe.each(FORMATS)("%s", (format) => {
  test("is full unless told, and needs only the config", () => {
    const copy = { config: JSON.parse(JSON.stringify(ship.config)) };
    expect(renderManual(copy, { format })).toBe(renderManual(ship, { format, verbosity: "full" }));
  });

  test("shows nothing hidden or secret", () => {
    expect(renderManual(ship, { format })).not.toMatch(/concealed|deep/i);
  });

  test("takes a moment for 500 commands of 20 options", () => {
    const options = Array.from({ length: 20 }, (_, n) => [
      `o${n}`,
      Opt.flag({ long: `o${n}`, help: "Do it.", env: `E${n}` }),
    ]);
    const fields = Cli.weave(Object.fromEntries(options));
    const cli = finish(
      SubCmd.required(Array.from({ length: 500 }, (_, n) => SubCmd.finish(fields, { name: `c${n}` }))),
    );
    const start = performance.now();
    expect(renderManual(cli, { format })).toContain("app c499");
    expect(renderManual(cli, { format, search: "do" })).toContain("app c499");
    expect(performance.now() - start).toBeLessThan(10_000);
  });
});

test("usage lines are those of help", () => {
  const text = seen("plain", renderManual(ship, { format: "plain" }));
  for (const path of ["ship", "ship push", "ship db", "ship db migrate"]) {
    expect(text).toContain(seen("plain", ship.usage(path.split(" "))));
  }
});

test.each([
  [undefined, 80],
  [{ width: 50, indent: 4 }, 50],
])("with the layout %j, ansi is plain with colour and fits %i columns", (layout, width) => {
  const cli = { config: { ...ship.config, layout } };
  const plain = renderManual(cli, { format: "plain" });
  expect(plain.split("\n").filter((line) => line.length > width || line.endsWith(" "))).toEqual([]);
  expect(seen("ansi", renderManual(cli, { format: "ansi" }))).toBe(seen("plain", plain));
});

test.each(["ship", "environment"])("the page of %s stands alone, and links to every chapter's own anchor", (name) => {
  const page = renderManual({ config: { ...ship.config, name } }, { format: "html" });
  const ids = Array.from(page.matchAll(/ id="(.*?)"/g), ([, id]) => id);
  const contents = Array.from(page.match(/<nav.*<\/nav>/s)[0].matchAll(/href="#(.*?)"/g), ([, id]) => id);
  expect(contents).toEqual([...new Set(ids)]);
  expect(contents).toEqual(ids);
  expect(ids).toEqual(expect.arrayContaining([`${name}.db.migrate`, `${name}.db-migrate`]));
  expect(page).not.toMatch(/<script|<link|src=|url\(|@import|href="[^#]/);
});

test.each([
  [ship, { format: "pdf" }, 'format must be "plain", "ansi", "markdown", "html" or "man", not "pdf".'],
  [ship, undefined, "format must be"],
  [ship, { format: "man", verbosity: 3 }, 'verbosity must be "terse", "short", "details" or "full", not 3.'],
  [ship, { format: "man", search: /x/ }, "search must be a string"],
  [{ ok: true, value: ship }, { format: "man" }, "not a parser"],
])("a caller without types gets a TypeError (%#)", (cli, settings, message) => {
  expect(() => renderManual(cli, settings)).toThrow(TypeError);
  expect(() => renderManual(cli, settings)).toThrow(message);
});

test.each([
  ["html", (page) => page.replace(/<nav.*<\/nav>|<h2>.*?<\/h2>/gs, "")],
  ["markdown", marked.parse],
])("in %s, every listed command links to its chapter", (format, toHtml) => {
  const odd = [SubCmd.empty({ name: Name.exact("a`](x),"), aliases: ["b"] }), SubCmd.external({ name: "tool" })];
  const links = (cli, settings = {}) => {
    const page = toHtml(renderManual(cli, { format, ...settings }));
    const targets = Array.from(page.matchAll(/href="#(.*?)"/g), ([, id]) => id);
    for (const id of targets) expect(page.split(` id="${id}"`)).toHaveLength(2);
    return targets;
  };
  expect(links(ship)).toEqual(["ship.push", "ship.db-migrate", "ship.db", "ship.db.migrate"]);
  expect(links(finish(SubCmd.required(odd)))).toEqual(["app.a_60__5d__28_x_29__2c_", "app.tool"]);
  expect(links(ship, { search: "release" })).toEqual([]);
});
