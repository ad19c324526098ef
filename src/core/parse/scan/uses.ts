import { type Arg, tail } from "../../model/arg.js";
import type { OptionConfig } from "../../model/config.js";
import { formerSpellings, isNegation, mainName, negated } from "../../model/names.js";
import { renamed } from "../../text/phrases/usage.js";
import { fail, give, newSlot, type Scan, type Slot, touch, warn } from "../state.js";
import { startValue } from "./option-values.js";

/** One option as it stands in a word. */
export interface Mention {
  readonly word: Arg;
  readonly text: string;
  readonly name: string;
  /** Where in `text` the attached value starts, if there is one. */
  readonly valueAt: number | undefined;
}

/** Records one use of an option, if there is one. A guess has had its mistake, and causes no second. */
export function use(scan: Scan, named: Slot<OptionConfig> | undefined, mention: Mention, guessed: boolean): boolean {
  if (!named) return false;
  const option = named.field.config;
  const { word, text, name, valueAt } = mention;
  const { position } = scan;
  // In a value's place, only help is still a request.
  const ignored = option.role && option.role !== "help" && position.valuelessAt === position.at;
  let slot = ignored ? newSlot(named.field) : (named.divert?.(scan) ?? named);
  touch(scan, slot);
  if (!mayRepeat(scan, option)) {
    // An argument file holds usual settings, so a later use replaces what it gave.
    const firm = scan.input.expansion?.countUse(slot) ?? slot.uses;
    if (slot.uses > 1 && firm < 2 && !guessed) drop(scan, slot);
    if (firm === 2 && !guessed) fail(scan, { kind: "OptionCanOnlyBeSetOnce", option });
  }
  if (option.sequenced) slot = addUse(scan, slot);
  const negation = isNegation(option, name);
  if (option.formerly && formerSpellings(option, scan.input.program.config.extraPrefixes).includes(name)) {
    warn(scan, renamed("option", name, negation ? negated(mainName(option)) : mainName(option)));
  }

  if (option.kind === "option" && !negation) {
    startValue(scan, slot, guessed, valueAt === undefined ? undefined : tail(word, text, valueAt));
  } else if (valueAt !== undefined) {
    if (!guessed) fail(scan, { kind: "OptionDoesNotExpectValue", option });
  } else if (option.kind === "option") {
    drop(scan, slot);
    slot.emptied = true;
  } else {
    give(slot, negation ? "0" : "1", position.at);
    if (option.endOfOptions && !negation) position.optionsEnded = true;
  }
  return true;
}

function mayRepeat({ input }: Scan, { plurality, repeat, negatable, sequenced }: OptionConfig): boolean {
  return Boolean(plurality === "many" || repeat || negatable || sequenced || input.program.config.repeat);
}

/** A slot for one more use of a sequence's member. */
export function addUse<Config>({ found, position }: Scan, member: Slot<Config>): Slot<Config> {
  const { field, source, origin } = member;
  const at = source === "args" ? position.at : undefined;
  const slot = { ...newSlot(field), uses: 1, source, origin, at, rank: found.ranked++ };
  member.each ??= [];
  member.each.push(slot);
  return slot;
}

/** The words that are dropped are remembered, since a secret among them must still be masked. */
function drop(scan: Scan, slot: Slot): void {
  if (slot.field.config.secret) scan.found.dropped.push({ ...slot });
  slot.words = [];
  slot.places = [];
}
