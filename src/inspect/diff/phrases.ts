import { type AcceptsConfig, type CommandConfig, type FilesConfig, type OptionConfig, Value } from "../../index.js";
import { listOf } from "../../inside.js";
import { type End, endsOf } from "./ranges.js";

export const quoted = (text: string): string => `"${text}"`;
const choices = (words: readonly string[]): string => listOf(words.map(quoted), "or");

// The arguments

const expects = "Inspect.diff takes two values of cli.config, but";
export const notConfig = (place: string, expected: string): string => `${expects} ${place} is not ${expected}.`;
export const oneOfThese = choices;
export const isText = (place: string): string => `${expects} ${place} is a string. Read it with JSON.parse first.`;
export const isParser = (place: string): string =>
  `${expects} ${place} is a parser or a result. Give the parser's config.`;
export const tooDeep = (place: string): string => `${expects} ${place} holds itself, or is nested too deeply.`;

// Anything with a name

export const added = (name: string): string => `${name} is new.`;
export const removed = (name: string): string => `${name} was removed.`;
export const renamed = (old: string, now: string): string => `${old} is now called ${now}.`;
export const deprecated = (name: string): string => `${name} is now deprecated.`;
export const hidden = (name: string): string => `${name} is now hidden.`;

// The program

export const programRenamed = (name: string): string => `The program is now called ${quoted(name)}.`;
export const prefixRemoved = (prefix: string): string => `Options can no longer start with ${quoted(prefix)}.`;
export const NO_ABBREVIATIONS = "Long options can no longer be abbreviated.";
export const NO_DASHLESS = "The first word can no longer be options without a dash.";
export const DASHLESS = "The first word is now read as options, also without a dash.";

// The names of options

export const nameLost = (name: string, option: string): string =>
  `${name} no longer names ${option === name ? "its option" : option}. Keep it in aliases or formerly.`;
export const nowMeans = (name: string, old: string, now: string): string =>
  old === now ? `${name} now names another option.` : `${name} now names ${now}, not ${old}.`;
export const nowNegates = (name: string, now: string): string => `${name} is now the no- form of ${now}.`;
export const movedBelow = (name: string): string =>
  `${name} has moved to subcommands, so it is valid only after their names.`;
export const nowLocal = (name: string): string => `${name} is now local, so it cannot follow a subcommand.`;
export const movedDown = (name: string): string => `${name} now belongs to the default subcommand alone.`;
export const captures = (name: string, was: string): string => `${name} is now an option. It was ${was}.`;
export const A_SUBCOMMAND = "a subcommand";
export const SHORT_OPTIONS = "read as short options";
export const THE_EXTERNAL = "the external subcommand";
export const wordFor = (name: string): string => `a word for ${name}`;
export const negativeFor = (name: string): string => `a negative number for ${name}, which can no longer take one`;
export const abbreviationLost = (prefix: string, name: string): string => `${prefix} is no longer short for ${name}.`;
export const cutShort = (name: string): string => `A misspelling of ${name} may now be read as an abbreviation.`;
export const lessFuzzy = (name: string): string => `Fewer misspellings of ${name} are accepted.`;
export const fuzzyRival = (name: string, rival: string): string =>
  `Some misspellings of ${name} are no longer accepted, since they are as near to ${rival}.`;

// The words of options

const KINDS = { option: "an option with a value", flag: "a flag", count: "a counted flag" };
export const kindChanged = (name: string, old: OptionConfig["kind"], now: OptionConfig["kind"]): string =>
  `${name} was ${KINDS[old]}, and is now ${KINDS[now]}.`;
export const noRepeat = (name: string): string => `${name} can no longer be repeated.`;
export const lastWins = (name: string): string => `${name} now keeps only its last value.`;
export const nowList = (name: string): string => `${name} now collects several values.`;
export const sequenced = (name: string, is: boolean | undefined): string =>
  `${name} is ${is ? "now" : "no longer"} part of a sequence.`;
export const needsValue = (name: string): string => `${name} now needs a value.`;
export const optionalValue = (name: string, detached: boolean | undefined): string =>
  detached ? `The value of ${name} is now optional.` : `The value of ${name} must now be attached with "=".`;
export const bareChanged = (name: string, old: string, now: string): string =>
  `${name} without a value now means ${now}, not ${old}.`;
