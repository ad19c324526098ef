// How an option gets its words: those that it must have are awaited, and it stays open to those that it may have.
import type { Arg } from "../../model/arg.js";
import type { OptionConfig } from "../../model/config.js";
import { fail, give, type Scan, type Slot } from "../state.js";

/** Starts one value of an option, with the part of its own word that is attached, if there is one. */
export function startValue(scan: Scan, slot: Slot<OptionConfig>, guessed: boolean, attached: Arg | undefined): void {
  const { position } = scan;
  const option = slot.field.config;
  if (attached === undefined && option.implicitText !== undefined) {
    give(slot, undefined, position.at);
    position.bare = { option, at: position.at };
    if (option.detached) position.open = { slot, replaces: true };
    if (option.endOfOptions) position.optionsEnded = true;
    return;
  }
  for (let part = 0; part < sizeOf(option); part++) {
    if (position.awaiting) position.owed.push({ slot, guessed, part });
    else position.awaiting = { slot, guessed, part };
  }
  if (attached !== undefined) takeAwaited(scan, attached);
}

/** The words that one value of an option takes. */
function sizeOf(option: OptionConfig): number {
  return option.tuple?.length ?? 1;
}

/** Gives the word being read to the option that awaits it. */
export function takeAwaited({ position }: Scan, word: Arg): void {
  if (!position.awaiting) return;
  const { slot, part } = position.awaiting;
  const option = slot.field.config;
  give(slot, word, position.at);
  position.awaiting = position.owed.shift();
  if (part + 1 < sizeOf(option)) return;
  position.open = option.variadic && slot.words.length / sizeOf(option) !== option.max ? { slot } : undefined;
  if (option.endOfOptions) position.optionsEnded = true;
}

/** Gives the word being read to an option that is open, as its next value or in place of its implicit one. */
export function takeFurther(scan: Scan, { slot, replaces }: NonNullable<Scan["position"]["open"]>, word: Arg): void {
  if (replaces) slot.words.pop();
  scan.position.bare = undefined;
  scan.found.takenBy = slot.field.config;
  startValue(scan, slot, false, word);
}

/** Reports the options that still await a word. `next` is the word that cannot be a value. */
export function giveUpValues(scan: Scan, next?: string): void {
  const { position } = scan;
  let last: Slot | undefined;
  for (const { slot, guessed } of position.awaiting ? [position.awaiting, ...position.owed] : []) {
    const option = slot.field.config;
    if (slot !== last && !guessed) fail(scan, { kind: "NoValueProvidedForOption", option, next });
    if (option.tuple) slot.failed = true;
    if (!option.role) position.valuelessAt = position.at + 1;
    last = slot;
  }
  position.awaiting = undefined;
  position.owed.length = 0;
}
