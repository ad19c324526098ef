import { describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, Rule, SubCmd } from "weaver-ts";
import { renderManPages, renderManual } from "weaver-ts/manual";
import { finish } from "../support/parse.js";
import { hasMandoc, mandoc, READABLE, seen } from "./readers.js";

const flag = (long) => Opt.flag({ long });
const files = Param.strList({ name: "files", help: "What to read.", env: "FILES" });
const listed = Cli.weave(
  { all: Opt.str({ short: "e" }), how: Opt.maybeOneOf({ a: flag("fixed"), b: flag("perl") }) },
  { files },
);
const forms = Grammar.oneOf({
  plain: Cli.weave({ pattern: Param.str({ name: "pattern", help: "What to find." }) }, { files }),
  listed,
});
const output = Cli.rules(
  Cli.weave(
    { fast: flag("fast"), lossy: flag("lossy") },
    { file: Param.str({ name: "file", help: "Where to write." }) },
  ),
  (f) => [Rule.requires(f.fast, f.lossy)],
);
const groups = Grammar.many(output, { name: "output", min: 1 });
const chain = Grammar.chain([SubCmd.finish(forms, { name: "find" }), SubCmd.finish(groups, { name: "pack" })]);

const ofForms = (name) => [
  `${name} [options] <pattern> [files...]`,
  `${name} [options] -e STR [--fixed | --perl] [files...]`,
  "What to find.",
  "What to read.",
  "Give at most one of these.",
  `Sets <files> of ${name}.`,
];
const ofGroups = (name) => [
  `${name} [options] ([--fast] [--lossy] <file>)...`,
  "Where to write.",
  "--fast requires --lossy.",
];

describe.each([
  ["forms", finish(forms), ofForms("app")],
  ["a group", finish(groups), ofGroups("app")],
  ["a chain", finish(chain), ["app [options] <command...>", ...ofForms("app find"), ...ofGroups("app pack")]],
])("the manual of %s", (_, cli, facts) => {
  const counts = (text) => facts.map((fact) => [fact, text.split(fact).length - 1]);
  const once = facts.map((fact) => [fact, 1]);

  test.each(READABLE)("says each thing once in %s", (format) => {
    expect(counts(seen(format, renderManual(cli, { format, verbosity: "full" })))).toEqual(once);
  });

  test.runIf(hasMandoc)("says the same in a page for each command, and is clean under lint", () => {
    const pages = renderManPages(cli).map(({ text }) => text);
    expect(counts(pages.map((page) => seen("man", page)).join(" "))).toEqual(once);
    for (const page of [...pages, `${renderManual(cli, { format: "man" })}\n`]) expect(mandoc(page, "-Tlint")).toBe("");
  });
});
