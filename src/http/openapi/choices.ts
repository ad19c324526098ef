// Parameters whose schema allows values of several kinds.
import { Result, Value, type ValueParser } from "../../index.js";
import { array, type Json } from "./document.js";
import { standsAlone, tooFew } from "./phrases.js";
import { flatten, listedValues, scalarParser } from "./schema.js";

/** The flat alternatives of a flat schema, from `anyOf`, `oneOf` or a list of types. Without any, itself. */
export function sidesOf(document: Json, schema: Json): Json[] {
  const { anyOf, oneOf, allOf: _, types, ...common } = schema;
  if (array(types).length > 1) return array(types).map((type) => ({ ...common, type }));
  // Where a side is a list, `flatten` has merged it in, and it must not bind the other sides.
  const shared = schema.type === "array" ? {} : common;
  const sides = array(anyOf ?? oneOf)
    .filter((side) => flatten(document, side).type !== "null")
    .map((side) => flatten(document, { allOf: [side, shared] }));
  return sides.length > 1 ? sides : [schema];
}

export function isScalar({ type }: Json): boolean {
  return type !== "array" && type !== "object";
}

/** Accepts what any side does. Text comes first, so that `007` is not sent as `7` where it may be text. */
export function anyParser(sides: readonly Json[]): ValueParser<unknown> {
  const parsers = sides.toSorted((a, b) => Number(b.type === "string") - Number(a.type === "string")).map(scalarParser);
  return parsers.includes(Value.str) ? Value.str : parsers.reduce((first, second) => Value.or(first, second));
}

/** The parser for a flat schema of one word. */
export function wordParser(document: Json, schema: Json): ValueParser<unknown> {
  return anyParser(listedValues(schema).length > 0 ? [schema] : sidesOf(document, schema));
}

/** What a repeated option may be: members of a list or an object, or one word that fits a side in `scalars`. */
export interface Members {
  readonly wire: string;
  readonly member: ValueParser<unknown>;
  readonly scalars: readonly Json[];
  readonly minItems: number;
}

/** The values of a repeated option as they are, or the one word that stands in their place. */
export function membersOrWord(values: readonly unknown[], rules: Members): Result<unknown, string> {
  const { wire, member, scalars, minItems } = rules;
  const fits = (parser: ValueParser<unknown>, value: unknown): boolean => "value" in parser.parse(String(value));
  const words = scalars.length > 0 ? values.filter((value) => typeof value !== "object") : [];
  const stray = words.find((word) => !fits(member, word));
  if (stray !== undefined) return values.length > 1 ? Result.err(standsAlone(String(stray), wire)) : Result.ok(stray);
  // A word that fits both is a list of one, unless a side lists it or such a list is too short.
  const preferred = scalars.filter((side) => minItems > 1 || listedValues(side).length > 0);
  if (values.length === 1 && preferred.some((side) => fits(scalarParser(side), values[0]))) return Result.ok(values[0]);
  return values.length > 0 && values.length < minItems ? Result.err(tooFew(wire, minItems)) : Result.ok(values);
}
