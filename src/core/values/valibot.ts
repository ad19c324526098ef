import type { StandardSchema } from "../model/value-parser.js";
import type { JsonSchema } from "./json-schema-type.js";

/** The public members of valibot's schemas and actions that are read here. */
interface Valibot {
  readonly type: string;
  readonly kind?: string;
  readonly pipe?: readonly Valibot[];
  readonly wrapped?: Valibot;
  readonly options?: readonly Valibot[];
  readonly literal?: unknown;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly description?: string;
  readonly requirement?: unknown;
}

export function isValibot(schema: StandardSchema<unknown>): schema is StandardSchema<unknown> & Valibot {
  return Reflect.get(schema["~standard"], "vendor") === "valibot";
}

/** valibot keeps its converter in another package, but its schemas are plain data that say as much. */
export function fromValibot(schema: Valibot): JsonSchema {
  const { type, wrapped, options, literal } = schema;
  const steps = stepsOf(schema);
  const format = steps.find((step) => /^(?:url|email|uuid|ipv[46])$/.test(step.type))?.type;
  const notes = {
    description: steps.filter((step) => step.type === "description").at(-1)?.description,
    // The default of `nullable` stands for `null`, not for a value that is left out.
    default: (/^(?:optional|nullish|undefinedable)$/.test(type) ? schema.default : undefined) ?? schema.fallback,
  };
  if (wrapped) return { ...notes, anyOf: [fromValibot(wrapped)] };
  if (type === "union") return { ...notes, anyOf: options?.map(fromValibot) };
  if (type === "picklist" || type === "enum") return { ...notes, enum: options };
  if (type === "literal") return { ...notes, const: literal };
  if (type === "undefined") return { type: "null" };
  // What follows a transformation is a demand on its result, not on the input.
  const end = steps.findIndex((step) => step.kind === "transformation");
  const check = (name: string): Valibot | undefined =>
    steps.find((step, at) => step.type === name && (end < 0 || at < end));
  const limit = (name: string): number | undefined => check(name) && Number(check(name)?.requirement);
  return {
    ...notes,
    type: type === "bigint" || check("integer") ? "integer" : type,
    format: format === "url" ? "uri" : format,
    minimum: limit("min_value"),
    maximum: limit("max_value"),
    exclusiveMinimum: limit("gt_value"),
    exclusiveMaximum: limit("lt_value"),
  };
}

function stepsOf(schema: Valibot): Valibot[] {
  return schema.pipe?.flatMap(stepsOf) ?? [schema];
}
