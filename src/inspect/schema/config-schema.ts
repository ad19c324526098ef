// The keys of a config file, found with the functions that the reader uses.

import type { CliParser } from "../../index.js";
import { buildCommands, type Command, type Field, toProgram } from "../../inside.js";
import { byKey, fieldsIn, namesOf, twinsOf } from "../../node/shared.js";
import { anyOf, type JsonSchema, literally } from "./json-schema.js";
import { fieldSchema } from "./values.js";

type Target = Field | Command;

/** Puts a schema among the definitions, and gives the reference to it. */
type Define = (target: Target, schema: JsonSchema) => JsonSchema;

/**
 * A JSON Schema (draft 7) of the file that `configFile` reads, for editors. Lazy commands are built; if they load
 * asynchronously, give it the result of `Cli.loadAll`.
 *
 * @example writeFileSync("schema.json", JSON.stringify(Inspect.configSchema(cli)))
 */
export function configSchema(cli: CliParser<unknown>): JsonSchema {
  const program = toProgram(cli);
  buildCommands(cli);
  const definitions = new Map<string, JsonSchema>();
  const define: Define = (target, schema) => {
    const name = `${String(namesOf(target).current[0]).replace(/[^\w-]/g, "_")}.${definitions.size}`;
    definitions.set(name, { ...notesOf(target), ...schema });
    return { $ref: `#/definitions/${name}` };
  };
  const table = tableSchema([program], new Map(), define, new Map());
  const title = program.config.name;
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title,
    ...notesOf(program),
    ...table,
    definitions: Object.fromEntries(definitions),
  };
}

/**
 * The table of the last command of `line`. `known` has the fields that are defined already. A table is defined anew under
 * each parent, whose options it inherits.
 */
function tableSchema(
  line: readonly [...Command[], Command],
  above: ReadonlyMap<string, Field>,
  define: Define,
  known: Map<Field, JsonSchema>,
): JsonSchema {
  const command = line.at(-1) ?? line[0];
  const fields = fieldsIn(command, above);
  const commands = new Map(byKey(command.subcommands));
  // Only the parser of the form that is chosen reads a key, so the value may suit any.
  const readers = (field: Field): Field[] => twinsOf(field, line);
  for (const field of [...fields.values()].flatMap(readers)) {
    if (!known.has(field))
      known.set(field, define(field, groupSchema(field, command, define, known) ?? fieldSchema(field)));
  }
  const tables = new Map<Command, JsonSchema>();
  for (const child of new Set(commands.values()))
    tables.set(child, define(child, anyOf(tableSchema([...line, child], fields, define, known), { type: "null" })));

  const listed = new Map<string, JsonSchema>([["$schema", { description: "Where an editor finds this schema." }]]);
  const unlisted = new Map<string, JsonSchema>();
  for (const key of new Set([...fields.keys(), ...commands.keys()])) {
    const [field, child] = [fields.get(key), commands.get(key)];
    const own = field ? readers(field).map((each) => known.get(each)) : [];
    const forms = [...own, child && tables.get(child)].filter((form) => form !== undefined);
    const isMain = (target: Target | undefined): boolean =>
      target !== undefined && !Object(target.config).hidden && namesOf(target).current[0] === key;
    // Editors check the keys that match a pattern, and suggest only the others.
    if (isMain(field) || isMain(child)) listed.set(key, anyOf(...forms));
    else unlisted.set(`^${literally(key)}$`, anyOf(...forms));
  }
  return {
    type: "object",
    properties: Object.fromEntries(listed),
    patternProperties: Object.fromEntries(unlisted),
    additionalProperties: false,
  };
}

/** A list of tables or one table alone, if the field stands for a `Grammar.many` of the command. */
function groupSchema(
  field: Field,
  { grammar }: Command,
  define: Define,
  known: Map<Field, JsonSchema>,
): JsonSchema | undefined {
  const node = grammar?.find((each) => each.field === field);
  if (!node?.parts[0]) return undefined;
  const { min = 0, max } = node.config;
  const table = define(field, tableSchema([node.parts[0]], new Map(), define, known));
  const list = {
    type: "array",
    items: table,
    ...(min && { minItems: min }),
    ...(max !== undefined && { maxItems: max }),
  };
  return anyOf(list, ...(min <= 1 && max !== 0 ? [table] : []), { type: "null" });
}

/** What an editor shows for a key. */
function notesOf(target: Target): JsonSchema {
  const help = "node" in target ? target.config.help : target.config.description;
  const { defaultText, deprecated } = Object(target.config);
  const sentences = [help, defaultText && `Default: ${defaultText}`, deprecated && `Deprecated: ${deprecated}`];
  const description = sentences.filter(Boolean).join("\n\n");
  return { ...(description && { description }), ...(deprecated && { deprecated: true }) };
}
