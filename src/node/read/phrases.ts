// What is wrong with a path, a file or its content.
import { listOf, quote } from "../../inside.js";

// Reasons that complete "The value is invalid: ..." or "The file cannot be read: ...".
export const EMPTY_PATH = "the path is empty";
export const NUL_IN_PATH = "a path cannot hold a NUL character";
export const IS_FOLDER = "it is a folder, not a file";
export const NOT_A_FOLDER = "it is not a folder";
export const NO_PARENT = "the folder that should hold it does not exist";
export const WILDCARD_IN_NAME = "no name on Windows can hold * or ?, and cmd.exe does not expand them";
export const QUOTE_IN_NAME =
  'no name on Windows can hold a quote. A \\" at the end of a quoted path leaves one in it, so drop that backslash';
export const wrongExtension = (extensions: readonly string[]): string =>
  `its name must end with ${listOf(extensions, "or")}`;

/** Follows the name of a field. */
export const BAD_EXTENSIONS =
  'needs a list of one or more extensions such as ".json" or ".tar.gz", made of ASCII letters, digits, _, + and -';

export function systemFailure(code: string): string {
  const known: Record<string, string> = {
    ENOENT: "it does not exist",
    ENOTDIR: "a part of its path is not a folder",
    EISDIR: IS_FOLDER,
    EACCES: "permission is denied",
    EPERM: "permission is denied",
    ELOOP: "its links form a loop",
    ENAMETOOLONG: "its name is too long",
  };
  return known[code] ?? `the system says ${code}`;
}

export const inEntry = (position: number, reason: string): string => `in its entry ${position}, ${reason}`;

// Sentences, which follow the name of a file and the place in it.
export const unreadable = (reason: string): string => `The file cannot be read: ${reason}.`;
export const TOO_MUCH = "The files for one command line hold more than 16 MiB in all.";
export const UTF32 = "The file is saved as UTF-32. Save it as UTF-8.";
export const BROKEN_UTF16 = "The file starts as UTF-16, but is cut short or damaged. Save it as UTF-8.";
export const LEGACY_ENCODING =
  "The file is not valid UTF-8. It may be saved in a legacy code page, such as Windows-1252. Save it as UTF-8.";
export const BINARY = "The file holds a NUL character, so it is not text.";

export const curlyQuote = (character: string): string =>
  `The curly quote ${character} does not quote anything. Use straight quotes, around it if it is meant as text.`;
export const unclosedQuote = (character: string): string =>
  `The quote ${character} is not closed on its line. To use it as text, put the word in the other kind of quotes.`;
export const TOO_DEEP = "Argument files nest more than 16 levels deep.";
export const cycle = (chain: readonly string[]): string =>
  `Argument files name each other in a cycle: ${chain.join(" > ")}.`;

export const noFormat = (extension: string, known: readonly string[]): string =>
  `There is no format for ${extension} files. Use ${listOf(known, "or")}.`;
export const syntax = (detail: string): string => `Syntax error: ${detail.replace(/[.:]$/, "")}.`;
export const NOT_A_TABLE = "Expected a table of keys and values.";
export const EXPECTED_ONE = "Expected one value, not a list or a table.";
export const EXPECTED_LIST = "Expected a value or a list of values, without tables, inner lists or null.";
export const expectedTuple = (size: number): string => `Expected a list of ${size} values for each use.`;
export const LOCAL_KEY = "This option is local to a command further up, so it belongs in that command's table.";
export const LOST_PRECISION = "This number cannot be read exactly as it is written. Put it in quotes.";
export const unknownKey = (suggestion: string | undefined): string =>
  `The key was not recognized.${suggestion ? ` Did you mean ${suggestion}?` : ""}`;
export const keyBelongsIn = (table: string): string =>
  `The key is not valid here. It belongs in the table ${quote(table)}.`;
export const setTwice = (earlier: string): string => `The key sets what ${quote(earlier)} has already set.`;
export const atKey = (file: string, key: string): string => `${file}, key ${quote(key)}`;

export const JSON_DETAILS = {
  curly: "JSON needs straight quotes, and this is a curly one",
  single: "JSON needs double quotes, not single ones",
  unclosed: "a quote is not closed on its line",
  backslash: "a backslash in JSON text must be doubled",
  bare: "text other than numbers, true, false and null needs double quotes in JSON",
  deep: "it nests more than 100 levels deep",
  twice: (key: string): string => `the key ${quote(key)} is there twice`,
};
export const AT_HINT = "A word that starts with @ names a file of arguments; write @@ for a plain @.";

/** The quotes of a word processor: double ones anywhere, and single ones where a value starts, since ’ is also an apostrophe. */
export const CURLY = /[“”„‟]|(?<=^|^@|^-\w|=)[‘’‚«]/;
