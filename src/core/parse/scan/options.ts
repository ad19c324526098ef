import type { Arg } from "../../model/arg.js";
import { isNegation } from "../../model/names.js";
import { oneDash } from "../../text/phrases/usage.js";
import { collect, type Scan, warn } from "../state.js";
import { enterDefault, unknownSlot } from "./frames.js";
import {
  completions,
  fuzzyLong,
  guessLong,
  guessOneDash,
  guessShort,
  misdashed,
  reportAmbiguous,
  reportJoined,
} from "./guess.js";
import { type Mention, use } from "./uses.js";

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
  const { names, unusualNames, at } = scan.position;
  const dashless = at === 0 && scan.input.program.config.dashless && text !== "" && !mayBeOption(text);
  if (!mayBeOption(text) && !unusualNames && !dashless) return false;
  const name = nameOf(text);
  const mention = { word, text, name, valueAt: name === text ? undefined : name.length + 1 };
  if (use(scan, names.get(name), mention, false)) return true;
  if (dashless) readGroup(scan, word, text, false);
  else if (!isGroup(scan, text)) return readUnknown(scan, mention);
  else if (!unusualNames || !use(scan, guessOneDash(scan, name), mention, true)) {
    if (names.has(`-${name}`)) warn(scan, oneDash(name));
    readGroup(scan, word, text, true);
  }
  return true;
}

/** Reads a word that names no option exactly: as a mistake, unless it may stand for one or is no option at all. */
function readUnknown(scan: Scan, mention: Mention): boolean {
  const { word, text, name } = mention;
  if (isNegativeNumber(text) && !hasDigitOption(scan)) return false;
  if (use(scan, misdashed(scan, name), mention, true)) return true;
  if (text[0] !== "-" || text === "-") return false;
  return passOn(scan, word) || readNearMiss(scan, mention);
}

/** Reads a dashed word that is abbreviated, misspelt or wrong. */
export function readNearMiss(scan: Scan, mention: Mention): boolean {
  const { word, text, name } = mention;
  if (text[1] !== "-") {
    if (!use(scan, guessLong(scan, name), mention, true)) readGroup(scan, word, text, true);
    return true;
  }

  const meant = abbreviated(scan, name);
  const joined = meant.length === 0 && reportJoined(scan, text, name);
  if (joined) return use(scan, joined.slot, { ...mention, valueAt: joined.valueAt }, true);
  const near = meant.length > 1 ? undefined : (meant[0] ?? fuzzyLong(scan, name));
  if (near && meant[0]) scan.position.abbreviated = (scan.position.abbreviated ?? new Map()).set(name, near);
  if (near) return use(scan, scan.position.names.get(near), { ...mention, name: near }, false);
  const guess = meant.length > 1 ? reportAmbiguous(scan, name, meant) : guessLong(scan, name === "--" ? text : name);
  if (!use(scan, guess, mention, true) && name === text) scan.position.unknownAt = scan.position.at;
  return true;
}

/** Gives an unknown option's word to `Opt.unknown`. If only the default subcommand has one, that is entered. */
function passOn(scan: Scan, word: Arg): boolean {
  let waiting = scan.position.frame.standby;
  while (waiting && !waiting.command.unknown) waiting = waiting.standby;
  while (waiting && !unknownSlot(scan)) enterDefault(scan);
  const slot = unknownSlot(scan);
  if (slot) collect(scan, slot, word);
  return slot !== undefined;
}

/** One spelling for each different thing that a long name may be short for. */
function abbreviated(scan: Scan, name: string): string[] {
  if (!scan.input.program.config.abbreviations || name.length < 3) return [];
  const meaning = (spelling: string): unknown => {
    const slot = scan.position.names.get(spelling);
    return slot && isNegation(slot.field.config, spelling) ? slot.field : slot;
  };
  return [
    ...new Map(
      completions(scan, name)
        .toReversed()
        .map((each) => [meaning(each), each]),
    ).values(),
  ].reverse();
}

/** Whether the whole of a word is options that are valid here. */
export function readsAsOptions(scan: Scan, text: string): boolean {
  if (text[0] !== "-" && !scan.position.unusualNames) return false;
  const name = nameOf(text);
  return scan.position.names.has(name) || isGroup(scan, text) || abbreviated(scan, name).length === 1;
}

function isGroup(scan: Scan, text: string): boolean {
  if (text[0] !== "-" || text === "-") return false;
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

/**
 * Reads `-abc`, or `abc`, in which no value is attached. Only the first unknown letter is reported, since the rest may
 * be its value.
 */
function readGroup(scan: Scan, word: Arg, text: string, dashed: boolean): void {
  let end = dashed ? 1 : 0;
  let guessed = false;
  for (const letter of text.slice(end)) {
    const name = `-${letter}`;
    end += letter.length;
    let slot = scan.position.names.get(name);
    if (!slot && !guessed) {
      guessed = true;
      slot = guessShort(scan, name);
    }
    const takesRest = slot?.field.config.kind === "option" && end < text.length;
    const valueAt = !dashed ? undefined : text[end] === "=" ? end + 1 : takesRest ? end : undefined;
    const known = use(scan, slot, { word, text, name, valueAt }, guessed);
    if (!known && end === text.length) scan.position.unknownAt = scan.position.at;
    if (valueAt !== undefined) return;
  }
}
