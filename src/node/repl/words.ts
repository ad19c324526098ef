import type { Result } from "../../index.js";
import { err, ok, splitLine } from "../../inside.js";
import { curlyQuote, unclosedQuote } from "../read/phrases.js";

// Double ones anywhere, and single ones where a value starts, since ’ is also the apostrophe of a name.
export const CURLY = /[“”„‟]|(?<=^|^@|^-\w|=)[‘’‚«]/;

/** The words of one line of the REPL, or the sentence that says why it has none. */
export function wordsOf(line: string): Result<string[], string> {
  const { words, unclosed } = splitLine(line);
  for (const { text, quoted } of words) {
    const curly = !quoted && CURLY.exec(text);
    if (curly) return err(curlyQuote(curly[0]));
  }
  return unclosed ? err(unclosedQuote(unclosed)) : ok(words.map(({ text }) => text));
}
