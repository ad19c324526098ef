// Schemas of three libraries as plain data: a base, and steps that wrap it.

import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { words } from "./words.js";

const noDigits = (text) => /^\D+$/.test(text);
const short = (text) => text.length < 4;
const lower = (text) => text.toLowerCase() === text;
const wrapped = (inner) => ({ inner });

/** Each base is listed under what it is written to take. `unchecked` ones take text, but never test the type. */
const LIBRARIES = {
  zod: {
    text: {
      string: () => z.string(),
      long: () => z.string().min(2),
      trimmed: () => z.string().trim(),
      listed: () => z.enum(["web", "1", "true"]),
      digits: () => z.string().regex(/^\d+$/).transform(Number),
      coercedNumber: () => z.coerce.number(),
      coercedInt: () => z.coerce.number().int().min(1),
      coercedBigint: () => z.coerce.bigint(),
      coercedText: () => z.coerce.string(),
      coercedBoolean: () => z.coerce.boolean(),
      switch: () => z.stringbool(),
      any: () => z.any(),
      preprocessed: () => z.preprocess(Number, z.number()),
    },
    unchecked: {
      noDigits: () => z.custom(noDigits),
      short: () => z.custom(short),
      lower: () => z.custom(lower),
      refined: () => z.any().refine(noDigits),
    },
    number: {
      number: () => z.number(),
      int: () => z.int().min(1),
      literal: () => z.literal([1, 2, 3]),
      bigint: () => z.bigint(),
      autoOrNumber: () => z.union([z.literal("auto"), z.number()]),
    },
    boolean: { boolean: () => z.boolean(), either: () => z.union([z.boolean(), z.number()]) },
    steps: {
      optional: (s) => s.optional(),
      nullable: (s) => s.nullable(),
      default: (s, value) => s.default(value),
      catch: (s, value) => s.catch(value),
      described: (s) => s.describe("Why."),
      transformed: (s) => s.transform(wrapped),
      refined: (s) => s.refine((value) => value !== 2),
    },
  },
  valibot: {
    text: {
      string: () => v.string(),
      long: () => v.pipe(v.string(), v.minLength(2)),
      listed: () => v.picklist(["web", "1", "true"]),
      converted: () => v.pipe(v.string(), v.transform(Number), v.number()),
      coerced: () => v.pipe(v.unknown(), v.transform(Number), v.integer()),
      any: () => v.any(),
    },
    unchecked: {
      noDigits: () => v.custom(noDigits),
      short: () => v.custom(short),
      lower: () => v.custom(lower),
      refined: () => v.pipe(v.unknown(), v.check(noDigits)),
    },
    number: {
      number: () => v.number(),
      int: () => v.pipe(v.number(), v.integer(), v.minValue(1)),
      literal: () => v.picklist([1, 2, 3]),
      bigint: () => v.bigint(),
      autoOrNumber: () => v.union([v.literal("auto"), v.number()]),
    },
    boolean: { boolean: () => v.boolean(), either: () => v.union([v.boolean(), v.number()]) },
    steps: {
      optional: (s) => v.optional(s),
      nullable: (s) => v.nullable(s),
      default: (s, value) => v.optional(s, value),
      catch: (s, value) => v.fallback(s, value),
      described: (s) => v.pipe(s, v.description("Why.")),
      transformed: (s) => v.pipe(s, v.transform(wrapped)),
      refined: (s) =>
        v.pipe(
          s,
          v.check((value) => value !== 2),
        ),
    },
  },
  arktype: {
    text: {
      string: () => type("string"),
      long: () => type("string >= 2"),
      listed: () => type("'web' | '1' | 'true'"),
      converted: () => type("string.numeric.parse"),
      trimmed: () => type("string.trim"),
      any: () => type("unknown"),
    },
    unchecked: { noDigits: () => type("unknown").narrow(noDigits) },
    number: {
      number: () => type("number"),
      int: () => type("number.integer >= 1"),
      literal: () => type("1 | 2 | 3"),
      bigint: () => type("bigint"),
      autoOrNumber: () => type("'auto' | number"),
    },
    boolean: { boolean: () => type("boolean"), either: () => type("boolean | number") },
    steps: {
      described: (s) => s.describe("why"),
      transformed: (s) => s.pipe(wrapped),
      refined: (s) => s.narrow((value) => value !== 2),
    },
  },
};

export function anySchema(d, takes) {
  const library = d.pick(Object.keys(LIBRARIES));
  const { steps, [takes]: bases } = LIBRARIES[library];
  return {
    kind: "schema",
    library,
    takes,
    base: d.pick(Object.keys(bases)),
    steps: d.some(0, 2, () => d.pick(Object.keys(steps))),
  };
}

export function wordForSchema(d, { takes }) {
  const usual = {
    text: ["web", "1", "true"],
    unchecked: ["web", "no", "0", "1"],
    number: ["1", "2", "3"],
    boolean: ["true", "0"],
  };
  return d.chance(0.6) ? d.pick(usual[takes]) : words[d.pick(["str", "int", "f64", "bool"])](d);
}

// Making a schema takes far longer than using one, and both libraries may be given the same.
const made = new Map();

export function makeSchema(schema) {
  const key = JSON.stringify(schema);
  if (!made.has(key)) {
    const { steps, [schema.takes]: bases } = LIBRARIES[schema.library];
    const fallback = { number: 3, boolean: true }[schema.takes] ?? "web";
    made.set(
      key,
      schema.steps.reduce((inner, step) => steps[step](inner, fallback), bases[schema.base]()),
    );
  }
  return made.get(key);
}
