import { display } from "../model/arg.js";
import { isOption, label } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";
import { type Answer, isDeferred, type Own, own, type SchemaParser, traitsOf } from "../model/traits.js";
import { attempt, guarded } from "../model/value-parser.js";
import { suggest } from "../text/distance.js";
import { wrongCount, wrongSize } from "../text/phrases/usage.js";
import { NEEDS_ASYNC, schemaDefault, withheld } from "../text/phrases/values.js";
import { reveals } from "../text/reasons.js";
import { inThisVoice } from "../text/voice.js";
import { separate } from "./fill.js";
import { isOff, MAX_ERRORS, type Scan, type Slot } from "./state.js";

/** Runs a field's parser on each of its words. Answers that come later join `pending`, if the caller can wait. */
export function convert(scan: Scan, slot: Slot, pending: Promise<void>[] | undefined): void {
  const { config, parser, verbatim } = slot.field;
  // Words that stand in no line come as their source has split them.
  const inLine = slot.places.length > 0;
  if (inLine) separate(slot);
  const { words } = slot;
  const isText = (word: unknown): boolean => typeof word === "string" && word.isWellFormed();
  const asTheyAre = verbatim && (inLine ? slot.places.every((_, at) => isText(words[at])) : words.every(isText));
  slot.values = asTheyAre ? words : words.slice();
  const { tuple } = own(parser);
  if (tuple) parseTuples(scan, slot, tuple, pending);
  else if (!asTheyAre) parseEach(scan, slot, pending);
  if ((config.min !== undefined || config.max !== undefined) && !isOff(slot)) checkCount(scan, slot);
}

function checkCount(scan: Scan, slot: Slot): void {
  const { config, parser } = slot.field;
  const size = own(parser).tuple?.parts.length ?? 1;
  const count = Math.ceil(slot.words.length / size);
  const { min = 0, max = count } = config;
  // A use without its value has been reported, and may have been the one that was needed.
  const complete = slot.source !== "args" || slot.emptied || count >= slot.uses;
  if (count > max || (count < min && complete)) {
    const reason = wrongCount(label(config), count, config.min, config.max);
    scan.found.errors.push({
      kind: "RuleBroken",
      reason,
      index: slot.places[max * size] ?? slot.at,
      origin: slot.origin,
    });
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
    whenAnswered(answer, pending, (result) => settle(position, result));
  }
}

/** Calls `settle` now, or when the answer comes if the caller can wait. */
function whenAnswered(
  answer: Answer,
  pending: Promise<void>[] | undefined,
  settle: (result: Result<unknown, string>) => void,
): void {
  if (!(answer instanceof Promise)) settle(answer);
  else if (pending) pending.push(answer.then(inThisVoice(settle)));
  else settle(err(NEEDS_ASYNC));
}

/** Each word goes to its own parser, so that a mistake points at it. A value is made when all of its words are right. */
export function parseTuples(
  scan: Scan,
  slot: Slot,
  { parts, join }: NonNullable<Own<unknown>["tuple"]>,
  pending: Promise<void>[] | undefined,
): void {
  const { words, field, source } = slot;
  const size = parts.length;
  const whole = field.config.plurality === "many" ? words.length % size === 0 : words.length === size;
  slot.values = [];
  // On the line, the scanner has reported the words that are missing.
  if (source !== "args" && !whole) {
    slot.words = [words.map((word = "") => display(word)).join(" ")];
    refuse(scan, slot, 0, wrongSize(size));
  }
  const enough = slot.failed ? 0 : scan.found.errors.length + MAX_ERRORS;
  for (let start = 0; start < words.length && scan.found.errors.length < enough; start += size) {
    const values: unknown[] = [];
    let left = size;
    parts.forEach((part, offset) => {
      whenAnswered(attempt(part, words[start + offset] ?? ""), pending, (result) => {
        values[offset] = result.ok ? result.value : refuse(scan, slot, start + offset, String(result.error), part);
        if (!result.ok || --left > 0) return;
        whenAnswered(
          guarded(() => ok(join(values))),
          pending,
          (joined) => {
            slot.values[start / size] = joined.ok ? joined.value : refuse(scan, slot, start, joined.error);
          },
        );
      });
    });
  }
}

/** Gives a field that no source has filled the default of its schema, which may come later or be refused. */
export function takeSchemaDefault(scan: Scan, slot: Slot, pending: Promise<void>[] | undefined): void {
  const preset = isDeferred(slot.field.config, "required") && traitsOf(slot.field.parser).default;
  if (!preset) return;
  const settle = (result: Result<unknown, string>): void => {
    if (result.ok) slot.values = [result.value];
    else {
      Object.assign(slot, { origin: schemaDefault(), words: [preset.text ?? ""] });
      refuse(scan, slot, 0, String(result.error));
    }
  };
  whenAnswered(guarded(preset.value), pending, settle);
}

/** A schema may have been given a secret as a number, and then repeats it in another spelling: 42 for 0042. */
function leaks(reason: string, secret: string, { field }: Slot): boolean {
  const number = own(field.parser).traits && secret.trim() ? Number(secret) : Number.NaN;
  return reveals(reason, secret) || (!Number.isNaN(number) && reveals(reason, String(number)));
}

export function refuse(
  scan: Scan,
  slot: Slot,
  position: number,
  reason: string,
  part?: SchemaParser<unknown>,
): undefined {
  const { config } = slot.field;
  const { choices } = part ?? config;
  const value = display(slot.words[position] ?? "");
  const details =
    config.secret || slot.veiled
      ? { reason: leaks(reason, value, slot) ? withheld() : reason }
      : { reason, value, suggestion: choices && suggest(value, choices) };
  const place = { index: slot.places[position], origin: slot.origin };
  slot.failed = true;
  scan.found.errors.push(
    isOption(config)
      ? { kind: "InvalidOptionValue", option: config, ...details, ...place }
      : { kind: "InvalidParamValue", param: config, ...details, ...place },
  );
}
