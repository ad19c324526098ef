import { toDecimal } from "../model/casts.js";
import type { AcceptsConfig } from "../model/config.js";
import { err, ok, type Result } from "../model/result.js";
import { bound, type SchemaParser } from "../model/traits.js";
import type { ValueParser } from "../model/value-parser.js";
import { notANumber, outOfRange, tooSmall } from "../text/phrases/values.js";
import { fromText } from "./text.js";

function numeric<T>(accepts: AcceptsConfig, parse: (text: string) => Result<T, string>): SchemaParser<T> {
  return { type: "num", "~own": { accepts }, parse: fromText((text) => parse(text.trim())), format: String };
}

/** Whole numbers from `min` to `max`, read exactly and then given the type of `convert`. */
export function integer<T>(
  min: number | bigint,
  max: number | bigint,
  convert: (value: number | bigint) => T,
): ValueParser<T> {
  return numeric({ kind: "int", min: bound(min), max: bound(max) }, (text) => {
    // Nearly every number is written as JavaScript would write it, which needs no pattern.
    const usual = Number(text);
    const value = Number.isSafeInteger(usual) && `${usual}` === text ? usual : anyInteger(text);
    if (value === undefined) return err(notANumber(text, "integer"));
    return value < min || value > max ? err(outOfRange(min, max)) : ok(convert(value));
  });
}

function anyInteger(text: string): bigint | undefined {
  const [, sign, prefix = "", digits] = /^([+-]?)(0[xob])?([\da-f][\da-f_]*)$/i.exec(text) ?? [];
  const stray = { "": /[a-f]/i, "0x": /^$/, "0o": /[^0-7_]/, "0b": /[^01_]/ }[prefix.toLowerCase()];
  if (!digits || stray?.test(digits) || digits.includes("__") || digits.endsWith("_")) return undefined;
  // No kind has 130 significant digits, and BigInt is slower than linear.
  const magnitude = BigInt(`${prefix}0${digits.replaceAll("_", "").replace(/^0+/, "").slice(0, 130)}`);
  return sign === "-" ? -magnitude : magnitude;
}

/** Finite numbers, rounded by `round`, whose largest magnitude is `max`. */
export function float(kind: string, round: (value: number) => number, max: number): ValueParser<number> {
  return numeric({ kind }, (text) => {
    const exact = Number(text);
    const usual = Number.isFinite(exact) && `${exact}` === text;
    if (!usual && !/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return err(notANumber(text, "float"));
    const value = round(exact);
    if (!Number.isFinite(value)) return err(outOfRange(-max, max));
    return value === 0 && /^[^e]*[1-9]/i.test(text) ? err(tooSmall()) : ok(value);
  });
}

export const dec: ValueParser<`${number}`> = numeric({ kind: "dec" }, (text) => {
  const [, sign, whole = "", fraction = ""] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (!whole && !fraction) return err(notANumber(text, "decimal"));
  const decimals = /^\d*[1-9]/.exec(fraction);
  const magnitude = (whole.replace(/^0+/, "") || "0") + (decimals ? `.${decimals[0]}` : "");
  // The compiler cannot see that these digits spell a number.
  return ok(toDecimal(sign === "-" && magnitude !== "0" ? `-${magnitude}` : magnitude));
});

/** Whether a float holds every digit of a literal. */
export function isExact(literal: string): boolean {
  const text = literal.replaceAll("_", "");
  const value = Number(text);
  if (/^[+-]?\d+$|^0[xob]/i.test(text)) return Number.isSafeInteger(value);
  const digits = (number: string): string => /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ""))?.[0] ?? "";
  return Number.isFinite(value) && digits(text) === digits(String(value));
}
