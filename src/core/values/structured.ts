import { err, ok, type Result } from "../model/result.js";
import type { ValueParser } from "../model/value-parser.js";
import {
  backwardRange,
  lossyNumber,
  notARange,
  notAUrl,
  notJson,
  notKeyValue,
  tooLarge,
} from "../text/phrases/values.js";
import { fromText } from "./text.js";

export function readUrl(raw: string): Result<URL, string> {
  const text = raw.trim();
  // The URL parser would take the host of `localhost:3000` and the drive of `C:\a` for schemes, and drop line breaks.
  const misleading = /\s|^(?!tel:|sms:)[\w.-]+:\d+(?:[/?#]|$)|^\w:/i.test(text);
  return !misleading && URL.canParse(text) ? ok(new URL(text)) : err(notAUrl());
}

export const url: ValueParser<URL> = {
  type: "url",
  parse: /* @__PURE__ */ fromText(readUrl),
  format: String,
};

export function readRange(text: string): Result<{ start: number; end: number }, string> {
  const ends = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(text.trim());
  if (!ends) return err(notARange());
  const [start, end] = [Number(ends[1]) + 0, Number(ends[2]) + 0];
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end)) return err(tooLarge());
  return start <= end ? ok({ start, end }) : err(backwardRange());
}

export const range: ValueParser<{ start: number; end: number }> = {
  type: "range",
  parse: /* @__PURE__ */ fromText(readRange),
  format: ({ start, end }) => `${start}..${end}`,
};

export function readKeyValue(text: string): Result<{ key: string; value: string }, string> {
  const equals = text.indexOf("=");
  return equals > 0 ? ok({ key: text.slice(0, equals), value: text.slice(equals + 1) }) : err(notKeyValue());
}

export const keyValue: ValueParser<{ key: string; value: string }> = {
  type: "key-value",
  parse: /* @__PURE__ */ fromText(readKeyValue),
  format: ({ key, value }) => `${key}=${value}`,
};

/** Whether a JSON number would be read as another: a whole one beyond 2^53, or one beyond a float's range. */
function isLossy(literal: string): boolean {
  const value = Number(literal);
  if (/^-?\d+$/.test(literal)) return !Number.isSafeInteger(value);
  return !Number.isFinite(value) || (value === 0 && /^[-0.]*[1-9]/.test(literal));
}

export function readJson(text: string): Result<unknown, string> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return err(notJson(Object(error).message));
  }
  const outsideStrings = text.replace(/\\./g, "").replace(/"[^"]*"/g, " ");
  return outsideStrings.match(/-?\d[\d.e+-]*/gi)?.some(isLossy) ? err(lossyNumber()) : ok(value);
}

export const json: ValueParser<unknown> = {
  type: "json",
  parse: /* @__PURE__ */ fromText(readJson),
  format: (value) => JSON.stringify(value),
};
