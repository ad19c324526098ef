// Why a value was refused. Each completes "The value is invalid: ..." and never repeats the value.
import { legible } from "../escape.js";
import { listOf } from "../list.js";
import { say } from "../voice.js";

export const notText = (): string => say("value.notUtf8", "it is not valid UTF-8");
export const tooSmall = (): string => say("value.tooCloseToZero", "it is so close to zero that it would be read as 0");
export const NEEDS_ASYNC = "its parser is asynchronous, so the program must call Cli.parseAsync or Cli.run";
export const NOT_A_RESULT = "its parser returned neither Result.ok nor Result.err";

export const outOfRange = (min: unknown, max: unknown): string =>
  say("value.outOfRange", "it must be between {min} and {max}", { min, max });

/** Whether a reason is that one, whatever its bounds. */
export function isOutOfRange(reason: string): boolean {
  const pieces = outOfRange("\0", "\0").split("\0");
  return pieces.every((piece) => reason.includes(piece)) && reason.startsWith(pieces[0] ?? "");
}

export const notAChoice = (choices: readonly string[]): string =>
  say("value.notAChoice", "expected {choices}", { choices: listOf(choices.map(legible), "or") });

export function notANumber(text: string, form: "integer" | "float" | "decimal"): string {
  const reason =
    form === "integer"
      ? say("value.notAnInteger", "expected a whole number, such as 42")
      : form === "float"
        ? say("value.notAFloat", "expected a finite number, such as 1.5")
        : say("value.notADecimal", "expected a plain decimal number, such as 12.5");
  if (text === "") return say("value.emptyNumber", "it is empty; {reason}", { reason });
  if (/[^ -~]/.test(text))
    return say("value.nonAsciiDigits", "{reason}, with plain ASCII digits and signs", { reason });
  return /\d,\d/.test(text) ? say("value.commaInNumber", "{reason}, without commas", { reason }) : reason;
}

export const notABool = (): string => say("value.notABool", "expected 1, true, yes or on, or 0, false, no or off");
export const notACount = (): string => say("value.notACount", "expected a count, such as 2");
export const notAUrl = (): string =>
  say(
    "value.notAUrl",
    "expected a URL with its scheme and with special characters percent-encoded, such as https://example.com",
  );
export const notADate = (): string =>
  say("value.notADate", "expected an ISO 8601 date, such as 2030-01-31 or 2030-01-31T09:30:00Z");
export const notATime = (): string => say("value.notATime", "expected a time from 00:00 to 23:59:59, such as 09:30");
export const noSuchDate = (): string => say("value.noSuchDate", "the calendar has no such day or time");
export const noSuchLocalTime = (): string =>
  say("value.noSuchLocalTime", "the clocks skip that time in this time zone");
export const notADuration = (): string =>
  say("value.notADuration", "expected a duration with units (w, d, h, m, s, ms), largest first, such as 1h30m");
export const notASize = (): string =>
  say("value.notASize", "expected a size in B, kB, MB, GB, TB, PB, KiB, MiB, GiB, TiB or PiB, such as 10MiB");
export const notARange = (): string =>
  say("value.notARange", "expected two whole numbers around two dots, such as 1..5");
export const backwardRange = (): string => say("value.backwardRange", "its start is above its end");
export const notKeyValue = (): string =>
  say("value.notKeyValue", "expected a key, an equals sign and a value, such as name=Ada");
export const tooLarge = (): string => say("value.tooLarge", "it is too large");
export const lossyNumber = (): string =>
  say("value.lossyNumber", "it holds a number that cannot be read exactly; put that number in quotes");
export const tooManyDigits = (): string => say("value.tooManyDigits", "it has more digits than a number can hold");
export const schemaDefault = (): string => say("origin.schemaDefault", "the default of its schema");
export const withheld = (): string =>
  say("value.refusedSecret", "it was refused, and the reason would show the secret");

export const notWords = (count: number): string =>
  say("value.wrongWordCount", { one: "expected {count} word", other: "expected {count} words" }, { count });

export const notWhole = (unit: "milliseconds" | "bytes"): string =>
  unit === "bytes"
    ? say("value.partOfByte", "it is not a whole number of bytes")
    : say("value.partOfMillisecond", "it is not a whole number of milliseconds");

export const ambiguousSize = (letter: string): string =>
  say(
    "value.ambiguousSize",
    "its unit is ambiguous; write {letter}B for powers of 1000, or {letter}iB for powers of 1024",
    { letter },
  );

export const notJson = (detail: string): string => say("value.notJson", "it is not JSON ({detail})", { detail });

export const noMatch = (pattern: RegExp): string => say("value.noMatch", "it must match {pattern}", { pattern });

export const neither = (first: string, second: string): string =>
  first === second ? first : say("value.alternativeReasons", "{first}; or {second}", { first, second });
