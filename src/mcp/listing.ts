// What a client is told of a tool. Where a config's schema allows every spelling, this offers a model one.

import type { Tool as Listing } from "@modelcontextprotocol/server";
import { type Field, fieldsUnder, helpPage, isOption, type Node, own, type SchemaParser, traitsOf } from "../inside.js";
import type { JsonSchema } from "../inspect/index.js";
import { takesList } from "../node/shared.js";
import * as say from "./phrases.js";
import type { Tool } from "./tools.js";

export function listingOf({ name, command, inputs, sets, inSets }: Tool): Listing {
  const { config, tool } = command;
  const hints = typeof tool === "object" ? tool : undefined;
  const notes = [
    config.description,
    config.deprecated && say.deprecated(config.deprecated),
    ...sets.map((set) => setSentence(set, inputs)),
    ...helpPage({ ...config, builtIns: [] }, []).rules,
  ];
  const isRequired = (field: Field): boolean => field.config.required && !field.config.env && !inSets.has(field);
  const listing = {
    name,
    title: hints?.title,
    ...described(notes),
    inputSchema: {
      type: "object",
      properties: Object.fromEntries(Array.from(inputs, ([key, field]) => [key, fieldSchema(field)])),
      required: [...inputs].flatMap(([key, field]) => (isRequired(field) ? key : [])),
      additionalProperties: false,
    },
    annotations: hints,
  };
  // Not every transport makes JSON of it, and a client refuses a keyword that is `undefined`.
  return JSON.parse(JSON.stringify(listing));
}

/** Said in words, since many models take no `oneOf` at the top of a schema. Members that are no inputs are left out. */
function setSentence({ kind, inputs: members }: Tool["sets"][number], inputs: Tool["inputs"]): string | false {
  const keys = new Map(Array.from(inputs, ([key, field]) => [field, key]));
  const keysOf = (member: Node): string[] => fieldsUnder(member).flatMap((field) => keys.get(field) ?? []);
  // `together` has one member, which holds all its fields.
  const lists = kind === "together" ? members.flatMap(keysOf).map((key) => [key]) : members.map(keysOf);
  const offered = lists.filter(({ length }) => length > 0);
  return offered.length > 1 && say.optionSet(kind, offered);
}

function described(notes: readonly (string | false | undefined)[]): { description?: string } {
  const description = notes.filter(Boolean).join("\n");
  return description ? { description } : {};
}

function fieldSchema(field: Field): JsonSchema {
  const { config } = field;
  const { deprecated, implicitText } = isOption(config) ? config : {};
  let one = valueSchema(field);
  if (implicitText !== undefined) one = { anyOf: [one, { const: true }] };
  return {
    ...(takesList(field) ? { type: "array", items: one, minItems: config.min, maxItems: config.max } : one),
    ...described([
      config.help,
      one.type === "string" && !one.enum && config.type !== "str" && say.format(config.type),
      // A JSON Schema's pattern has no flags, and not all of JavaScript's syntax.
      config.accepts?.pattern !== undefined && say.mustMatch(config.accepts.pattern, config.accepts.flags),
      ...Object.entries(config.choiceHelp ?? {}).map(([choice, help]) => `${choice}: ${help}`),
      implicitText !== undefined && say.bareUse(implicitText),
      config.defaultText && say.byDefault(config.defaultText),
      deprecated && say.deprecated(deprecated),
    ]),
  };
}

function valueSchema({ config, parser }: Field): JsonSchema {
  if (config.kind === "count") return { type: "integer", minimum: 0 };
  const parts = own(parser).tuple?.parts.map(wordSchema);
  if (!parts) return wordSchema(parser);
  // No item is left for `items` to judge, but VS Code refuses an array without it.
  const items = parts.every((part) => JSON.stringify(part) === JSON.stringify(parts[0])) ? parts[0] : { anyOf: parts };
  return { type: "array", prefixItems: parts, items, minItems: parts.length, maxItems: parts.length };
}

function wordSchema(parser: SchemaParser<unknown>): JsonSchema {
  if (parser.type === "json") return {};
  const traits = traitsOf(parser);
  let { accepts } = traits;
  while (accepts.kind === "map" && accepts.of?.[0]) [accepts] = accepts.of;
  const { kind, min, max, above, below } = accepts;
  if (kind === "bool") return { type: "boolean" };
  if (traits.choices) return { type: "string", enum: traits.choices };
  if (!["int", "f32", "f64"].includes(kind)) return { type: "string" };
  const bounds = { minimum: exactly(min), maximum: exactly(max), exclusiveMinimum: above, exclusiveMaximum: below };
  if (kind !== "int") return { type: "number", ...bounds };
  const isWide = [min, max].some((bound) => bound !== undefined && exactly(bound) === undefined);
  return isWide ? { anyOf: [{ type: "integer", ...bounds }, { type: "string" }] } : { type: "integer", ...bounds };
}

/** A bound that JSON would round is left to the parser. */
function exactly(bound: number | string | undefined): number | undefined {
  return Math.abs(Number(bound)) <= Number.MAX_SAFE_INTEGER ? Number(bound) : undefined;
}
