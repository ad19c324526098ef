import { type Arg, display, fromBytes, toBytes } from "../model/arg.js";
import { isOption, label } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";
import { isDeferred, traitsOf } from "../model/traits.js";
import { attempt, guarded } from "../model/value-parser.js";
import { suggest } from "../text/distance.js";
import { wrongCount } from "../text/phrases/usage.js";
import { NEEDS_ASYNC, SCHEMA_DEFAULT, WITHHELD } from "../text/phrases/values.js";
import { reveals } from "./secrets.js";
import { MAX_ERRORS, type Scan, type Slot } from "./state.js";

/** Runs a field's parser on each of its words. Answers that come later join `pending`, if the caller can wait. */
export function convert(scan: Scan, slot: Slot, pending: Promise<void>[] | undefined): void {
  const { config, verbatim } = slot.field;
  if (config.separator) separate(slot, config.separator);
  const { words } = slot;
  const isText = (word: unknown): boolean => typeof word === "string" && word.isWellFormed();
  const asTheyAre =
    verbatim && (slot.source === "args" ? slot.places.every((_, at) => isText(words[at])) : words.every(isText));
  slot.values = asTheyAre ? words : words.slice();
  if (!asTheyAre) parseEach(scan, slot, pending);

  const { min = 0, max = words.length } = config;
  // A use without its value has been reported, and may have been the one that was needed.
  if (words.length > max || (words.length < min && words.length >= (slot.source === "args" ? slot.uses : 0))) {
    const reason = wrongCount(label(config), words.length, config.min, config.max);
    scan.found.errors.push({ kind: "RuleBroken", reason, index: slot.places[max] ?? slot.at, origin: slot.origin });
  }
}

function parseEach(scan: Scan, slot: Slot, pending: Promise<void>[] | undefined): void {
  const { field, words, values } = slot;
  const enough = scan.found.errors.length + MAX_ERRORS;
  const settle = (position: number, result: Result<unknown, string>): void => {
    values[position] = result.ok ? result.value : refuse(scan, slot, position, String(result.error));
  };
  for (let position = 0; position < words.length && scan.found.errors.length < enough; position++) {
    const word = words[position];
    const answer = word === undefined ? ok(field.implicit?.()) : attempt(field.parser, word);
    if (!(answer instanceof Promise)) settle(position, answer);
    else if (pending) pending.push(answer.then((result) => settle(position, result)));
    else settle(position, err(NEEDS_ASYNC));
  }
}

/** Gives a field that no source has filled the default of its schema, which may come later or be refused. */
export function takeSchemaDefault(scan: Scan, slot: Slot, pending: Promise<void>[] | undefined): void {
  const preset = isDeferred(slot.field.config, "required") && traitsOf(slot.field.parser).default;
  if (!preset) return;
  const settle = (result: Result<unknown, string>): void => {
    if (result.ok) slot.values = [result.value];
    else {
      Object.assign(slot, { origin: SCHEMA_DEFAULT, words: [preset.text ?? ""] });
      refuse(scan, slot, 0, String(result.error));
    }
  };
  const answer = guarded(preset.value);
  if (!(answer instanceof Promise)) settle(answer);
  else if (pending) pending.push(answer.then(settle));
  else settle(err(NEEDS_ASYNC));
}

/** A schema may have been given a secret as a number, and then repeats it in another spelling: 42 for 0042. */
function leaks(reason: string, secret: string, { field }: Slot): boolean {
  const number = field.parser.traits && secret.trim() ? Number(secret) : Number.NaN;
  return reveals(reason, secret) || (!Number.isNaN(number) && reveals(reason, String(number)));
}

function refuse(scan: Scan, slot: Slot, position: number, reason: string): undefined {
  const { config } = slot.field;
  const value = display(slot.words[position] ?? "");
  const details = config.secret
    ? { reason: leaks(reason, value, slot) ? WITHHELD : reason }
    : { reason, value, suggestion: config.choices && suggest(value, config.choices) };
  const place = { index: slot.places[position], origin: slot.origin };
  slot.failed = true;
  scan.found.errors.push(
    isOption(config)
      ? { kind: "InvalidOptionValue", option: config, ...details, ...place }
      : { kind: "InvalidParamValue", param: config, ...details, ...place },
  );
}

/** Splits each word at the separator. The pieces keep their word's place. */
function separate(slot: Slot, separator: string): void {
  const { words, places } = slot;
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
