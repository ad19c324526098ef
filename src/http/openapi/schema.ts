import { Result, Value, type ValueParser } from "../../index.js";
import { above, below, wrongLength } from "../phrases.js";
import { array, type Json, object, resolve } from "./document.js";

/** A schema as one object: references followed, `allOf` merged, and a choice with `null` taken as its other side. */
export function flatten(document: Json, schema: unknown): Json {
  const whole = resolve(document, schema);
  // Most schemas are flat already, and a large document has thousands.
  if (typeof whole.type === "string" && !whole.allOf && !whole.anyOf && !whole.oneOf) return whole;
  const merged: Record<string, unknown> = Object.create(null);
  const properties: Record<string, unknown> = Object.create(null);
  const required: unknown[] = [];
  // A set visits what is added while it is walked, and each part only once, so a cycle ends.
  const parts = new Set([schema]);
  for (const part of parts) {
    const own = resolve(document, part);
    narrow(merged, own);
    for (const [name, property] of Object.entries(object(own.properties))) properties[name] ??= property;
    for (const name of array(own.required)) required.push(name);
    for (const each of array(own.allOf)) parts.add(each);

    const sides = array(own.anyOf ?? own.oneOf).filter((side) => resolve(document, side).type !== "null");
    const listed = sides.map((side) => listedValues(resolve(document, side)));
    // "One or several" is a list.
    const list = sides.find((side) => resolve(document, side).type === "array");
    if (sides.length === 1 || list) parts.add(list ?? sides[0]);
    else if (sides.length > 1 && listed.every((values) => values.length > 0)) merged.enum ??= listed.flat();
  }
  const types = [merged.type ?? []].flat().filter((type) => type !== "null");
  const implied = merged.items ? "array" : merged.properties || merged.additionalProperties ? "object" : undefined;
  return {
    ...merged,
    type: types.length === 1 ? types[0] : types.length === 0 ? implied : undefined,
    types,
    properties,
    required,
  };
}

const LOWER = new Set(["minimum", "exclusiveMinimum", "minLength", "minItems"]);
const UPPER = new Set(["maximum", "exclusiveMaximum", "maxLength", "maxItems"]);

/** Adds a part of `allOf`. A value must fit every part, so the tighter bound holds, and only shared types and values. */
function narrow(merged: Record<string, unknown>, part: Json): void {
  const own: Record<string, unknown> = { ...part };
  for (const [bound, strict] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    // The switch of 3.0 belongs to the bound of its own part.
    if (own[strict] === true) Object.assign(own, { [strict]: own[bound], [bound]: undefined });
    else if (own[strict] === false) own[strict] = undefined;
  }
  for (const [key, value] of Object.entries(own)) {
    const known = merged[key];
    if (known === undefined || known === null) merged[key] = value;
    else if (typeof known === "number" && typeof value === "number") {
      if (LOWER.has(key) ? value > known : UPPER.has(key) && value < known) merged[key] = value;
    } else if (key === "enum" || key === "type") {
      const [these, those] = [new Set([known].flat()), new Set([value].flat())];
      const has = (set: Set<unknown>, each: unknown): boolean =>
        set.has(each) || (key === "type" && each === "integer" && set.has("number"));
      const shared = [...new Set([...these, ...those])].filter((each) => has(these, each) && has(those, each));
      if (shared.length > 0) merged[key] = shared;
    }
  }
}

export function listedValues(schema: Json): unknown[] {
  return (schema.const === undefined ? array(schema.enum) : [schema.const]).filter(
    (value) => value !== null && typeof value !== "object",
  );
}

/** The parser for a flat schema of one value. It checks what can be checked safely, and leaves the rest to the server. */
export function scalarParser(schema: Json): ValueParser<unknown> {
  const listed = listedValues(schema);
  if (listed.length > 0) return Value.choice([...new Set(listed.map(String))]);
  if (schema.type === "boolean") return Value.bool;
  if (schema.type === "integer") {
    const parser = schema.format === "int32" ? Value.i32 : schema.format === "int64" ? Value.i64 : Value.i128;
    return refine<number | bigint>(
      parser,
      (value) => rangeProblem(schema, value),
      (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value),
    );
  }
  if (schema.type === "number") {
    // A plain decimal stays text, with all its digits.
    const parser = { ...Value.or(Value.dec, Value.f64), complete: undefined, format: String };
    const parse: typeof parser.parse = (word) => {
      const result = Value.f64.parse(word);
      return "value" in result ? parser.parse(word) : result;
    };
    return refine(
      { ...parser, parse },
      (value) => rangeProblem(schema, Number(value)),
      (value) => (String(Number(value)) === value ? Number(value) : value),
    );
  }
  const { minLength, maxLength } = schema;
  if (minLength === undefined && maxLength === undefined) return Value.str;
  return refine(Value.str, (value) => {
    const size = [...value].length;
    if (typeof minLength === "number" && size < minLength) return wrongLength("least", minLength);
    return typeof maxLength === "number" && size > maxLength ? wrongLength("most", maxLength) : undefined;
  });
}

function refine<T>(
  parser: ValueParser<T>,
  problem: (value: T) => string | undefined,
  finish: (value: T) => unknown = (value) => value,
): ValueParser<unknown> {
  return {
    ...parser,
    parse: (word) => {
      const result = parser.parse(word);
      if (!("value" in result)) return result;
      const reason = problem(result.value);
      return reason ? Result.err(reason) : Result.ok(finish(result.value));
    },
  };
}

/** In 3.0 `exclusiveMinimum` is a switch on `minimum`; in 3.1 it is a bound of its own. */
function limitsOf(schema: Json): { limit: number; lower: boolean; strict: boolean }[] {
  return [
    { limit: schema.minimum, lower: true, strict: schema.exclusiveMinimum === true },
    { limit: schema.exclusiveMinimum, lower: true, strict: true },
    { limit: schema.maximum, lower: false, strict: schema.exclusiveMaximum === true },
    { limit: schema.exclusiveMaximum, lower: false, strict: true },
  ].flatMap(({ limit, ...rest }) => (typeof limit === "number" ? { limit, ...rest } : []));
}

function rangeProblem(schema: Json, value: number | bigint): string | undefined {
  const broken = limitsOf(schema).find(({ limit, lower, strict }) =>
    lower ? (strict ? value <= limit : value < limit) : strict ? value >= limit : value > limit,
  );
  return broken && (broken.lower ? above : below)(broken.limit, broken.strict);
}

/** A schema's range as help shows it. */
export function rangeNote(schema: Json): string | undefined {
  const limits = limitsOf(schema).map(
    ({ limit, lower, strict }) => `${lower ? ">" : "<"}${strict ? "" : "="} ${limit}`,
  );
  return limits.length > 0 ? `[${limits.join(", ")}]` : undefined;
}
