// commander gives an option whatever word follows. But each command takes its own options out of the line before its
// subcommand sees the rest, so those never come between a subcommand's option and its values.
import type { Field, Reading, Word } from "../inside.js";
import { commanderUses, takesFurther, type Use } from "./words.js";

export function readAsCommander(reading: Reading): { push(word: Word): void; end(): void } {
  /** What brings back each option that one of a higher command has interrupted. */
  const interrupted: (() => void)[] = [];
  let afterDashes = false;

  const pending = (): Field | undefined => (reading.due() ?? reading.open())?.field;
  const resume = (): void => {
    while (interrupted.length > 0 && !pending()) interrupted.pop()?.();
  };

  /** How far down an option's command is. The library's own options are the root's. */
  const depthOf = (field: Field): number => {
    const commands = [...reading.entered(), ...reading.defaults()];
    const depth = commands.findLastIndex(({ options }) => options.some((each) => each === field));
    return Math.max(depth, 0);
  };

  /** Gives the word to an option that waits for one, if any takes it. */
  const offer = (word: Word, uses: readonly Use[] | undefined): boolean => {
    for (let option = pending(); option; option = pending()) {
      const depth = uses ? depthOf(option) : 0;
      if (uses?.every(({ field }) => field.config.role !== "help" && depthOf(field) < depth)) {
        interrupted.push(reading.suspend());
        return false;
      }
      if (reading.due() || takesFurther(reading, word.text)) {
        reading.asValue(word);
        return true;
      }
      reading.close();
      resume();
    }
    return false;
  };

  const read = (word: Word): void => {
    const { text } = word;
    const uses = reading.optionsEnded() ? undefined : commanderUses(text, reading.options);
    if (offer(word, uses)) return;
    if (uses) {
      // After an option of the default subcommand, no word names another.
      const depth = uses.reduce((deepest, { field }) => Math.max(deepest, depthOf(field)), 0);
      for (let entered = reading.entered().length; entered <= depth; entered++) reading.enterDefault();
      reading.asOptions(word, uses);
      if (uses.at(-1)?.whole && !reading.due()) reading.close();
    } else if (afterDashes && reading.choosing() && reading.namesCommand(text)) reading.asCommand(word);
    else {
      afterDashes ||= text === "--" && !reading.optionsEnded();
      reading.asUsual(word);
    }
  };

  return {
    push(word) {
      read(word);
      resume();
    },
    end() {
      for (const bringBack of interrupted.toReversed()) bringBack();
    },
  };
}
