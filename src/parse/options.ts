import { type Arg, tail } from "../model/arg.js";
import type { OptionConfig } from "../model/config.js";
import { guessLong, guessShort, misdashed } from "./guess.js";
import { fail, give, type Scan, type Slot } from "./state.js";

export function isNegativeNumber(text: string): boolean {
  return text[0] === "-" && /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
}

/** Reads a word as one or more options. Gives `false` if it is no such word. */
export function readOption(scan: Scan, word: Arg, text: string): boolean {
  const dashed = text[0] === "-";
  // Every typographic dash lies at U+2010 or above.
  if (dashed ? text === "-" : !(text.charCodeAt(0) >= 0x2010)) return false;
  const name = nameOf(text);
  const valueAt = name.length + 1;
  let slot = scan.names.get(name);
  if (slot) return use(scan, slot, word, text, valueAt, false);
  if (isNegativeNumber(text) && !hasDigitOption(scan)) return false;

  slot = misdashed(scan, name);
  if (slot) return use(scan, slot, word, text, valueAt, true);
  if (!dashed) return false;
  const long = text[1] === "-";
  if (long || !readsAsOptions(scan, text)) slot = guessLong(scan, name === "--" ? text : name);
  if (slot) return use(scan, slot, word, text, valueAt, true);
  if (!long) readGroup(scan, word, text);
  else if (name === text) scan.unknownAt = scan.at;
  return true;
}

/** Whether the whole of a word is options that are valid here. */
export function readsAsOptions(scan: Scan, text: string): boolean {
  if (text[0] !== "-" || text === "-") return false;
  if (scan.names.has(nameOf(text))) return true;
  for (const letter of text.slice(1)) {
    if (letter === "=") return text[1] !== "=";
    const slot = scan.names.get(`-${letter}`);
    if (!slot) return false;
    if (slot.field.config.kind === "option") break;
  }
  return true;
}

function nameOf(text: string): string {
  const equals = text.indexOf("=");
  return equals < 0 ? text : text.slice(0, equals);
}

function hasDigitOption(scan: Scan): boolean {
  for (let digit = 0; digit < 10; digit++) if (scan.names.has(`-${digit}`)) return true;
  return false;
}

/** Reads `-abc`. Only the first unknown letter is reported, since the rest may be its value. */
function readGroup(scan: Scan, word: Arg, text: string): void {
  let end = 1;
  let guessed = false;
  for (const letter of text.slice(1)) {
    end += letter.length;
    let slot = scan.names.get(`-${letter}`);
    if (!slot && !guessed) {
      guessed = true;
      slot = guessShort(scan, `-${letter}`);
    }
    const equals = text[end] === "=";
    const last = equals || end === text.length || slot?.field.config.kind === "option";
    if (slot)
      use(scan, slot, word, text, last && !equals && end < text.length ? end : last ? end + 1 : Infinity, guessed);
    else if (end === text.length) scan.unknownAt = scan.at;
    if (last) return;
  }
}

/** Records one use of an option. Its value starts at `valueAt`, if that lies inside the word or at its very end. */
function use(scan: Scan, slot: Slot<OptionConfig>, word: Arg, text: string, valueAt: number, guessed: boolean): true {
  const option = slot.field.config;
  const attached = valueAt <= text.length;
  if (++slot.uses === 2 && option.plurality !== "many" && !option.role && !guessed) {
    fail(scan, { kind: "OptionCanOnlyBeSetOnce", option });
  }
  if (option.kind === "option") {
    if (attached) give(slot, tail(word, text, valueAt), scan.at);
    else scan.awaiting = { slot, guessed };
  } else if (!attached) give(slot, "1", scan.at);
  else if (!guessed) fail(scan, { kind: "OptionDoesNotExpectValue", option });
  return true;
}
