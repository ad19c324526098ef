import { err, ok, type Result } from "./result.js";

/** One word of a command line. Bytes stand for a word that is not valid UTF-8. */
export type Arg = string | Uint8Array;

/** Makes a word from text. */
function fromStr(text: string): Arg {
  return text;
}

/** Gives a word's exact text. Fails for invalid UTF-8 and for a lone surrogate. */
export function toStr(word: Arg): Result<string, "InvalidUtf8"> {
  if (typeof word === "string") return isWellFormed(word) ? ok(word) : err("InvalidUtf8");
  try {
    return ok(decode(word, true));
  } catch {
    return err("InvalidUtf8");
  }
}

/** Gives a word's bytes, as a new array. Text is encoded as UTF-8. */
export function toBytes(word: Arg): Uint8Array {
  return typeof word === "string" ? new TextEncoder().encode(word) : new Uint8Array(word);
}

/** Gives text for any word, with U+FFFD in place of what is invalid. */
export function display(word: Arg): string {
  return typeof word === "string" && isWellFormed(word) ? word : decode(toBytes(word), false);
}

/** Converts the words of a command line. */
export const Arg = { fromStr, toStr, toBytes, display };

/** What follows the first `offset` characters of `text`, which is `word` as displayed. Keeps invalid bytes. */
export function tail(word: Arg, text: string, offset: number): Arg {
  if (typeof word === "string") return word.slice(offset);
  return fromBytes(toBytes(word.subarray(toBytes(text.slice(0, offset)).length)));
}

/** Bytes as a word: text if they are valid UTF-8. */
export function fromBytes(bytes: Uint8Array): Arg {
  const decoded = toStr(bytes);
  return decoded.ok ? decoded.value : bytes;
}

function decode(bytes: Uint8Array, fatal: boolean): string {
  return new TextDecoder("utf-8", { fatal, ignoreBOM: true }).decode(bytes);
}

function isWellFormed(text: string): boolean {
  return text.isWellFormed();
}
