// What an editor shows, asked of TypeScript's language service.
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compilerOptions } from "../support/compile.js";
import { scratch } from "../support/scratch.js";

const path = scratch().write("edited.ts", "");
const HEADER = `import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
  const flag = Opt.flag({ short: "f" });
  const level = Value.choice(["low", "high"]);
  const stop = SubCmd.empty({ name: "stop" });\n`;
let source = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => compilerOptions,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? source : "1"),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? source : (ts.sys.readFile(name) ?? "")),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens code in which `|` is the cursor, and gives the cursor's place. */
function open(code) {
  source = HEADER + code.replace("|", "");
  return HEADER.length + code.indexOf("|");
}

function suggestions(code) {
  const at = open(code);
  return (service.getCompletionsAtPosition(path, at, {})?.entries ?? []).map(({ name }) => name).sort();
}

function hover(code) {
  const at = open(code);
  const { displayParts, documentation } = service.getQuickInfoAtPosition(path, at);
  const text = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, " ");
  return { type: text(displayParts), about: text(documentation) };
}

const words = (...lists) => lists.join(" ").split(/\s+/).filter(Boolean).sort();
const LISTING = "aliases formerly unlisted hidden deprecated group fuzzy";
const OPTION = `short long help defaultText env prompt endOfOptions local shadows ${LISTING}`;
const VALUE = "type secret complete";
const LIST = "default min max separator";
const PARAMETER = `name help defaultText env prompt endOfOptions ${VALUE}`;
const COMMAND = "name description banner footer examples helpOnEmpty onError onHelp";
const PROGRAM = `${COMMAND} version authors textStyle helpFlag versionFlag infoFlags extraPrefixes layout plugins
  repeat abbreviations dashless usageExitCode envPrefix theme messages`;

const maybeOption = `${OPTION} ${VALUE} implicit detached repeat`;
const listOption = `${OPTION} ${VALUE} ${LIST} implicit detached variadic negatable negatedHelp`;

describe.each([
  ["Opt.str(", `${maybeOption} default`],
  ["Opt.u64(", `${maybeOption} default`],
  ["Opt.maybeInt(", maybeOption],
  ["Opt.strList(", listOption],
  ["Opt.single(", `${maybeOption} default parser`],
  ["Opt.maybe(", `${maybeOption} parser`],
  ["Opt.list(", `${listOption} parser`],
  ["Opt.flag(", `${OPTION} repeat negatable negatedHelp default`],
  ["Opt.count(", OPTION],
  ["Opt.rest(", "name help secret complete"],
  ["Opt.unknown(", "name help secret"],
  ["Param.str(", `${PARAMETER} default`],
  ["Param.maybeU8(", PARAMETER],
  ["Param.strList(", `${PARAMETER} ${LIST}`],
  ["Param.single(", `${PARAMETER} default parser`],
  ["Param.maybe(", `${PARAMETER} parser`],
  ["Param.list(", `${PARAMETER} ${LIST} parser`],
  ["Param.listUntil(", `${PARAMETER} ${LIST} parser keyword`],
  ["Param.leading(", `${PARAMETER} ${LIST} parser`],
  ["Param.listWhile(", `${PARAMETER} default min max parser`],
  ["SubCmd.external(", "name description hidden group"],
  ["SubCmd.finish(flag, ", `${COMMAND} ${LISTING} mapper`],
  ["SubCmd.empty(", `${COMMAND} ${LISTING} mapper value`],
  ["SubCmd.required([stop], ", "default"],
  ["Cli.finish(flag, ", PROGRAM],
  ["Cli.finishWithoutValidating(flag, ", PROGRAM],
  ["Cli.parseOrExit(Cli.finish(flag, { name: 'app' }), [], ", "env"],
])("%s{ })", (call, settings) => {
  const all = words(settings);
  const first = all.find((name) => name === "long" || name === "name");

  test("offers exactly its settings", () => {
    expect(suggestions(`${call}{ | })`)).toEqual(all);
  });

  test.runIf(first)("offers the others once it has a name, also inside a weave and beside a foreign key", () => {
    const others = all.filter((name) => name !== first);
    expect(suggestions(`Cli.weave({ field: ${call}{ ${first}: "ab", | }) })`)).toEqual(others);
    expect(suggestions(`${call}{ ${first}: "ab", action: 1, | })`)).toEqual(others);
  });
});

test.each([
  'Opt.single({ long: "level", parser: level, default: "|" })',
  'Opt.single({ parser: level, default: "|" })',
  'Cli.weave({ level: Opt.single({ long: "level", parser: Value.choice(["low", "high"]), default: "|" }) })',
  'Opt.list({ long: "level", parser: level, default: ["|"] })',
  'Opt.maybe({ long: "level", parser: level, implicit: "|" })',
  'Param.single({ name: "level", parser: level, default: "|" })',
])("a choice's words are offered in %s", (code) => {
  expect(suggestions(code)).toEqual(["high", "low"]);
});

test("the default subcommand is offered, and no sentence is offered as a name", () => {
  expect(suggestions('SubCmd.required([stop], { default: "|" })')).toEqual(["stop"]);
  expect(suggestions('Opt.flag({ long: "|" })')).toEqual([]);
});

test("the names of other libraries' functions are not offered", () => {
  const offered = suggestions("Opt.|");
  expect(offered).toEqual(expect.arrayContaining(["str", "maybeStr", "flag", "oneOf"]));
  expect(offered.filter((name) => /^(string|number|bool|choice)/.test(name))).toEqual([]);
});

test.each([
  ['Opt.|maybeU8({ short: "a" })', "An option."],
  ['Param.|decList({ name: "b" })', "A parameter."],
  ["Cli.|weave({ flag })", "Merges groups"],
  ['Opt.str({ |long: "out" })', "typed after `--`"],
  ['Opt.str({ long: "out", |help: "" })', "What help says"],
  ['Opt.single({ long: "out", parser: level, |default: "low" })', "when none is given"],
  ['SubCmd.empty({ name: "go", |mapper: () => 1 })', "the subcommand's value"],
])("the hover at %s has its comment", (code, comment) => {
  expect(hover(code).about).toContain(comment);
});

test.each([
  ['Cli.weave({ a: Opt.maybeU8({ short: "a" }) })', "{ a: number | undefined; }"],
  ['Cli.weave({ flag }, { b: Param.strList({ name: "b" }) })', "{ flag: boolean; b: string[]; }"],
  ["Cli.weave(Date.now() ? { flag } : {})", "{ flag?: boolean | undefined; }"],
])("the hover of what %s parses to is a plain object type", (fields, type) => {
  expect(hover(`const |parsed = Cli.parseOrExit(Cli.finish(${fields}, { name: "app" }));`).type).toBe(
    `const parsed: ${type}`,
  );
});

test.each([
  ["App.create({ | })", "globals context cleanup around grace"],
  ["App.create().command(flag, { | })", `${COMMAND} ${LISTING} run tool signals closedPipe`],
  ["App.create().group([], { | })", `${COMMAND} ${LISTING} default chain`],
  ["App.create().lazy({ | })", `name description ${LISTING} load`],
  ["App.create().finish([], { | })", `${PROGRAM} default chain`],
  ["App.single(flag, { | })", `${PROGRAM} run signals closedPipe`],
])("%s suggests its settings", (code, settings) => {
  expect(suggestions(`import { App } from "weaver-ts/app"; ${code}`)).toEqual(words(settings));
});
