// What the other entries may use of the core, beyond its public API. They import nothing else from its folders.
// This is not an entry of the package, so it may change in any release.

export { pluginOption } from "./core/builders/fields/plugin-option.js";
export { withConfig } from "./core/builders/rebuild.js";
export { toNode, toProgram } from "./core/builders/unwrap.js";
export { mapNode } from "./core/builders/weave.js";
export { processArgs } from "./core/host/argv.js";
export { NO_TERMINAL, REPL_LINE, replLine } from "./core/host/marks.js";
export { fileSystem, host, readEnv } from "./core/host/process.js";
export { exitWith, lookOf, print } from "./core/host/terminal.js";
export { display, tail, toStr } from "./core/model/arg.js";
export { isBuilder, programOf, promised, toBuilder } from "./core/model/casts.js";
export { callCompleter } from "./core/model/completer.js";
export { settingMistake } from "./core/model/mistake.js";
export {
  acceptedSpellings,
  bareName,
  commandSpellings,
  formerSpellings,
  isCalled,
  isNegation,
  isOption,
  isShort,
  label,
  listedNames,
  longNames,
  spellings,
} from "./core/model/names.js";
export type { Command, Field, Program, SetNode } from "./core/model/node.js";
export { err, messageOf, ok } from "./core/model/result.js";
export { acceptsOf, extensionsOf, own, type SchemaParser, traitsOf } from "./core/model/traits.js";
export { fieldsUnder, leaves } from "./core/model/tree.js";
export { andThen } from "./core/model/value-parser.js";
export { table } from "./core/render/help.js";
export { renderWarning } from "./core/render/report.js";
export { helpSections, programNotes, type Row, ruleSentences, withHelpCommand } from "./core/render/sections.js";
export { renderUsage, usagePieces } from "./core/render/usage.js";
export { buildOrThrow, load, shownAt } from "./core/run/load.js";
export { fuzzyMatch, suggest } from "./core/text/distance.js";
export { escapeControls, escapeLines, hideExcerpts, singleQuote } from "./core/text/escape.js";
export { listOf } from "./core/text/list.js";
export { ERROR, notWritten } from "./core/text/phrases/arg-errors.js";
export { renamed } from "./core/text/phrases/usage.js";
export { NOT_TEXT, notJson } from "./core/text/phrases/values.js";
export { clip, hideCredentials, looksSecret, MASK, quote } from "./core/text/quote.js";
export { splitLine } from "./core/text/split.js";
export { type Look, paint } from "./core/text/style.js";
export { fill as fillLines, wrap } from "./core/text/wrap.js";
export { isExact } from "./core/values/numbers.js";
export { fromSchema } from "./core/values/schema.js";
export { choice, fromText, str } from "./core/values/text.js";

// The seams.

export { answeringPlugin, type Inquiry } from "./core/seams/answer.js";
export { type BaseLine, baseLine, type Form } from "./core/seams/given.js";
export type { Typed } from "./core/seams/next.js";
export { holdsSecret, lookAhead, lookAheadAsync, type Outlook, outlookAt } from "./core/seams/outlook.js";
export { type Accepted, askingPlugin, type Interview, type Question } from "./core/seams/questions.js";
export { type Filling, sourcePlugin } from "./core/seams/source.js";
export { type From, type Passage, type Stage, wordsPlugin } from "./core/seams/words.js";
