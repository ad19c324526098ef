// What is wrong with a path, a file or its content.
import { listOf, quote, say } from "../../inside.js";

// Reasons that complete "The value is invalid: ..." or "The file cannot be read: ...".
export const emptyPath = (): string => say("path.empty", "the path is empty");
export const nulInPath = (): string => say("path.nul", "a path cannot hold a NUL character");
export const isFolder = (): string => say("path.isFolder", "it is a folder, not a file");
export const notAFolder = (): string => say("path.notAFolder", "it is not a folder");
export const noParent = (): string => say("path.noParent", "the folder that should hold it does not exist");
export const wildcardInName = (): string =>
  say("path.wildcardInName", "no name on Windows can hold * or ?, and cmd.exe does not expand them");
export const quoteInName = (): string =>
  say(
    "path.quoteInName",
    'no name on Windows can hold a quote. A \\" at the end of a quoted path leaves one in it, so drop that backslash',
  );
export const wrongExtension = (extensions: readonly string[]): string =>
  say("path.wrongExtension", "its name must end with {extensions}", { extensions: listOf(extensions, "or") });

/** Follows the name of a field. */
export const BAD_EXTENSIONS =
  'needs a list of one or more extensions such as ".json" or ".tar.gz", made of ASCII letters, digits, _, + and -';

export function systemFailure(code: string): string {
  switch (code) {
    case "ENOENT":
      return say("path.absent", "it does not exist");
    case "ENOTDIR":
      return say("path.throughFile", "a part of its path is not a folder");
    case "EISDIR":
      return isFolder();
    case "EACCES":
    case "EPERM":
      return say("path.denied", "permission is denied");
    case "ELOOP":
      return say("path.linkLoop", "its links form a loop");
    case "ENAMETOOLONG":
      return say("path.tooLong", "its name is too long");
  }
  return say("path.systemError", "the system says {code}", { code });
}

export const noHome = (): string => say("path.noHome", "~ stands for the home folder, and none is set");
export const inEntry = (number: number, reason: string): string =>
  say("path.inEntry", "in its entry {number}, {reason}", { number, reason });

// Sentences, which follow the name of a file and the place in it.
export const unreadable = (reason: string): string =>
  say("file.unreadable", "The file cannot be read: {reason}.", { reason });
export const tooMuch = (): string =>
  say("file.totalTooLarge", "The files for one command line hold more than 16 MiB in all.");
export const utf32 = (): string => say("file.utf32", "The file is saved as UTF-32. Save it as UTF-8.");
export const brokenUtf16 = (): string =>
  say("file.brokenUtf16", "The file starts as UTF-16, but is cut short or damaged. Save it as UTF-8.");
export const legacyEncoding = (): string =>
  say(
    "file.legacyEncoding",
    "The file is not valid UTF-8. It may be saved in a legacy code page, such as Windows-1252. Save it as UTF-8.",
  );
export const notText = (): string => say("file.notText", "The file holds a NUL character, so it is not text.");

export const curlyQuote = (quote: string): string =>
  say(
    "file.curlyQuote",
    "The curly quote {quote} does not quote anything. Use straight quotes, around it if it is meant as text.",
    { quote },
  );
export const unclosedQuote = (quote: string): string =>
  say(
    "file.unclosedQuote",
    "The quote {quote} is not closed on its line. To use it as text, put the word in the other kind of quotes.",
    { quote },
  );
export const tooDeep = (): string => say("argFile.tooDeep", "Argument files nest more than 16 levels deep.");
export const cycle = (chain: readonly string[]): string =>
  say("argFile.cycle", "Argument files name each other in a cycle: {files}.", { files: chain.join(" > ") });

export const noFormat = (extension: string, known: readonly string[]): string =>
  say("config.unknownExtension", "There is no format for {extension} files. Use {extensions}.", {
    extension,
    extensions: listOf(known, "or"),
  });
export const syntax = (detail: string): string =>
  say("config.syntax", "Syntax error: {detail}.", { detail: detail.replace(/[.:]$/, "") });
export const notATable = (): string => say("config.notATable", "Expected a table of keys and values.");
export const expectedOne = (): string => say("config.expectedOne", "Expected one value, not a list or a table.");
export const expectedList = (): string =>
  say("config.expectedList", "Expected a value or a list of values, without tables, inner lists or null.");
export const expectedTuple = (count: number): string =>
  say("config.expectedTuple", "Expected a list of {count} values for each use.", { count });
export const localKey = (): string =>
  say("config.localKey", "This option is local to a command further up, so it belongs in that command's table.");
export const lostPrecision = (): string =>
  say("config.lostPrecision", "This number cannot be read exactly as it is written. Put it in quotes.");
export const unknownKey = (suggestion: string | undefined): string =>
  suggestion
    ? say("config.misspeltKey", "The key was not recognized. Did you mean {suggestion}?", { suggestion })
    : say("config.unknownKey", "The key was not recognized.");
export const keyBelongsIn = (table: string): string =>
  say("config.keyBelongsIn", "The key is not valid here. It belongs in the table {table}.", { table: quote(table) });
export const setTwice = (earlier: string): string =>
  say("config.setTwice", "The key sets what {key} has already set.", { key: quote(earlier) });
export const atKey = (file: string, key: string): string =>
  say("origin.key", "{file}, key {key}", { file, key: quote(key) });
export const standardInput = (): string => say("origin.stdin", "Standard input");

export const JSON_DETAILS = {
  curly: () => say("json.curlyQuote", "JSON needs straight quotes, and this is a curly one"),
  single: () => say("json.singleQuote", "JSON needs double quotes, not single ones"),
  unclosed: () => say("json.unclosedQuote", "a quote is not closed on its line"),
  backslash: () => say("json.backslash", "a backslash in JSON text must be doubled"),
  bare: () => say("json.bareText", "text other than numbers, true, false and null needs double quotes in JSON"),
  deep: () => say("json.tooDeep", "it nests more than 100 levels deep"),
  twice: (key: string) => say("json.keyTwice", "the key {key} is there twice", { key: quote(key) }),
  /** For a code of jsonc-parser. */
  other(code: string): string {
    if (code === "ColonExpected") return say("json.colonExpected", "colon expected");
    if (code === "CommaExpected") return say("json.commaExpected", "comma expected");
    if (code === "CloseBraceExpected") return say("json.braceExpected", "close brace expected");
    if (code === "CloseBracketExpected") return say("json.bracketExpected", "close bracket expected");
    if (code === "ValueExpected") return say("json.valueExpected", "value expected");
    if (code === "PropertyNameExpected") return say("json.keyExpected", "property name expected");
    if (code === "EndOfFileExpected") return say("json.endExpected", "end of file expected");
    if (code === "UnexpectedEndOfComment") return say("json.unclosedComment", "unexpected end of comment");
    return /Number/.test(code)
      ? say("json.badNumber", "unexpected end of number")
      : say("json.badCharacter", "invalid character");
  },
};
export const atHint = (): string =>
  say("argFile.atHint", "A word that starts with @ names a file of arguments; write @@ for a plain @.");

/** The quotes of a word processor: double ones anywhere, and single ones where a value starts, since ’ is also an apostrophe. */
export const CURLY = /[“”„‟]|(?<=^|^@|^-\w|=)[‘’‚«]/;