export const takesNext = (name: string): string => `${name} now takes the next word as its value.`;
export const takesMore = (name: string): string => `${name} now takes more of the words that follow it.`;
export const notVariadic = (name: string): string => `${name} no longer takes several words in a row.`;
export const sizeChanged = (name: string, old: number, now: number): string =>
  `${name} now takes ${now} word${now === 1 ? "" : "s"}, not ${old}.`;

// Any field

export const optional = (name: string): string => `${name} is no longer required.`;
export const defaultUnseen = (name: string): string =>
  `The default of ${name} could not be compared, since help does not show it.`;
export function defaultChanged(name: string, old: string | true | undefined, now: string | true | undefined): string {
  if (now === undefined) return `${name} no longer has a default.`;
  if (old === undefined) return `${name} now has a default${now === true ? "" : ` of ${now}`}, where it had none.`;
  return `The default of ${name} is now ${now}, not ${old}.`;
}
export const noPrompt = (name: string): string => `${name} is no longer asked for.`;
export const endsOptions = (name: string, ends: boolean | undefined): string =>
  `${name} ${ends ? "now ends" : "no longer ends"} the options.`;
export const fewest = (name: string, min: number | undefined): string =>
  `${name} now needs at least ${min} value${min === 1 ? "" : "s"}.`;
export const most = (name: string, max: number | undefined): string =>
  `${name} now takes at most ${max} value${max === 1 ? "" : "s"}.`;
export const separatorChanged = (name: string, separator: string | undefined): string =>
  separator === undefined
    ? `${name} no longer splits its words.`
    : `${name} now splits its words at ${quoted(separator)}.`;
export const wordOf = (position: number, name: string): string => `Word ${position} of ${name}`;
export const choicesAdded = (name: string, words: readonly string[]): string =>
  `${name} now also takes ${choices(words)}.`;

// Values. Each follows the name of a field.

function kindName(kind: string): string {
  const names = {
    str: "text",
    int: "a whole number",
    f32: "a 32-bit float",
    f64: "a float",
    dec: "a decimal",
    num: "a number",
  };
  const others = { arg: "any word", choice: "a choice", value: "a value of its own parser", map: "a mapped value" };
  return new Map(Object.entries({ ...names, ...others })).get(kind) ?? kind.toUpperCase();
}
function rangeName(accepts: AcceptsConfig): string {
  const unit = [Value.duration, Value.byteSize].find(({ type }) => type === accepts.kind);
  const show = ({ at }: End): string => (typeof at === "number" && unit?.format?.(at)) || String(at);
  const [lower, upper] = endsOf(accepts);
  if (lower && upper && !lower.open && !upper.open) return `${show(lower)} to ${show(upper)}`;
  const sides = [
    lower && `${lower.open ? "more than" : "at least"} ${show(lower)}`,
    upper && `${upper.open ? "less than" : "at most"} ${show(upper)}`,
  ];
  return sides.filter(Boolean).join(" and ") || "any value";
}
export const choicesLost = (words: readonly string[]): string => `no longer takes ${choices(words)}`;
export const onlyChoices = (words: readonly string[]): string => `now takes only ${choices(words)}`;
export const readAs = (old: string, now: string): string => `is now read as ${kindName(now)}, not as ${kindName(old)}`;
export const triesFirst = (kind: string): string => `now reads some of its words as ${kindName(kind)}`;
export const narrowerRange = (old: AcceptsConfig, now: AcceptsConfig): string =>
  `now takes ${rangeName(now)}, where it took ${rangeName(old)}`;
export const mustMatch = (pattern: string, flags = ""): string => `must now match /${pattern}/${flags}`;
export const MUST_EXIST = "must now be a path that exists";
export const mustEnd = (endings: readonly string[]): string => `must now end in ${listOf(endings, "or")}`;

// Parameters

export const moved = (name: string, old: number, now: number): string =>
  `${name} has moved from position ${old} to ${now}.`;
export const takesFrom = (name: string, loser: string): string => `${name} is new, and takes words away from ${loser}.`;
export const ABBREVIATIONS = "abbreviated options";
export const misspellingsOf = (name: string): string => `the misspellings of ${name}`;
export const beforeCommand = (name: string, before: boolean | undefined): string =>
  `${name} now comes ${before ? "before" : "after"} the subcommand.`;
export const notList = (name: string): string => `${name} now takes only one word.`;
export const endsElsewhere = (name: string): string => `The list ${name} can now end at another word.`;

// Subcommands

