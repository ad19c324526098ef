import { err, ok, type Result } from "../model/result.js";
import type { ValueParser } from "../model/value-parser.js";
import { ambiguousSize, notADuration, notASize, notWhole, tooLarge } from "../text/phrases/values.js";
import { fromText } from "./text.js";

const AMOUNT = "(\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})";

/** A decimal amount times a unit, worked out exactly, so that `1.1s` is 1100. */
function scale(amount: string, unit: number): { rounded: number; exact: boolean } {
  const [whole, fraction = ""] = amount.split(".");
  const product = BigInt(whole + fraction) * BigInt(unit);
  const divisor = 10n ** BigInt(fraction.length);
  return { rounded: Number((product * 2n + divisor) / (divisor * 2n)), exact: product % divisor === 0n };
}

const TIME_UNITS = [
  ["w", 604_800_000, "(?:wk|week)s?"],
  ["d", 86_400_000, "days?"],
  ["h", 3_600_000, "(?:hr|hour)s?"],
  ["m", 60_000, "min(?:ute)?s?"],
  ["s", 1000, "sec(?:ond)?s?"],
  ["ms", 1, "m(?:illi)?sec(?:ond)?s?"],
] as const;

export function readDuration(raw: string): Result<number, string> {
  const text = raw.trim();
  if (text === "0") return ok(0);
  const amounts =
    text &&
    new RegExp(`^${TIME_UNITS.map(([unit, , names]) => `(?:${AMOUNT} ?(?:${unit}|${names}) ?)?`).join("")}$`).exec(
      text,
    );
  if (!amounts) return err(notADuration());
  const parts = TIME_UNITS.map(([, size], position) => scale(amounts[position + 1] ?? "0", size));
  if (parts.some((part) => !part.exact)) return err(notWhole("milliseconds"));
  const total = parts.reduce((sum, part) => sum + part.rounded, 0);
  return Number.isSafeInteger(total) ? ok(total) : err(tooLarge());
}

export const duration: ValueParser<number> = {
  type: "duration",
  parse: /* @__PURE__ */ fromText(readDuration),
  format(value) {
    let left = value;
    const parts = TIME_UNITS.slice(1).map(([unit, size]) => {
      const amount = size === 1 ? left : Math.trunc(left / size);
      left -= amount * size;
      return amount === 0 ? "" : amount + unit;
    });
    return parts.join("") || "0s";
  },
};

const PREFIXES = "KMGTP";

export function readByteSize(text: string): Result<number, string> {
  const [, amount, prefix, binary, b] =
    new RegExp(`^${AMOUNT} ?(?:([${PREFIXES}])(i)?)?(b)?$`, "i").exec(text.trim()) ?? [];
  if (!amount) return err(notASize());
  if (prefix && !binary && !b) return err(ambiguousSize(prefix.toUpperCase()));
  const power = prefix ? PREFIXES.indexOf(prefix.toUpperCase()) + 1 : 0;
  const { rounded, exact } = scale(amount, (binary ? 1024 : 1000) ** power);
  if (!prefix && !exact) return err(notWhole("bytes"));
  return Number.isSafeInteger(rounded) ? ok(rounded) : err(tooLarge());
}

export const byteSize: ValueParser<number> = {
  type: "size",
  parse: /* @__PURE__ */ fromText(readByteSize),
  format(value) {
    for (let power = PREFIXES.length; power > 0 && value > 0; power--) {
      if (value % 1024 ** power === 0) return `${value / 1024 ** power}${PREFIXES[power - 1]}iB`;
      if (value % 1000 ** power === 0) return `${value / 1000 ** power}${"kMGTP"[power - 1]}B`;
    }
    return `${value}B`;
  },
};
