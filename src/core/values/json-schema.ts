import type { AcceptsConfig } from "../model/config.js";
import type { Traits } from "../model/traits.js";
import type { StandardSchema } from "../model/value-parser.js";
import type { JsonSchema } from "./json-schema-type.js";
import { fromValibot, isValibot } from "./valibot.js";

interface Converter {
  readonly version: 1;
  readonly vendor?: string;
  readonly jsonSchema?: { input(options: object): JsonSchema };
}

interface Outline extends Omit<Traits, "default" | "accepts"> {
  readonly accepts?: AcceptsConfig | undefined;
  readonly declared?: { readonly input: unknown } | undefined;
}

/** What a schema's description of its input says. One that has none, or cannot make it, says nothing. */
export function outline(schema: StandardSchema<unknown>): Outline {
  const { vendor, jsonSchema }: Converter = schema["~standard"];
  // Otherwise zod throws at a date or a bigint, and the description is lost with it.
  const libraryOptions = vendor === "zod" ? { unrepresentable: "any" } : undefined;
  const ways = ["draft-2020-12", "draft-07"].map((target) => () => jsonSchema?.input({ target, libraryOptions }));
  if (isValibot(schema)) ways.push(() => fromValibot(schema));
  for (const way of ways) {
    try {
      const root = way();
      if (root) return read(root);
    } catch {
      // A converter throws at a draft or a type that it does not know. The schema still validates.
    }
  }
  return { type: "value" };
}

function read(root: JsonSchema): Outline {
  const seen = new Set<JsonSchema>();
  const branches = branchesOf(root, root, seen).filter((branch) => branch.type !== "null" && branch.const !== null);
  // What one of several branches says of itself is not true of the whole.
  const whole = branches.length > 1 ? wrappers(root, root, [...seen]) : [...seen];
  const lists = branches.map((branch) => ("const" in branch ? [branch.const] : branch.enum));
  const values = lists.flatMap((list) => list ?? []).filter((value) => value !== null);
  const words = [...new Set(values.map(String))];
  const open = [...new Set(branches.flatMap((branch, at) => (lists[at] ? [] : typeNames(branch))))];
  const plain = values.every((value) => Object(value) !== value);
  const listed = words.length === 0 ? [] : [open.length > 0 && /^[a-z]+$/.test(`${words}`) ? `${words}` : "choice"];
  const names = [...listed, ...open];
  const input = whole.find((each) => each.default !== undefined)?.default;
  return {
    type: !plain || names.length === 0 || open.includes("value") ? "value" : names.join("-or-"),
    choices: plain && open.length === 0 && words.length > 0 ? words : undefined,
    accepts: branches.length === 1 && open.length === 1 ? limits(Object(branches[0])) : undefined,
    numeric:
      names.length > 0 && open.every((name) => name === "num") && values.every((value) => typeof value === "number"),
    description: whole.find((each) => typeof each.description === "string")?.description,
    declared: input === undefined ? undefined : { input },
  };
}

/** The range of a number, or the pattern of a text. */
function limits(schema: JsonSchema): AcceptsConfig | undefined {
  const { type, pattern, exclusiveMinimum: above, exclusiveMaximum: below } = schema;
  if (type === "string" && pattern !== undefined && !schema.format) return { kind: "str", pattern };
  if (type !== "integer" && type !== "number") return undefined;
  const whole = type === "integer";
  const bounds = {
    min: whole && typeof above === "number" ? Math.floor(above) + 1 : schema.minimum,
    max: whole && typeof below === "number" ? Math.ceil(below) - 1 : schema.maximum,
    ...(!whole && { above, below }),
  };
  const known = Object.entries(bounds).filter(([, bound]) => typeof bound === "number");
  return { kind: whole ? "int" : "f64", ...Object.fromEntries(known) };
}

/** The schemas that stand in the place of this one. */
function partsOf({ $ref, anyOf, oneOf, allOf }: JsonSchema, root: JsonSchema): readonly JsonSchema[] | undefined {
  if ($ref === undefined) return anyOf ?? oneOf ?? (allOf?.length === 1 ? allOf : undefined);
  const steps = $ref.split("/").slice(1);
  const step = (at: unknown, key: string): unknown => Object(at)[key.replaceAll("~1", "/").replaceAll("~0", "~")];
  return [Object(steps.reduce(step, root))];
}

/** The alternatives of a schema, through unions and references. `seen` gathers every schema on the way, outermost first. */
function branchesOf(schema: JsonSchema, root: JsonSchema, seen: Set<JsonSchema>): JsonSchema[] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  return partsOf(schema, root)?.flatMap((part) => branchesOf(Object(part), root, seen)) ?? [schema];
}

/** A schema and those that it merely wraps, down to the first real union. Each is taken out of `left` once. */
function wrappers(schema: JsonSchema, root: JsonSchema, left: readonly JsonSchema[]): JsonSchema[] {
  const [only, second] = partsOf(schema, root)?.filter((part) => part.type !== "null") ?? [];
  const others = left.filter((each) => each !== schema);
  return [schema, ...(only && !second && others.includes(only) ? wrappers(only, root, others) : [])];
}

function typeNames({ type = "", format = "" }: JsonSchema): string[] {
  return [type].flat().flatMap((name) => {
    if (name === "null") return [];
    if (name === "number" || name === "integer") return "num";
    if (name === "boolean") return "bool";
    if (name !== "string") return "value";
    return format === "uri" ? "url" : /^(?:date|date-time|time|email|uuid|ipv[46])$/.test(format) ? format : "str";
  });
}
