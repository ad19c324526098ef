// What the other entries may use of the core, beyond its public API. They import nothing else from its folders.
// This is not an entry of the package, so it may change in any release.

export { build, buildOrThrow, load, shownAt } from "./api/load.js";
export { pluginOption } from "./api/plugin-option.js";
export { withConfig } from "./api/rebuild.js";
export { refuse, scanBuilding, scanLoading } from "./api/rescan.js";
export { toNode, toProgram } from "./api/unwrap.js";
export { mapNode } from "./api/weave.js";
export { processArgs } from "./host/argv.js";
export { NO_TERMINAL, REPL_LINE, replLine } from "./host/marks.js";
export { fileSystem, host, readEnv } from "./host/process.js";
export { exitWith, lookOf, print } from "./host/terminal.js";
export { display, tail, toStr } from "./model/arg.js";
export { isBuilder, programOf, promised, toBuilder } from "./model/casts.js";
export { callCompleter } from "./model/completer.js";
export { settingMistake } from "./model/mistake.js";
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
} from "./model/names.js";
export type { Command, Condition, Field, Program, SetNode } from "./model/node.js";
export { err, messageOf, ok } from "./model/result.js";
export { acceptsOf, extensionsOf, own, type SchemaParser, traitsOf } from "./model/traits.js";
export { fieldsUnder, hasCommands, leaves } from "./model/tree.js";
export { andThen } from "./model/value-parser.js";
export { assemble, isGiven, slotsUnder } from "./parse/assemble.js";
export { checkSets } from "./parse/constraints.js";
export { convert } from "./parse/convert.js";
export { fill, fillFromEnv } from "./parse/fill.js";
export { enter, frames, needDefaults, startScan, unknownSlot } from "./parse/frames.js";
export { checkMissingOptions, checkMissingPositionals } from "./parse/missing.js";
export { isNegativeNumber } from "./parse/options.js";
export { feed, resolveAsync, scanLine } from "./parse/pipeline.js";
export { type Call, pluginsOf, slotOf, toCliPlugin } from "./parse/plugin.js";
export { endSubcommands } from "./parse/positionals.js";
export { mayBeValue, scanWord } from "./parse/scan.js";
export { masker } from "./parse/secrets.js";
export { type Frame, fail, isFull, type Place, type Scan, type Slot, warn } from "./parse/state.js";
export { addUse } from "./parse/uses.js";
export { table } from "./render/help.js";
export { renderWarning } from "./render/report.js";
export { helpSections, programNotes, type Row, ruleSentences, withHelpCommand } from "./render/sections.js";
export { renderUsage, usagePieces } from "./render/usage.js";
export { fuzzyMatch, suggest } from "./text/distance.js";
export { escapeControls, escapeLines, hideExcerpts, singleQuote } from "./text/escape.js";
export { listOf } from "./text/list.js";
export { ERROR, notWritten } from "./text/phrases/arg-errors.js";
export { renamed } from "./text/phrases/usage.js";
export { NOT_TEXT, notJson } from "./text/phrases/values.js";
export { clip, hideCredentials, looksSecret, MASK, quote } from "./text/quote.js";
export { splitLine } from "./text/split.js";
export { type Look, paint } from "./text/style.js";
export { fill as fillLines, wrap } from "./text/wrap.js";
export { isExact } from "./values/numbers.js";
export { fromSchema } from "./values/schema.js";
export { choice, fromText, str } from "./values/text.js";
