import { type Arg, tail } from "../model/arg.js";
import type { OptionConfig } from "../model/config.js";
import { isNegation } from "../model/names.js";
import { oneDash } from "../text/phrases/usage.js";
import { fuzzyLong, guessLong, guessShort, misdashed, reportJoined } from "./guess.js";
import { fail, give, type Scan, type Slot, touch, warn } from "./state.js";

/** One option as it stands in a word. */
interface Mention {
  readonly word: Arg;
  readonly text: string;
  readonly name: string;
  /** Where in `text` the attached value starts, if there is one. */
  readonly valueAt: number | undefined;
}

export function isNegativeNumber(text: string): boolean {
  return /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
}

/** Whether a word starts with a dash. Every typographic one lies at U+2010 or above. */
export function mayBeOption(text: string): boolean {
  const code = text.charCodeAt(0);
  return code === 0x2d || code >= 0x2010;
}

/** Reads a word as one or more options. Gives `false` if it is no such word. */
export function readOption(scan: Scan, word: Arg, text: string): boolean {
  if (!mayBeOption(text) && !scan.input.program.config.extraPrefixes) return false;
  const name = nameOf(text);
  const mention = { word, text, name, valueAt: name === text ? undefined : name.length + 1 };
  if (use(scan, scan.position.names.get(name), mention, false)) return true;
  if (!readsAsOptions(scan, text)) return readUnknown(scan, mention);
  if (scan.position.names.has(`-${name}`)) warn(scan, oneDash(name));
  readGroup(scan, word, text);
  return true;
}

/** Reads a word that is not wholly valid options: as a mistake, unless it is a negative number or has no dash. */
function readUnknown(scan: Scan, mention: Mention): boolean {
  const { word, text, name } = mention;
  if (isNegativeNumber(text) && !hasDigitOption(scan)) return false;
  if (use(scan, misdashed(scan, name), mention, true)) return true;
  if (text[0] !== "-" || text === "-") return false;

  if (text[1] === "-") {
    const joined = reportJoined(scan, text, name);
    if (joined) return use(scan, joined.slot, { ...mention, valueAt: joined.valueAt }, true);
    const near = fuzzyLong(scan, name);
    if (near) return use(scan, scan.position.names.get(near), { ...mention, name: near }, false);
    if (!use(scan, guessLong(scan, name === "--" ? text : name), mention, true) && name === text) {
      scan.position.unknownAt = scan.position.at;
    }
  } else if (!use(scan, guessLong(scan, name), mention, true)) {
    readGroup(scan, word, text);
  }
  return true;
}

/** Whether the whole of a word is options that are valid here. */
export function readsAsOptions(scan: Scan, text: string): boolean {
  const dashed = text[0] === "-" && text !== "-";
  if ((dashed || scan.input.program.config.extraPrefixes) && scan.position.names.has(nameOf(text))) return true;
  if (!dashed) return false;
  for (const letter of text.slice(1)) {
    if (letter === "=") return text[1] !== "=";
    const slot = scan.position.names.get(`-${letter}`);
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
  for (let digit = 0; digit < 10; digit++) if (scan.position.names.has(`-${digit}`)) return true;
  return false;
}

/** Reads `-abc`. Only the first unknown letter is reported, since the rest may be its value. */
function readGroup(scan: Scan, word: Arg, text: string): void {
  let end = 1;
  let guessed = false;
  for (const letter of text.slice(1)) {
    const name = `-${letter}`;
    end += letter.length;
    let slot = scan.position.names.get(name);
    if (!slot && !guessed) {
      guessed = true;
      slot = guessShort(scan, name);
    }
    const takesRest = slot?.field.config.kind === "option" && end < text.length;
    const valueAt = text[end] === "=" ? end + 1 : takesRest ? end : undefined;
    if (!use(scan, slot, { word, text, name, valueAt }, guessed) && end === text.length)
      scan.position.unknownAt = scan.position.at;
    if (valueAt !== undefined) return;
  }
}

/** Records one use of an option, if there is one. A guess has had its mistake, and causes no second. */
function use(scan: Scan, slot: Slot<OptionConfig> | undefined, mention: Mention, guessed: boolean): boolean {
  if (!slot) return false;
  const option = slot.field.config;
  const { word, text, name, valueAt } = mention;
  touch(scan, slot);
  if (slot.uses === 2 && !guessed && option.plurality !== "many" && !option.repeat && !option.negatable) {
    fail(scan, { kind: "OptionCanOnlyBeSetOnce", option });
  }
  if (option.kind !== "option") {
    if (valueAt === undefined) give(slot, isNegation(option, name) ? "0" : "1", scan.position.at);
    else if (!guessed) fail(scan, { kind: "OptionDoesNotExpectValue", option });
  } else if (valueAt !== undefined) give(slot, tail(word, text, valueAt), scan.position.at);
  else if (option.implicitText !== undefined) {
    give(slot, undefined, scan.position.at);
    scan.position.bare = { option, at: scan.position.at };
  } else scan.position.awaiting = { slot, guessed };
  return true;
}
