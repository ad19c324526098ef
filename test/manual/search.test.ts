import { describe, expect, test } from "vitest";
import { renderManual } from "weaver-ts/manual";
import { everywhere, ship } from "./fixtures.js";
import { READABLE, seen } from "./readers.js";

const chapters = (settings) =>
  renderManual(ship, { format: "plain", ...settings })
    .match(/^\S.*/gm)
    .slice(1);

test.each([
  ["SCHEMA", ["ship db migrate"]],
  ["--force", ["ship push"]],
  ["upload", ["ship push"]],
  ["ship db ", ["ship db", "ship db migrate", "ship db-migrate", "Environment"]],
  ["ship_token", ["ship push", "ship db migrate", "Environment"]],
  ["data centre", []],
  ["ada@", ["Authors"]],
])("a search for %j keeps %j", (search, kept) => {
  expect(chapters({ search })).toEqual(kept);
});

test("a command is found by text that the verbosity leaves out", () => {
  expect(chapters({ search: "urgency", verbosity: "terse" })).toEqual(["ship push"]);
});

test("a blank search is no search", () => {
  expect(renderManual(ship, { format: "html", search: " " })).toBe(renderManual(ship, { format: "html" }));
});

describe.each(READABLE)("%s", (format) => {
  test.each(["concealed", "deep", ".*", "(", "<b>\x1b"])("says that nothing matches %j", (search) => {
    const text = seen(format, renderManual(ship, { format, search }));
    expect(text).toContain(`Nothing in this manual matches "${search.replace("\x1b", "\\x1b")}".`);
    expect(text).not.toContain("push");
  });

  test.each(["amp", "lt", "fB", "&", "<", "\\", "-", "`", "mark", "1", "m"])(
    "highlighting %j changes no text",
    (search) => {
      const text = "<a> & `b` \\fB --c salt lamp mark 1";
      const page = seen(format, renderManual(everywhere(text), { format, search }));
      expect(page.split(text).length).toBeGreaterThan(9);
    },
  );
});

test.each([
  ["ansi", "Update the \x1b[7mschema\x1b[27m."],
  ["markdown", "Update the <mark>schema</mark>."],
  ["html", "Update the <mark>schema</mark>."],
  ["man", "Update the \\f(BIschema\\fP."],
])("%s highlights a match in the case it was written in", (format, expected) => {
  expect(renderManual(ship, { format, search: "Schema" })).toContain(expected);
});

test.each([
  ["İİ Straße", "STRAßE", "İİ <mark>Straße</mark>"],
  ["ΟΔΟΣ", "οδοσ", "<mark>ΟΔΟΣ</mark>"],
])("in %j, %j is found", (text, search, expected) => {
  expect(renderManual(everywhere(text), { format: "html", search })).toContain(expected);
});

test("a match that is wrapped does not paint the margin", () => {
  const page = renderManual(everywhere(`${"x".repeat(70)} first second`), { format: "ansi", search: "first second" });
  expect(page).toContain("\x1b[7mfirst\x1b[27m\n  \x1b[7msecond\x1b[27m");
});
