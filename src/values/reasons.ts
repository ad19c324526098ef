// Why a value was refused. Each completes "The value is invalid: ..." and never repeats the value.
import { listOf } from "../text/list.js";

export const NOT_TEXT = "it is not valid UTF-8";
export const TOO_SMALL = "it is so close to zero that it would be read as 0";
export const NEEDS_ASYNC = "its parser is asynchronous, so the program must call Cli.parseAsync or Cli.run";
export const NOT_A_RESULT = "its parser returned neither Result.ok nor Result.err";

export const outOfRange = (min: unknown, max: unknown): string => `it must be between ${min} and ${max}`;

export const notAChoice = (choices: readonly string[]): string => `expected ${listOf(choices, "or")}`;

const NUMBER_FORMS = {
  integer: "a whole number, such as 42",
  float: "a finite number, such as 1.5",
  decimal: "a plain decimal number, such as 12.5",
};

export function notANumber(text: string, form: keyof typeof NUMBER_FORMS): string {
  const expected = `expected ${NUMBER_FORMS[form]}`;
  if (text === "") return `it is empty; ${expected}`;
  return /\d,\d/.test(text) ? `${expected}, without commas` : expected;
}
