import { expect, test } from "vitest";
import { Cli, Param } from "weaver-ts";
import { manual, renderManual } from "weaver-ts/manual";
import { data, finish, kinds, message, parse } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { ship } from "./fixtures.js";

const { write } = scratch();
const plugins = [manual()];
const count = finish(Param.u8({ name: "count", endOfOptions: true }), { plugins });

test.each([
  ["--manual", { format: "plain" }],
  ["--manual=ansi", { format: "ansi" }],
  ["--manual man", { format: "man" }],
  ["db migrate --manual html", { format: "html" }],
  ["push --manual markdown staging", { format: "markdown" }],
  ["--manual=man --manual html", { format: "html" }],
  ["--manual --region eu", { format: "plain" }],
  ["--manual -- man", { format: "plain" }],
  ["--manual-verbosity terse", { format: "plain", verbosity: "terse" }],
  ["--manual-search=--force", { format: "plain", search: "--force" }],
  ["--manual man --manual-search db --manual-verbosity=short", { format: "man", search: "db", verbosity: "short" }],
])("%s shows the manual, though a required option is missing", (line, settings) => {
  const outcome = Cli.parseOrDisplayMessage(ship, line.split(" "), { env: process.env });
  expect(outcome).toEqual({ ok: false, error: renderManual(ship, settings), exitCode: 0 });
});

test("the format may follow a space in an argument file", () => {
  expect(message(ship, [`@${write("args", "--manual\nhtml\n")}`])).toBe(renderManual(ship, { format: "html" }));
});

test("the format is no parameter, and so does not end the options", () => {
  const expected = renderManual(count, { format: "html", verbosity: "terse" });
  expect(message(count, "--manual html --manual-verbosity terse")).toBe(expected);
});

test.each([
  ["auto", { FORCE_COLOR: "1" }, "ansi"],
  ["auto", { NO_COLOR: "1" }, "plain"],
  ["color", {}, "ansi"],
  ["plain", { FORCE_COLOR: "1" }, "plain"],
])("with the text style %s and %j, a bare --manual is %s", (textStyle, env, format) => {
  const cli = finish(Cli.constant(1), { textStyle, plugins });
  expect(message(cli, "--manual", env)).toBe(renderManual(cli, { format }));
});

test.each([
  ["--manual=htlm", { kind: "InvalidOptionValue", suggestion: "html", index: 0 }],
  ["--manual htlm", { kind: "InvalidOptionValue", suggestion: "html", index: 1 }],
  ["--manual push", { kind: "InvalidOptionValue", value: "push" }],
  ["--manual --unknown", { kind: "InvalidOptionValue", value: "--unknown" }],
  ["--manual=", { kind: "InvalidOptionValue", value: "" }],
  ["--manual --manual-verbosity ful", { kind: "InvalidOptionValue", suggestion: "full" }],
  ["--manual man --manual-verbosity ful", { kind: "InvalidOptionValue", suggestion: "full" }],
  ["--manual-search", { kind: "NoValueProvidedForOption" }],
])("%s is one mistake", (line, error) => {
  for (const cli of [ship, count]) expect(parse(cli, line).errors).toMatchObject([error]);
});

test("the date comes from the parse's environment", () => {
  expect(message(ship, "--manual man", { SOURCE_DATE_EPOCH: "86400" })).toContain("1970-01-02");
});

test("help wins, and lists the options in a group of their own", () => {
  expect(kinds(ship, "--manual man --help")).toEqual(["ShowHelp"]);
  expect(ship.help()).toMatch(/^Manual:\n {2}--manual FORMAT .*--manual-verbosity LEVEL.*--manual-search TEXT/ms);
});

test("a line without the options parses as usual", () => {
  expect(data(count, "3")).toBe(3);
});
