import { err, ok } from "../model/result.js";
import type { ValueParser } from "../model/value-parser.js";
import { notABool, notACount } from "../text/phrases/values.js";
import { fromText } from "./text.js";

export function truth(text: string): boolean | undefined {
  if (text === "1" || /^\s*(1|true|yes|on)\s*$/i.test(text)) return true;
  return /^\s*(0|false|no|off)\s*$/i.test(text) ? false : undefined;
}

export const bool: ValueParser<boolean> = {
  type: "bool",
  parse: fromText((text) => {
    const value = truth(text);
    return value === undefined ? err(notABool()) : ok(value);
  }),
  format: String,
};

/** What one source adds to a counted flag. */
export const tally: ValueParser<number> = {
  type: "num",
  parse: fromText((text) => {
    const value = truth(text) ?? /^\s*(\d{1,9})\s*$/.exec(text)?.[1];
    return value === undefined ? err(notACount()) : ok(Number(value));
  }),
};
