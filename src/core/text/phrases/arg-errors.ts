// The sentences for mistakes in a command line. A hint starts with a space, and follows a sentence.
import { legible } from "../escape.js";
import { listOf } from "../list.js";
import { quote } from "../quote.js";

export const ERROR = "Error:";
export const WARNING = "Warning:";

export const notWritten = (why: string): string => `The output could not be written: ${why}.`;

export const meant = (suggestion: string | undefined): string => (suggestion ? ` Did you mean ${suggestion}?` : "");
export const expected = (words: readonly string[] = []): string =>
  words.length > 0 ? ` Expected ${listOf(words.map(legible), "or")}.` : "";
export const takenBy = (option: string): string => ` If ${option} took it as a value, put it before that option.`;
export const orEnv = (env: string | undefined): string => (env ? ` Give it, or set ${env}.` : "");
export const attach = (option: string, value: string): string => ` If ${value} is the value, write ${option}=${value}.`;

export const noCommand = (commands: readonly string[], optionsEnded: boolean | undefined): string =>
  `A command is required${optionsEnded ? " before --" : ""}${commands.length > 0 ? ": " : ""}${listOf(commands, "or")}.`;
export const unknownCommand = (name: string, suggestion: string | undefined, commands: readonly string[]): string =>
  `The command ${quote(name)} was not recognized.${meant(suggestion) || expected(commands)}`;
export const missingOption = (option: string, requiredBy: string | undefined): string =>
  `The option ${option} is required${requiredBy ? ` with ${requiredBy}` : ""}.`;
export const missingParameter = (name: string, isKeyword: boolean): string =>
  `The ${isKeyword ? "word" : "parameter"} ${name} is required.`;
export const onlyOnce = (option: string): string => `The option ${option} can only be given once.`;
export const needsValue = (option: string, words = 1): string =>
  `The option ${option} needs ${words > 1 ? `${words} words as its` : "a"} value.`;
export const takesNoValue = (option: string): string => `The option ${option} does not take a value.`;
export const joinedValue = (option: string): string =>
  `The option ${option} and its value must be two words, or be joined by "=".`;
export const wrongKeyword = (expected: string, word: string): string => `${expected}, not ${quote(word)}.`;
export const extraParameter = (word: string): string => `The parameter ${quote(word)} was not expected.`;
export const invalidValue = (field: string, value: string | undefined, why: string): string =>
  `The value${value === undefined ? "" : ` ${quote(value)}`} for ${field} is invalid: ${why}${/[.?!]$/.test(why) ? "" : "."}`;
export const unknownOption = (name: string): string => `The argument ${name} was not recognized.`;
export const ambiguous = (name: string, candidates: readonly string[]): string =>
  `The argument ${name} is ambiguous.${meant(listOf(candidates, "or"))}`;
export const misplaced = (name: string, owners: readonly string[], where: "before" | "after" | "to"): string =>
  `The argument ${name} is not valid here. It belongs ${where} ${listOf(owners, "or", 5)}.`;

export function wrongDash(name: string, dash: string): string {
  const code = dash.charCodeAt(0).toString(16).toUpperCase();
  const character = { "–": "an en dash", "—": "an em dash", "−": "a minus sign" }[dash] ?? "a typographic dash";
  return `The argument ${name} is typed with ${character} (${dash}, U+${code}) in place of plain hyphens.`;
}
