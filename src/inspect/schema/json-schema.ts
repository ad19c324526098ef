import type { AcceptsConfig } from "../../index.js";

/** A JSON Schema, as plain data. */
export interface JsonSchema {
  readonly [keyword: string]: unknown;
}

/** One `anyOf` of the alternatives, however they are nested. */
export function anyOf(...alternatives: readonly JsonSchema[]): JsonSchema {
  const flat = alternatives.flatMap((each): JsonSchema[] => (Array.isArray(each.anyOf) ? each.anyOf : [each]));
  return flat.length === 1 ? { ...flat[0] } : { anyOf: flat };
}

/** The keywords for the range of a number. */
export function boundsOf({ min, max, above, below }: AcceptsConfig): JsonSchema {
  const bounds = Object.entries({ minimum: min, maximum: max, exclusiveMinimum: above, exclusiveMaximum: below });
  return Object.fromEntries(bounds.flatMap(([keyword, at]) => (at === undefined ? [] : [[keyword, Number(at)]])));
}

/** A pattern that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
