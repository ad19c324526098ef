import { Result } from "../../index.js";
import { splitLine } from "../../inside.js";
import { CURLY, curlyQuote, unclosedQuote } from "../read/phrases.js";

/** The words of one line of the REPL, or the sentence that says why it has none. */
export function wordsOf(line: string): Result<string[], string> {
  const { words, unclosed } = splitLine(line);
  for (const { text, quoted } of words) {
    const curly = !quoted && CURLY.exec(text);
    if (curly) return Result.err(curlyQuote(curly[0]));
  }
  return unclosed ? Result.err(unclosedQuote(unclosed)) : Result.ok(words.map(({ text }) => text));
}
