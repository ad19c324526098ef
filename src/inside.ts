// What the other entries may use of the core, beyond its public API. They import nothing else from its folders.
// This is not an entry of the package, so it may change in any release.

export { build, buildOrThrow, load, shownAt } from "./core/run/load.js";
export { pluginOption } from "./core/builders/fields/plugin-option.js";
export { withConfig } from "./core/builders/rebuild.js";
export { refuse, scanBuilding, scanLoading } from "./core/run/rescan.js";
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
export type { Command, Condition, Field, Program, SetNode } from "./core/model/node.js";
export { err, messageOf, ok } from "./core/model/result.js";
export { acceptsOf, extensionsOf, own, type SchemaParser, traitsOf } from "./core/model/traits.js";
export { fieldsUnder, hasCommands, leaves } from "./core/model/tree.js";
export { andThen } from "./core/model/value-parser.js";
export { assemble, isGiven, slotsUnder } from "./core/parse/assemble.js";
export { checkSets } from "./core/parse/constraints.js";
export { convert } from "./core/parse/convert.js";
export { fill, fillFromEnv } from "./core/parse/fill.js";
export { enter, frames, needDefaults, startScan, unknownSlot } from "./core/parse/scan/frames.js";
export { checkMissingOptions, checkMissingPositionals } from "./core/parse/missing.js";
export { isNegativeNumber } from "./core/parse/scan/options.js";
export { feed, resolveAsync, scanLine } from "./core/parse/pipeline.js";
export { type Call, pluginsOf, slotOf, toCliPlugin } from "./core/parse/plugin.js";
export { endSubcommands } from "./core/parse/scan/positionals.js";
export { mayBeValue, scanWord } from "./core/parse/scan/scan.js";
export { masker } from "./core/parse/secrets.js";
export { type Frame, fail, isFull, type Place, type Scan, type Slot, warn } from "./core/parse/state.js";
export { addUse } from "./core/parse/scan/uses.js";
export { table } from "./core/render/help.js";
export { renderWarning } from "./core/render/report.js";
export { helpSections, programNotes, type Row, ruleSentences, withHelpCommand } from "./core/render/sections.js";
export { renderUsage, usagePieces } from "./core/render/usage.js";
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
