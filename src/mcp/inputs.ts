// Which fields are inputs, and under which keys: those of a command, of each of its forms, and of one group.
import type { GrammarConfig } from "../index.js";
import {
  bareName,
  type Command,
  envOf,
  type Field,
  fieldsUnder,
  isOption,
  label,
  type Node,
  spellingsOf,
} from "../inside.js";
import * as say from "./phrases.js";

type SetNode = Extract<Node, { node: "set" }>;

export interface Table {
  readonly command: Command;
  /** Without those of its forms. */
  readonly inputs: ReadonlyMap<string, Field>;
  /** Its option sets, but for those inside others. */
  readonly sets: readonly SetNode[];
  /** The fields that are in an option set. */
  readonly inSets: ReadonlySet<Field>;
  /** Each `Grammar.many`, by the field that stands for it. */
  readonly groups: ReadonlyMap<Field, Table & Pick<GrammarConfig, "min" | "max">>;
  /** The forms of its `Grammar.oneOf`, and the field that stands for them. */
  readonly forms: readonly Table[];
  readonly choice: Field | undefined;
  readonly envPrefix: string | undefined;
}

/** The input that names a form. */
export const FORM = "form";

// The protocol sets the rule for names. For keys it has none, but the APIs of models do.
export const PORTABLE = /^[\w.-]+$/;
const LONGEST_KEY = 64;

/** Whether a field is a word that every line must have, and so says nothing. */
export function isFixed({ config }: Field): boolean {
  return config.kind === "keyword";
}

/** What a command has, whatever form is chosen. No field of a form or a group is among it. */
export function layoutOf({ body, grammar = [] }: Command): Pick<Table, "sets" | "inSets"> & { fields: Field[] } {
  const ofForms = new Set<Node>(grammar.filter(({ config }) => config.kind === "oneOf"));
  const under = (node: Node, isWanted: (node: Node) => boolean): Node[] =>
    isWanted(node)
      ? [node]
      : "inputs" in node && !ofForms.has(node)
        ? node.inputs.flatMap((each) => under(each, isWanted))
        : [];
  const sets = under(body, ({ node }) => node === "set").filter((each) => each.node === "set");
  const fields = under(body, ({ node }) => node === "field").filter((each) => each.node === "field");
  return { fields, sets, inSets: new Set(sets.flatMap((set) => fieldsUnder(set))) };
}

/** Throws if a field cannot have a key. `path` is the tool's. */
export function tableOf(command: Command, path: readonly string[], envPrefix: string | undefined): Table {
  const { fields, sets, inSets } = layoutOf(command);
  const groups = new Map<Field, Table & Pick<GrammarConfig, "min" | "max">>();
  let forms: Table[] = [];
  let choice: Field | undefined;
  for (const { config, field, parts } of command.grammar ?? []) {
    if (field.node !== "field") continue;
    const tables = parts.map((part) => tableOf(part, path, config.kind === "oneOf" ? envPrefix : undefined));
    if (config.kind === "oneOf") [forms, choice] = [tables, field];
    else for (const table of tables) groups.set(field, { ...table, min: config.min, max: config.max });
  }

  const isOffered = (field: Field): boolean => {
    const { config } = field;
    const group = groups.get(field);
    return group ? group.inputs.size > 0 : !(config.secret || (isOption(config) && config.hidden) || isFixed(field));
  };
  const inputs = new Map<string, Field>();
  for (const field of fields.filter(isOffered)) {
    const { config } = field;
    const { long, listed } = isOption(config) ? spellingsOf(config) : { long: [config.name], listed: [] };
    const key = bareName(`${long[0] ?? listed[0]}`);
    refuseSecond(path, key, inputs.get(key), field);
    if (!PORTABLE.test(key) || key.length > LONGEST_KEY)
      throw new TypeError(say.badKey(path, label(config), LONGEST_KEY));
    inputs.set(key, field);
  }
  checkForms(path, inputs, forms);
  return { command, inputs, sets, inSets, groups, forms, choice, envPrefix };
}

function refuseSecond(path: readonly string[], key: string, earlier: Field | undefined, field: Field): void {
  if (earlier) throw new TypeError(say.sameKey(path, label(earlier.config), label(field.config), key));
}

/** Only parameters of different forms share a key. */
function checkForms(path: readonly string[], shared: Table["inputs"], forms: readonly Table[]): void {
  const seen = new Map(shared);
  for (const [key, field] of forms.flatMap(({ inputs }) => [...inputs])) {
    const earlier = seen.get(key);
    if (earlier && (shared.has(key) || isOption(earlier.config) || isOption(field.config)))
      refuseSecond(path, key, earlier, field);
    seen.set(key, field);
  }
  const rival = needsName(forms) && seen.get(FORM);
  if (rival) throw new TypeError(say.sameKey(path, label(rival.config), say.THE_CHOICE, FORM));
}

/** Whether a client must give an input. A variable may give it otherwise. */
export function isRequired({ inSets, groups, envPrefix }: Table, field: Field): boolean {
  const { config } = field;
  return (Boolean(groups.get(field)?.min) || (config.required && !envOf(config, envPrefix))) && !inSets.has(field);
}

/**
 * Whether keys cannot tell some forms apart. A keyword says what is to be done, so it is never guessed: `remove <name>`
 * is not `add <name> <url>` with a key forgotten.
 */
export function needsName(forms: readonly Table[]): boolean {
  const hasKeyword = ({ command: { parameters } }: Table): boolean =>
    parameters.some((each, at) => isFixed(each) && parameters[at - 1]?.config.keyword === undefined);
  const takesAllOf = (earlier: Table, later: Table): boolean =>
    [...later.inputs.keys()].every((key) => earlier.inputs.has(key)) &&
    [...earlier.inputs].every(([key, field]) => later.inputs.has(key) || !isRequired(earlier, field));
  return (
    forms.length > 1 &&
    forms.some((form, at) => hasKeyword(form) || forms.slice(0, at).some((earlier) => takesAllOf(earlier, form)))
  );
}

export const nameOf = ({ command }: Table): string => command.config.name;

/** Every key of a table, in the order in which they are listed. */
export function keysOf({ inputs, forms }: Table): string[] {
  const ofForms = forms.flatMap((form) => [...form.inputs.keys()]);
  return [...new Set([...(needsName(forms) ? [FORM] : []), ...inputs.keys(), ...ofForms])];
}
