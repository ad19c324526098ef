// yargs and cac, which read a word much alike.
import type { Reading, Word } from "../inside.js";
import { earlyOptions } from "./early.js";
import { countsOnce, keepsQuotes } from "./phrases.js";
import { isDashed, isSwitch, type Loose, looseUses, mayWantValue, nameIn, takesFurther, type Use } from "./words.js";

export function readLoosely(reading: Reading, library: Loose): { push(word: Word): void; end(): void } {
  /** The option that ended the last word, and that word. */
  let bare: { readonly use: Use; readonly text: string } | undefined;
  /** The last word, if it is an option that the program does not know, and has no value yet. */
  let unknown: Word | undefined;
  let lastAt = -1;

  const mention = (word: Word, uses: readonly Use[]): void => {
    const { text } = word;
    const use = uses.at(-1);
    reading.asOptions(word, uses);
    for (const { warning } of uses) if (warning) reading.warn(warning);
    bare = use && !use.whole ? { use, text } : undefined;
    if (library !== "yargs" || use?.valueAt === undefined) return;
    // A list goes on after `-t=a`, but not after `-t5`.
    if (text[use.valueAt - 1] !== "=" && !reading.due()) reading.close();
    if (text[1] === "-" && /^(["']).*\1$/s.test(text.slice(use.valueAt))) reading.warn(keepsQuotes(nameIn(text)));
  };

  /** Reads the `true` or `false` after a flag. */
  const turns = (word: Word, { use, text }: NonNullable<typeof bare>): boolean => {
    if (word.text !== "true" && word.text !== "false") return false;
    if (isSwitch(use.field)) reading.asSwitch(word, use.name, word.text === "true");
    else if (use.field.config.kind !== "count") return false;
    else if (word.text === "false") reading.warn(countsOnce(text));
    return true;
  };

  const isValue = ({ text }: Word): boolean => {
    if (!reading.due()) return reading.open() !== undefined && takesFurther(reading, text);
    return reading.mayBeValue(text) && !(isDashed(text) && looseUses(text, early.names(), library));
  };

  /** `done` has the options in the word that have been read already. */
  const read = (word: Word, mayHold: boolean, done: readonly string[] = []): void => {
    if (reading.paused()) return;
    const follows = word.at === lastAt + 1;
    const before = follows && bare;
    const afterUnknown = follows && unknown !== undefined && reading.passedOn(unknown);
    [bare, unknown, lastAt] = [undefined, undefined, word.at];
    if (!follows) reading.close();
    if (before && !reading.optionsEnded() && turns(word, before)) return;
    // Were it left to the parameters, a word that the library ignores would become a file or a command.
    if (afterUnknown && takesFurther(reading, word.text)) {
      reading.asUnknown(word);
      return;
    }
    if (isValue(word)) {
      reading.asValue(word);
      return;
    }
    reading.close(word);
    if (mayHold && early.takes(word, done)) return;
    const uses = reading.optionsEnded() ? undefined : looseUses(word.text, reading.options, library);
    if (!uses && !reading.optionsEnded() && mayWantValue(word.text)) unknown = word;
    const left = uses?.filter(({ name }) => !done.includes(name));
    if (left) mention(word, left);
    else reading.asUsual(word);
    if (left?.at(-1) !== uses?.at(-1)) lastAt = Number.NaN;
  };

  const early = earlyOptions(reading, library, { read, mention });
  return { push: (word) => read(word, true), end: early.release };
}
