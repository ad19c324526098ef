// What a config file may give a field. This mirrors `toWords`, and then the field's parser as far as that is known.

import { type AcceptsConfig, Value } from "../../index.js";
import { type Field, isOption, own, type SchemaParser, traitsOf } from "../../inside.js";
import { isPathList, takesList, takesPaths } from "../../node/shared.js";
import { anyOf, boundsOf, type JsonSchema, literally } from "./json-schema.js";

const TEXT = { type: "string" };
const NUMBER = { type: "number" };
const BOOLEAN = { type: "boolean" };
const NULL = { type: "null" };
const SCALAR = anyOf(TEXT, NUMBER, BOOLEAN);
const NUMERAL = { ...TEXT, pattern: "^\\s*[+-]?[\\d.][\\w.+-]*\\s*$" };

/** Text for a truth value, or that matches `more`. A schema's pattern has no flag to ignore case. */
function truthText(more: string): JsonSchema {
  const words = "true|false|yes|no|on|off".replace(/\w/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return { ...TEXT, pattern: `^\\s*(?:${words}|${more})\\s*$` };
}

export function fieldSchema(field: Field): JsonSchema {
  const { config, parser } = field;
  const one = valueSchema(field);
  const forms = [one, NULL];
  if (takesList(field)) {
    // A separator makes several values of one item.
    const { min, max } = config;
    const counts = {
      ...(min && { minItems: config.separator ? 1 : min }),
      ...(max !== undefined && { maxItems: max }),
    };
    forms.unshift({ type: "array", items: one, ...counts });
    const parts = own(parser).tuple?.parts.map((part) => wordSchema(part, config.secret));
    if (parts) forms.push({ type: "array", items: anyOf(...parts) });
    if (parser.type === "key-value") forms.push({ type: "object", additionalProperties: anyOf(SCALAR, NULL) });
  }
  if (isOption(config) && config.kind === "option" && config.negatable) forms.push({ const: false });
  return anyOf(...forms);
}

/** What gives a field one value. */
function valueSchema({ config, parser }: Field): JsonSchema {
  if (config.kind === "count") return anyOf({ type: "integer", minimum: 0 }, BOOLEAN, truthText("\\d+"));
  const parts = own(parser).tuple?.parts.map((part) => wordSchema(part, config.secret));
  if (parts) {
    const tuple = { type: "array", items: parts, minItems: parts.length, additionalItems: false };
    return parts.length === 1 ? anyOf(tuple, ...parts) : tuple;
  }
  const word = wordSchema(parser, config.secret);
  const { separator } = config;
  if (!separator) return word;
  // The pieces are not checked. Some separators can also split a number or a truth value.
  return anyOf(word, /^[\w.+-]+$/.test(separator) ? SCALAR : { ...TEXT, pattern: literally(separator) });
}

function wordSchema(parser: SchemaParser<unknown>, secret: boolean | undefined): JsonSchema {
  if (parser.type === "json") return {};
  const path = anyOf(TEXT, NUMBER);
  if (isPathList(parser)) return anyOf(path, { type: "array", items: path });
  if (takesPaths(parser)) return path;
  if (parser.parse === Value.url.parse) return TEXT;
  if (parser.parse === Value.duration.parse) return anyOf(TEXT, { const: 0 });
  // The file is published, and so must not give away a secret's choices or range.
  if (secret) return SCALAR;
  const traits = traitsOf(parser);
  const known = scalarSchema(traits.accepts, traits.choices, parser.choiceHelp);
  // A Standard Schema also gets a word as a number or a truth value, so many words can give it the same value.
  const converts = own(parser).traits && !traits.choices?.every((choice) => typeof literalOf(choice) === "string");
  return converts ? anyOf(known, TEXT) : known;
}

function scalarSchema(
  accepts: AcceptsConfig,
  choices: readonly string[] | undefined,
  help: Readonly<Record<string, string>> = {},
): JsonSchema {
  const { kind, of = [] } = accepts;
  if (of.length > 0) return anyOf(...of.map((each) => scalarSchema(each, each.choices ?? choices, help)));
  if (kind === "bool") return anyOf(BOOLEAN, { enum: [0, 1] }, truthText("0|1"));
  if (kind === "choice" && choices) return choiceSchema(choices, help);
  if (!["int", "f32", "f64", "dec"].includes(kind)) return SCALAR;
  return anyOf({ type: kind === "int" ? "integer" : "number", ...boundsOf(accepts) }, NUMERAL);
}

function choiceSchema(choices: readonly string[], help: Readonly<Record<string, string>>): JsonSchema {
  const described = choices.filter((choice) => Object.hasOwn(help, choice));
  const others = new Set(choices.flatMap((choice) => [choice, literalOf(choice)]));
  for (const choice of described) others.delete(choice);
  return anyOf(
    ...described.map((choice) => ({ const: choice, description: help[choice] })),
    ...(others.size > 0 ? [{ enum: [...others] }] : []),
  );
}

/** A choice as it can stand in a file without quotes, or else itself. */
function literalOf(choice: string): string | number | boolean {
  if (choice === "true" || choice === "false") return choice === "true";
  return /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(choice) && Number.isFinite(Number(choice)) ? Number(choice) : choice;
}