export const subcommand = (name: string): string => `The subcommand ${quoted(name)}`;
export const subcommandOf = (name: string): string => `a subcommand of the default, ${quoted(name)}`;
export const THE_HELP = "a request for help";
export const NOT_BUILT = "This lazy command was not built, so its fields were not compared. Use Cli.loadAll first.";
export const commandNameLost = (name: string, old: string, now: string | undefined): string =>
  now === undefined
    ? `${quoted(name)} no longer names its subcommand. Keep it in aliases or formerly.`
    : `${quoted(name)} now names the subcommand ${quoted(now)}, not ${quoted(old)}.`;
export const commandCaptures = (name: string, was: string): string =>
  `${quoted(name)} is now a subcommand. It was ${was}.`;
export const takesOtherWords = ({ name, external }: CommandConfig): string =>
  `${external ? "The external subcommand now takes" : `Misspellings of ${quoted(name)} now take`} words that had another use.`;
export function defaultCommand(old: string | undefined, now: string | undefined): string {
  if (now === undefined) return `${quoted(old ?? "")} is no longer the default subcommand.`;
  return `The default subcommand is now ${quoted(now)}${old === undefined ? "" : `, not ${quoted(old)}`}.`;
}
export const NEEDS_SUBCOMMAND = "A subcommand is now required.";
export const NO_HELP_COMMAND = 'A subcommand is no longer required, so the word "help" no longer shows help.';
export const helpOnEmpty = (shows: boolean | undefined): string =>
  `The command ${shows ? "now shows" : "no longer shows"} help when nothing follows its name.`;

// Constraints

export const required = (name: string): string => `${name} is now required.`;
export const requiredWith = (name: string, others: readonly string[]): string =>
  `${name} is now required with ${listOf(others, "or")}.`;
export const exclusive = (names: readonly string[]): string => `Only one of ${listOf(names, "and")} can now be used.`;
export const oneRequired = (names: readonly string[]): string => `${listOf(names, "or")} is now required.`;
export const newRule = (text: string): string => `A rule refuses what was allowed: ${text}`;
export const defaultInSet = (name: string): string =>
  `The default of ${name} now applies on other lines, since its option set has changed.`;
export const noPrecedence = (a: string, b: string): string =>
  `${a} and ${b} no longer exclude each other, so one on the line no longer wins over the other from a variable or file.`;

// Variables and files

export function variableChanged(name: string, old: string | undefined, now: string | undefined): string {
  if (now === undefined) return `${name} no longer reads the variable ${old}.`;
  return `${name} now reads the variable ${now}${old === undefined ? "" : `, not ${old}`}.`;
}
export const variableShared = (variable: string, old: string, now: string): string =>
  `The variable ${variable}, which was for ${old}, now sets ${now}.`;
export const keyChanged = (key: string, old: string, now: string | undefined): string =>
  `The config key ${quoted(key)} no longer sets ${old}${now ? `. ${now} has it now` : ""}.`;
const FILES = { args: "Argument files", config: "Config files", env: "Files of variables" };
export const filesRead = (kind: FilesConfig["kind"], read: boolean): string =>
  `${FILES[kind]} are ${read ? "now" : "no longer"} read.`;
export const atCaptures = (name: string): string =>
  `A word that starts with @ now names an argument file. It was a word for a field such as ${name}.`;
export const syntaxChanged = (old = "", now = ""): string =>
  `Argument files now have the syntax ${quoted(now)}, not ${quoted(old)}.`;
export const notSearched = (file: string, key: string | undefined): string =>
  `${key ? `The key ${quoted(key)} in` : "The file"} ${file} is no longer looked for where it was.`;
export const alsoSearched = (file: string, loser: string | undefined): string =>
  `The file ${file} is now looked for${loser ? `, and wins over ${loser}` : ""}.`;
export const searchReordered = (kind: FilesConfig["kind"]): string =>
  `${FILES[kind]} are now looked for in another order.`;
export const NOT_EXPANDED = "Variables in a .env file are no longer expanded.";
export const mergeChanged = (merge: boolean | undefined): string =>
  merge
    ? "Every config file that is found is now read, not only the first."
    : "Only the first config file is now read.";
export const relativeChanged = (relativeTo: string | undefined): string =>
  `A relative path in a config file now starts at ${relativeTo ? "the file's" : "the working"} folder.`;
export const formatLost = (extension: string): string => `Config files that end in ${extension} are no longer read.`;

export const exitCodeChanged = (was: number, is: number): string => `A mistake now exits with ${is}, not ${was}.`;
export const dialectChanged = (was: string | undefined, is: string | undefined): string =>
  is ? `Lines are now read as ${is} reads them.` : `Lines are no longer read as ${was} reads them.`;
