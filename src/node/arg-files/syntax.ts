// The syntaxes of an argument file. Each hands over its words one by one, so that a long file is never held as a list.

import type { Fault } from "../read/decode.js";
import { CURLY, curlyQuote, unclosedQuote } from "../read/phrases.js";
import { apostrophe, blankLine, escapedQuote, escapedSpace, oddSpace } from "./phrases.js";

/** Gets what a file holds, with the line on which it stands. */
export interface Reader {
  word(text: string, line: number): void;
  /** A comment, or a backslash that continues the line, which may have been meant as a word. */
  skipped(text: string, line: number): void;
  /** Something that was read in one way, and may have been meant in another. */
  doubt(sentence: string, line: number): void;
}

export type Syntax = (text: string, reader: Reader) => Fault | undefined;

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

export const asLines: Syntax = (text, reader) =>
  eachLine(text, (content, line) => {
    if (!/\S/.test(content)) reader.doubt(blankLine(), line);
    reader.word(content, line);
    return undefined;
  });

export const asWords: Syntax = (text, reader) =>
  eachLine(text, (content, line) =>
    /[\s"'#\\“”„‟‘’‚«]/.test(content) ? readLine(content, line, reader) : void reader.word(content, line),
  );

const PIECE = /\s+|"[^"]*"|'[^']*'|[^\s"']+|["']/y;

/** Gives the reason if the line cannot be read. */
function readLine(text: string, line: number, reader: Reader): string | undefined {
  const pieces: string[] = [];
  let start = 0;
  let quoted = false;
  // One backslash before a quote cannot be an escape, since the quotes would not pair up. Nor is it in `"C:\dir\"`.
  let escapes = 0;
  let inWord = false;

  const endWord = (end: number): string | undefined => {
    if (pieces.length === 0) return undefined;
    const word = pieces.splice(0).join("");
    const curly = !quoted && CURLY.exec(word);
    if (curly) return curlyQuote(curly[0]);
    const rest = !quoted && word.endsWith("\\") ? text.slice(end) : undefined;
    if (rest !== undefined && mayEscapeSpace(word, rest)) reader.doubt(escapedSpace(), line);
    if (rest !== undefined && word === "\\" && !/\S/.test(rest)) reader.skipped(word, line);
    else reader.word(word, line);
    return undefined;
  };

  for (let at = 0, end = 0; at < text.length; at = end) {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(text)?.[0] ?? "";
    end = at + piece.length;
    if (pieces.length === 0) [start, quoted] = [at, false];
    if (/^\s/.test(piece)) {
      // A typographic space is part of a name. At the edge of a word or after an option's name, it was pasted as a gap.
      const between = pieces.length > 0 && end < text.length && !/[ \t\v\f]/.test(piece);
      if (between && !(pieces.length === 1 && /^--?\p{L}[^=]*$/u.test(text.slice(start, at)))) {
        const inside = !/^(["'#@]|--?\p{L}|\\$)/u.test(text.slice(end, end + 3)) && !/["']/.test(text.charAt(at - 1));
        reader.doubt(oddSpace(piece, inside), line);
        if (inside) {
          pieces.push(piece);
          continue;
        }
      }
      const reason = endWord(at);
      if (reason) return reason;
    } else if (piece[0] === "#" && pieces.length === 0) {
      const comment = text.slice(at);
      if (escapes > 0 && /^[^"]*"[^"]*$/.test(comment)) reader.doubt(escapedQuote(), line);
      if (/^#[^\s#]/.test(comment) || (at > 0 && comment.trim() === "#")) reader.skipped(comment, line);
      return undefined;
    } else if (piece[0] === '"' || piece[0] === "'") {
      const escapedStart = text[at - 1] === "\\";
      if (piece.length === 1) return escapedStart || escapes > 0 ? escapedQuote() : unclosedQuote(piece);
      const escapedEnd = piece.at(-2) === "\\";
      escapes += Number(escapedStart) + Number(escapedEnd);
      inWord ||= escapedStart || (escapedEnd && /\S/.test(text.charAt(end)));
      if (escapes > 1 && inWord) reader.doubt(escapedQuote(), line);
      else if (mayBeText(text.slice(Math.max(start, at - 3), at), piece, text.slice(end, end + 2)))
        reader.doubt(apostrophe(), line);
      pieces.push(piece.slice(1, -1));
      quoted = true;
    } else pieces.push(piece);
  }
  return endWord(text.length);
}

/** Whether a word that ends in a backslash looks like half a name. A second backslash or a drive shows a Windows path. */
function mayEscapeSpace(word: string, rest: string): boolean {
  return word === "\\" ? /^\s+#/.test(rest) : /^[^\\:]+\\$/.test(word) && /^ [^-\s#@"'\\][^\s\\]*(?!\S)/.test(rest);
}

/** Whether the quotes of a piece look like two apostrophes or two marks for inches. */
function mayBeText(before: string, piece: string, after: string): boolean {
  if (/^-\w$/.test(before)) return false;
  if (piece[0] === '"') return /\d$/.test(before) && /\d"$/.test(piece);
  const goesOn = /^[\p{L}\p{N}]/u.test(after);
  if (!/[\p{L}\p{M}\p{N}]$/u.test(before)) return goesOn && before === "" && /\s'$/.test(piece);
  return goesOn || /^'([\s.]|(s|t|d|m|ll|re|ve)\b)/i.test(piece) || (/s$/.test(before) && /s'$/.test(piece));
}

export const asGcc: Syntax = (text, reader) => {
  const pieces: string[] = [];
  let [line, first, opened, quote] = [1, 1, 1, ""];
  const endWord = (): void => {
    if (pieces.length > 0) reader.word(pieces.splice(0).join(""), first);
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
    } else endWord();
    if (piece.endsWith("\n")) line++;
  }
  if (quote) return { reason: unclosedQuote(quote), line: opened };
  endWord();
  return undefined;
};
