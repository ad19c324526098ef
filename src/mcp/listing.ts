// What a client is told of a tool. Where a config's schema allows every spelling, this offers a model one.

import type { Tool as Listing } from "@modelcontextprotocol/server";
import {
  type Field,
  fieldsUnder,
  helpParts,
  isOption,
  type Node,
  own,
  type SchemaParser,
  traitsOf,
} from "../inside.js";
import type { JsonSchema } from "../inspect/index.js";
import { takesList } from "../node/shared.js";
import { FORM, isRequired, keysOf, nameOf, type Table } from "./inputs.js";
import * as say from "./phrases.js";
import type { Tool } from "./tools.js";

export function listingOf(table: Tool): Listing {
  const { config, tool } = table.command;
  const hints = typeof tool === "object" ? tool : undefined;
  const notes = [
    config.description,
    config.deprecated && say.deprecated(config.deprecated),
    ...(table.forms.length > 0 ? [say.FORMS, ...table.forms.map(formSentence)] : []),
    ...setSentences(table),
    ...helpParts({ ...config, builtIns: [] }, []).rules,
  ];
  const listing = {
    name: table.name,
    title: hints?.title,
    ...described(notes),
    inputSchema: objectSchema(table),
    annotations: hints,
  };
  // Not every transport makes JSON of it, and a client refuses a keyword that is `undefined`.
  return JSON.parse(JSON.stringify(listing));
}

function objectSchema(table: Table): JsonSchema {
  const { forms } = table;
  const keys = keysOf(table);
  const needs = (owner: Table, key: string): boolean => {
    const field = owner.inputs.get(key);
    return field !== undefined && isRequired(owner, field);
  };
  return {
    type: "object",
    properties: Object.fromEntries(keys.map((key) => [key, inputSchema(table, key)])),
    required: keys.filter((key) => needs(table, key) || (forms.length > 0 && forms.every((form) => needs(form, key)))),
    additionalProperties: false,
  };
}

function inputSchema(table: Table, key: string): JsonSchema {
  const fields = [table, ...table.forms].flatMap(({ inputs }) => inputs.get(key) ?? []);
  if (key === FORM && fields.length === 0)
    return { type: "string", enum: table.forms.map(nameOf), description: say.WHICH_FORM };
  const schemas = fields.map((field): JsonSchema => {
    const group = table.groups.get(field);
    if (!group) return fieldSchema(field);
    const items = { ...objectSchema(group), ...described(setSentences(group)) };
    return { type: "array", items, minItems: group.min, maxItems: group.max };
  });
  // The parameters of one name in several forms are mostly alike.
  const distinct = [...new Map(schemas.map((each) => [JSON.stringify(each), each])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : { ...distinct[0] };
}

function formSentence(form: Table): string {
  const keys = Array.from(form.inputs, ([key, field]) => (isRequired(form, field) ? key : say.optional(key)));
  return [say.form(nameOf(form), keys), ...setSentences(form)].join(" ");
}

function setSentences({ sets, inputs }: Table): string[] {
  return sets.flatMap((set) => setSentence(set, inputs) || []);
}

/** Said in words, since many models take no `oneOf` at the top of a schema. Members that are no inputs are left out. */
function setSentence({ kind, inputs: members }: Table["sets"][number], inputs: Table["inputs"]): string | false {
  const keys = new Map(Array.from(inputs, ([key, field]) => [field, key]));
  const keysIn = (member: Node): string[] => fieldsUnder(member).flatMap((field) => keys.get(field) ?? []);
  // `together` has one member, which holds all its fields.
  const lists = kind === "together" ? members.flatMap(keysIn).map((key) => [key]) : members.map(keysIn);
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
  const whole = takesList(field) ? { type: "array", items: one, minItems: config.min, maxItems: config.max } : one;
  return {
    ...("orFalse" in config ? { anyOf: [whole, { const: false }] } : whole),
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
