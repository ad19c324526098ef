// What the other entries may use of the core, beyond its public API. They import nothing else from its folders.
// This is not an entry of the package, so it may change in any release.

// The three seams, through which an entry takes part in a parse.
// Words: replace them on their way to the scanner, or say what they mean.

export { type Reading, readingPlugin, type Word } from "./core/seams/reading.js";
export { type Passage, type Stage, wordsPlugin } from "./core/seams/words.js";

// Source: fill the fields that are still open, from a file, from a person, or from a caller that has no line.

export { type BaseLine, baseLine } from "./core/seams/given.js";
export { type Accepted, askingPlugin, type Question } from "./core/seams/questions.js";
export { type Filling, sourcePlugin } from "./core/seams/source.js";

// Outlook: read what has been typed and what may come next, or answer a line with a text.

export { answeringPlugin, type Inquiry } from "./core/seams/answer.js";
export type { Typed } from "./core/seams/next.js";
export { holdsSecret, lookAhead, type Outlook, outlookAt } from "./core/seams/outlook.js";

// Making a definition, and walking the tree behind one.

export { combineAll, pluginOption, yielding } from "./core/builders/for-entries.js";
export { toNode, toProgram } from "./core/builders/unwrap.js";
export { chainNode } from "./core/grammar/chain.js";
export { isBuilder, promised } from "./core/model/casts.js";
export type { Command, Field, Node, Parsed } from "./core/model/node.js";
export { fieldsUnder } from "./core/model/tree.js";

// What a field or a subcommand is called.

export { bareName, envOf, isOption, label } from "./core/model/names.js";
export { spellingsOf } from "./core/model/spellings.js";

// Making a parser, and asking what one is.

export { callCompleter } from "./core/model/completer.js";
export { own, type SchemaParser, traitsOf } from "./core/model/traits.js";
export { isExact } from "./core/values/numbers.js";
export { fromSchema } from "./core/values/schema.js";
export { fromText } from "./core/values/text.js";

// What help says and how it looks, with the lazy commands that it needs, and messages in the same look.

export { helpTitles, layOut } from "./core/render/lay-out.js";
export { helpParts, type Row, withHelpCommand } from "./core/render/sections.js";
export { usageLines } from "./core/render/usage.js";
export { buildCommands, loadHelp, noticeText } from "./core/run/for-entries.js";

// A user's text: split, matched, and made fit for a sentence.

export { messageOf } from "./core/model/result.js";
export { speakerOf } from "./core/run/call.js";
export { fuzzyMatch, suggest } from "./core/text/distance.js";
export { escapeControls, escapeLines } from "./core/text/escape.js";
export { listOf } from "./core/text/list.js";
export { looksSecret, mask } from "./core/text/mask.js";
export { clip, quote } from "./core/text/quote.js";
export { splitLine } from "./core/text/split.js";
export { inEnglish, keep, say, sentences, spoken } from "./core/text/voice.js";

// The process, and the marks by which the entries share its terminal.

export { FOLDERS, NO_TERMINAL, REPL_LINE, replLine } from "./core/host/marks.js";
export { readEnv } from "./core/host/process.js";
export { exitWith, print } from "./core/host/terminal.js";
export { notWritten } from "./core/text/phrases/arg-errors.js";
