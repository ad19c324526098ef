// Why a value was refused. Each completes "The value is invalid: ..." and never repeats the value.
import { legible } from "../escape.js";
import { listOf } from "../list.js";

export const NOT_TEXT = "it is not valid UTF-8";
export const TOO_SMALL = "it is so close to zero that it would be read as 0";
export const NEEDS_ASYNC = "its parser is asynchronous, so the program must call Cli.parseAsync or Cli.run";
export const NOT_A_RESULT = "its parser returned neither Result.ok nor Result.err";

export const OUT_OF_RANGE = "it must be between";
export const outOfRange = (min: unknown, max: unknown): string => `${OUT_OF_RANGE} ${min} and ${max}`;

export const notAChoice = (choices: readonly string[]): string => `expected ${listOf(choices.map(legible), "or")}`;

const NUMBER_FORMS = {
  integer: "a whole number, such as 42",
  float: "a finite number, such as 1.5",
  decimal: "a plain decimal number, such as 12.5",
};

export function notANumber(text: string, form: keyof typeof NUMBER_FORMS): string {
  const expected = `expected ${NUMBER_FORMS[form]}`;
  if (text === "") return `it is empty; ${expected}`;
  if (/[^ -~]/.test(text)) return `${expected}, with plain ASCII digits and signs`;
  return /\d,\d/.test(text) ? `${expected}, without commas` : expected;
}

export const NOT_A_BOOL = "expected 1, true, yes or on, or 0, false, no or off";
export const NOT_A_COUNT = "expected a count, such as 2";
export const NOT_A_URL =
  "expected a URL with its scheme and with special characters percent-encoded, such as https://example.com";
export const NOT_A_DATE = "expected an ISO 8601 date, such as 2030-01-31 or 2030-01-31T09:30:00Z";
export const NOT_A_TIME = "expected a time from 00:00 to 23:59:59, such as 09:30";
export const NO_SUCH_DATE = "the calendar has no such day or time";
export const NO_SUCH_LOCAL_TIME = "the clocks skip that time in this time zone";
export const NOT_A_DURATION = "expected a duration with units (w, d, h, m, s, ms), largest first, such as 1h30m";
export const NOT_A_SIZE = "expected a size in B, kB, MB, GB, TB, PB, KiB, MiB, GiB, TiB or PiB, such as 10MiB";
export const NOT_A_RANGE = "expected two whole numbers around two dots, such as 1..5";
export const BACKWARD_RANGE = "its start is above its end";
export const NOT_KEY_VALUE = "expected a key, an equals sign and a value, such as name=Ada";
export const TOO_LARGE = "it is too large";
export const LOSSY_NUMBER = "it holds a number that cannot be read exactly; put that number in quotes";
export const TOO_MANY_DIGITS = "it has more digits than a number can hold";
export const SCHEMA_DEFAULT = "the default of its schema";
export const WITHHELD = "it was refused, and the reason would show the secret";

export const notWords = (count: number): string => `expected ${count} ${count === 1 ? "word" : "words"}`;

export const notWhole = (unit: string): string => `it is not a whole number of ${unit}`;

export const ambiguousSize = (letter: string): string =>
  `its unit is ambiguous; write ${letter}B for powers of 1000, or ${letter}iB for powers of 1024`;

export const notJson = (detail: string): string => `it is not JSON (${detail})`;

export const noMatch = (pattern: RegExp): string => `it must match ${pattern}`;

export const neither = (first: string, second: string): string => (first === second ? first : `${first}; or ${second}`);
