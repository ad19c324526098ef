import { type Arg, fromBytes, toBytes } from "../model/arg.js";
import type { Source } from "../model/builder.js";
import { own } from "../model/traits.js";
import type { Slot } from "./state.js";

/** Gives a field words from another source, unless a higher one has already given some. */
export function fill(slot: Slot, source: Source, origin: string, words: Arg[] | false): void {
  if (slot.uses > 0 || slot.dormant) return;
  Object.assign(slot, { uses: 1, source, origin, words: words || [] }, !words && { emptied: true });
  separate(slot);
}

/** Gives a field the text of a variable. An empty one counts as unset. */
export function fillFromText(slot: Slot, origin: string, text: string | undefined): void {
  if (text) fill(slot, "env", origin, own(slot.field.parser).tuple ? text.trim().split(/\s+/) : [text]);
}

/** The first of the sources, in the order in which they win, that has given one of the fields. */
export function highestSource(slots: readonly Slot[]): Source | undefined {
  return (["args", "env", "config"] as const).find((source) => slots.some((slot) => slot.source === source));
}

/** Splits each word at the field's separator, if it has one. The pieces keep their word's place. */
export function separate(slot: Slot): void {
  const { words, places } = slot;
  const { separator } = slot.field.config;
  if (!separator) return;
  slot.words = [];
  slot.places = [];
  words.forEach((word, position) => {
    for (const piece of word === undefined ? [word] : split(word, separator)) {
      slot.words.push(piece);
      const place = places[position];
      if (place !== undefined) slot.places.push(place);
    }
  });
}

function split(word: Arg, separator: string): Arg[] {
  if (typeof word === "string") return word.split(separator);
  const asCharacters = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return asCharacters(word)
    .split(asCharacters(toBytes(separator)))
    .map((piece) => Uint8Array.from(piece, (character) => character.charCodeAt(0)))
    .map(fromBytes);
}
