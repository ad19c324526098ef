// The syntaxes of an argument file. Each hands over its words one by one, so that a long file is never held as a list.
import { APOSTROPHE, ESCAPED_QUOTE, ESCAPED_SPACE, oddSpace } from "./arg-phrases.js";
import type { Fault } from "./decode.js";
import { curlyQuote, unclosedQuote } from "./phrases.js";
import { CURLY } from "./words.js";

/** Gets each word, and each `comment` that may be meant as a word. It stops the reading by giving a reason. */
export type Take = (word: string, line: number, comment?: boolean) => string | undefined;
export type Syntax = (text: string, take: Take) => Fault | undefined;

function eachLine(text: string, read: (content: string, line: number) => string | undefined): Fault | undefined {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const reason = end > start && read(text.slice(start, end), line);
    if (reason) return { reason, line };
    start = end + 1;
  }
  return undefined;
}

export const asLines: Syntax = (text, take) => eachLine(text, take);

export const asWords: Syntax = (text, take) =>
  eachLine(text, (content, line) =>
    /[\s"'#\\“”„‟‘’‚«]/.test(content) ? readLine(content, line, take) : take(content, line),
  );

const PIECE = /\s+|"[^"]*"|'[^']*'|[^\s"']+|["']/y;

function readLine(text: string, line: number, take: Take): string | undefined {
  const pieces: string[] = [];
  let start = 0;
  let quoted = false;
  // One backslash before a quote cannot be an escape, since the quotes would not pair up. Nor is it in `"C:\dir\"`.
  let escapes = 0;
  let inWord = false;

  const endWord = (end: number): string | undefined => {
    if (pieces.length === 0) return undefined;
    const word = pieces.splice(0).join("");
    if (quoted) return take(word, line);
    if (word.endsWith("\\")) {
      const rest = text.slice(end);
      if (word === "\\" && !/\S/.test(rest)) return undefined;
      // A second backslash or a drive shows that the words are Windows paths.
      if (word === "\\" ? /^\s+#/.test(rest) : /^[^\\:]+\\$/.test(word) && /^ [^-\s#@"'\\][^\s\\]*(?!\S)/.test(rest))
        return ESCAPED_SPACE;
    }
    const curly = CURLY.exec(word);
    return curly ? curlyQuote(curly[0]) : take(word, line);
  };

  for (let at = 0, end = 0; at < text.length; at = end) {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(text)?.[0] ?? "";
    end = at + piece.length;
    if (pieces.length === 0) [start, quoted] = [at, false];
    if (/^\s/.test(piece)) {
      // A typographic space is part of a name. At the edge of a word or after an option's name, it was pasted as a gap.
      const inside = pieces.length > 0 && end < text.length && !/[ \t\v\f]/.test(piece);
      if (inside && !(pieces.length === 1 && /^--?\p{L}[^=]*$/u.test(text.slice(start, at)))) {
        if (/^(["'#@]|--?\p{L}|\\$)/u.test(text.slice(end, end + 3)) || /["']/.test(text.charAt(at - 1)))
          return oddSpace(piece);
        pieces.push(piece);
        continue;
      }
      const reason = endWord(at);
      if (reason) return reason;
    } else if (piece[0] === "#" && pieces.length === 0) {
      const comment = text.slice(at);
      if (escapes > 0 && /^[^"]*"[^"]*$/.test(comment)) return ESCAPED_QUOTE;
      return /^#[^\s#]/.test(comment) || (at > 0 && comment.trim() === "#") ? take(comment, line, true) : undefined;
    } else if (piece[0] === '"' || piece[0] === "'") {
      const escapedStart = text[at - 1] === "\\";
      if (piece.length === 1) return escapedStart || escapes > 0 ? ESCAPED_QUOTE : unclosedQuote(piece);
      const escapedEnd = piece.at(-2) === "\\";
      escapes += Number(escapedStart) + Number(escapedEnd);
      inWord ||= escapedStart || (escapedEnd && /\S/.test(text.charAt(end)));
      if (escapes > 1 && inWord) return ESCAPED_QUOTE;
      if (mayBeText(text.slice(Math.max(start, at - 3), at), piece, text.slice(end, end + 2))) return APOSTROPHE;
      pieces.push(piece.slice(1, -1));
      quoted = true;
    } else pieces.push(piece);
  }
  return endWord(text.length);
}

/** Whether the quotes of a piece look like two apostrophes or two marks for inches. */
function mayBeText(before: string, piece: string, after: string): boolean {
  if (/^-\w$/.test(before)) return false;
  if (piece[0] === '"') return /\d$/.test(before) && /\d"$/.test(piece);
  const goesOn = /^[\p{L}\p{N}]/u.test(after);
  if (!/[\p{L}\p{M}\p{N}]$/u.test(before)) return goesOn && before === "" && /\s'$/.test(piece);
  return goesOn || /^'([\s.]|(s|t|d|m|ll|re|ve)\b)/i.test(piece) || (/s$/.test(before) && /s'$/.test(piece));
}

export const asGcc: Syntax = (text, take) => {
  const pieces: string[] = [];
  let [line, first, opened, quote] = [1, 1, 1, ""];
  const endWord = (): Fault | undefined => {
    const reason = pieces.length > 0 && take(pieces.splice(0).join(""), first);
    return reason ? { reason, line: first } : undefined;
  };
  for (const [piece] of text.matchAll(/\\.|[^ \t\n\v\f"'\\]+|./gs)) {
    if (pieces.length === 0) first = line;
    if (piece[0] === "\\") {
      if (piece !== "\\\n") pieces.push(piece.slice(-1));
    } else if (piece === quote) quote = "";
    else if (quote || !/[ \t\n\v\f"']/.test(piece)) pieces.push(piece);
    else if (piece === '"' || piece === "'") {
      [quote, opened] = [piece, line];
      pieces.push("");
    } else {
      const fault = endWord();
      if (fault) return fault;
    }
    if (piece.endsWith("\n")) line++;
  }
  return quote ? { reason: unclosedQuote(quote), line: opened } : endWord();
};
