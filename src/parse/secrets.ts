import { type Arg, display } from "../model/arg.js";
import type { CommandConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import { isOption } from "../model/names.js";
import { suggest } from "../text/distance.js";
import { MASK } from "../text/escape.js";
import { frames } from "./frames.js";
import { MAX_ERRORS, type Scan, type Slot } from "./state.js";

/** Whether a text holds a secret, or four characters in a row of it, in any case. */
export function reveals(text: string, secret: string): boolean {
  const [lowerText, lowerSecret] = [text.toLowerCase(), secret.trim().toLowerCase()];
  const size = Math.min(4, lowerSecret.length);
  const pieces = new Set<string>();
  for (let start = 0; start + size <= lowerText.length; start++) pieces.add(lowerText.slice(start, start + size));
  for (let start = 0; size > 0 && start + size <= lowerSecret.length; start++) {
    if (pieces.has(lowerSecret.slice(start, start + size))) return true;
  }
  return false;
}

export function secretSlots(scan: Scan): Slot[] {
  const all: Slot[] = [...scan.position.names.values(), ...(scan.found.strays?.values() ?? [])];
  for (const frame of frames(scan)) all.push(...frame.slots.values());
  const secret = [...new Set(all)].filter((slot) => slot.field.config.secret);
  return secret.flatMap((slot) => slot.each ?? slot).concat(scan.found.dropped);
}

/** The positions of unexpected words right after a secret option, which may be its value or more of it. */
function spills(scan: Scan): Set<number> {
  const options = secretSlots(scan).filter(({ field }) => isOption(field.config));
  const secret = new Set(options.flatMap((slot) => slot.places));
  const found = new Set<number>();
  for (const error of scan.found.errors) {
    const { kind, index = -1 } = error;
    if (kind === "NoValueProvidedForOption" && error.option.secret) found.add(index + 1);
    const unexpected = kind === "ExtraParamProvided" || (kind === "UnrecognizedSubcommand" && !error.suggestion);
    if (unexpected && (secret.has(index - 1) || found.has(index - 1))) found.add(index);
  }
  return found;
}

/** The scan's errors, without the words that may be part of a secret. */
export function discreetErrors(scan: Scan): ArgExtractErr[] {
  const hidden = spills(scan);
  const secret = new Set(secretSlots(scan).flatMap((slot) => slot.places));
  return scan.found.errors.map((error) => {
    const { kind, index = -1 } = error;
    const beforeSecret = hidden.has(index + 1) || secret.has(index + 1);
    if (kind === "NoValueProvidedForOption" && beforeSecret) return { ...error, next: undefined };
    if (kind === "ExtraParamProvided" && hidden.has(index)) return { ...error, value: MASK };
    if ("value" in error && error.value) return { ...error, value: hideAttached(scan, error.value) };
    return kind === "UnrecognizedSubcommand" && hidden.has(index) ? { ...error, name: MASK } : error;
  });
}

/** Gives a function that shows the word at a position, without anything that is or may be a secret. */
export function masker(scan: Scan): (word: Arg, at: number) => string {
  if (!hasSecret(scan.input.program.config)) return display;
  // For each position, the functions that say how much of its word can be shown.
  const limits = new Map<number, ((text: string) => number)[]>();
  const limit = (at: number, size: (text: string) => number): unknown =>
    limits.set(at, [...(limits.get(at) ?? []), size]);
  for (const error of scan.found.errors) {
    // The value of an unknown option may have been meant for a secret one.
    if (error.kind !== "UnrecognizedLongArg" && error.kind !== "UnrecognizedShortArg") continue;
    if (error.suggestion || error.belongsTo || error.before) continue;
    const { index = 0, name } = error;
    limit(index, (text) => text.indexOf(name.slice(1), 1) + name.length - 1);
    limit(index + 1, (text) => (scan.position.names.has(text) ? text.length : 0));
  }
  for (const at of spills(scan)) limit(at, () => 0);
  for (const { words, places, field } of secretSlots(scan)) {
    const gap = field.config.separator?.length ?? 0;
    const sizes = new Map<number, number>();
    places.forEach((place, position) => {
      sizes.set(place, (sizes.get(place) ?? -gap) + gap + display(words[position] ?? "").length);
    });
    for (const [place, size] of sizes) limit(place, (text) => text.length - size);
  }
  // Once diagnosis has stopped, any word may be one.
  const blindAfter = scan.position.lostAt ?? scan.found.errors[MAX_ERRORS - 1]?.index ?? Number.POSITIVE_INFINITY;
  return (word, at) => {
    const text = display(word);
    const size = Math.min(at > blindAfter ? 0 : text.length, ...(limits.get(at) ?? []).map((size) => size(text)));
    return size < text.length
      ? text.slice(0, text[size] === "=" && size > 0 ? size + 1 : size) + MASK
      : hideAttached(scan, text);
  };
}

/** `--token=x`, or a near miss of it, holds a secret even where it was read as a value or a parameter. */
function hideAttached(scan: Scan, text: string): string {
  const [start, name = ""] = /^[-\u2010-\u2015]+([\w-]{2,60})=/.exec(text.slice(0, 70)) ?? [];
  const secrets = start
    ? [...scan.position.names.values()].flatMap(({ field: { config } }) => (config.secret && config.long) || [])
    : [];
  return start && suggest(name, secrets) ? start + MASK : text;
}

function hasSecret({ options, parameters, rest, subcommands, lazy }: CommandConfig): boolean {
  // What has not been built may have one.
  if (lazy) return true;
  return [...options, ...parameters, rest].some((field) => field?.secret) || subcommands.some(hasSecret);
}
