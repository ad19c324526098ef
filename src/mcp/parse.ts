// Parses a tool's input. It is put straight into the fields and never scanned, so no value can act as syntax.
import type { Job } from "../app/shared.js";
import { Result } from "../index.js";
import { type BaseLine, type Field, isOption, promised, suggest } from "../inside.js";
import { isTable } from "../node/shared.js";
import { FORM, isFixed, keysOf, nameOf, needsName, type Table } from "./inputs.js";
import * as say from "./phrases.js";
import { offeredBy, pathOf, type Tool } from "./tools.js";
import { usesOf } from "./words.js";

type Form = Parameters<Parameters<BaseLine["parse"]>[2]>[0];

export type Input = Readonly<Record<string, unknown>>;

/** Gives the job, or a sentence for each mistake. */
export async function parseInput(
  line: BaseLine,
  tool: Tool,
  input: Input,
): Promise<Result<{ job: Job; warnings: readonly string[] }, string[]>> {
  const parsed = await line.parse(tool.route, offeredBy(tool), (form) => fill(form, tool, input, ""));
  if (parsed.kind !== "SuccessfullyParsed")
    return Result.err("errors" in parsed ? parsed.errors.map(line.formatError) : []);
  const job: Job = promised(parsed.data);
  // The handler would be that of the outer command, which is no tool.
  if (job.path.length <= tool.route.length) throw new TypeError(say.insideCommand(pathOf(tool.route)));
  return Result.ok({ job, warnings: parsed.warnings });
}

/** `prefix` comes before a key in messages. */
function fill(form: Form, table: Table, input: Input, prefix: string): void {
  const possible = table.choice ? formsFor(table.forms, input) : Result.ok([]);
  if (!possible.ok) form.refuse(possible.error);
  const forms = possible.ok ? possible.value : [];
  // Among several, the variables and what is missing choose, as they do for a line.
  if (table.choice) form.choose(table.choice, forms.map(nameOf));
  const tables = [table, ...forms];
  for (const field of tables.flatMap(({ command }) => command.parameters))
    if (isFixed(field)) form.give(field, [[field.config.name]]);

  const keys = keysOf(table);
  for (const [key, value] of Object.entries(input)) {
    if (form.isFull()) return;
    if (!keys.includes(key)) {
      const meant = suggest(key, keys);
      form.refuse(say.unknownKey(prefix + key, meant && prefix + meant));
    }
    for (const owner of isAbsent(value) ? [] : tables) {
      const field = owner.inputs.get(key);
      if (!field) continue;
      const wouldChoose = owner.inSets.has(field) || (owner !== table && forms.length > 1 && isOption(field.config));
      if (wouldChoose && saysNothing(value, field)) form.decline(field);
      else if (!give(form, owner, field, value, prefix + key)) break;
    }
  }
}

/** Gives `false` if it has refused the value. */
function give(form: Form, { groups }: Table, field: Field, value: unknown, key: string): boolean {
  const group = groups.get(field);
  if (group && Array.isArray(value) && value.every(isTable)) {
    for (const [nth, each] of form.groups(field, value.length).entries())
      fill(each, group, value[nth] ?? {}, `${key}[${nth}].`);
    return true;
  }
  if (value === false && "orFalse" in field.config) {
    form.give(field, false);
    return true;
  }
  const uses = group ? Result.err(say.OBJECTS) : usesOf(value, field);
  if (uses.ok) form.give(field, uses.value);
  else form.refuse(say.wrongInput(key, uses.error));
  return uses.ok;
}

/** The forms that have all of the keys that are given. */
function formsFor(forms: readonly Table[], input: Input): Result<Table[], string> {
  const keys = Object.keys(input).filter((key) =>
    forms.some(({ inputs }) => {
      const field = inputs.get(key);
      return field && !isAbsent(input[key]) && !saysNothing(input[key], field);
    }),
  );
  const having = (some: readonly string[]): Table[] =>
    forms.filter(({ inputs }) => some.every((key) => inputs.has(key)));

  const name = needsName(forms) ? input[FORM] : undefined;
  if (!isAbsent(name)) {
    const named = forms.find((each) => nameOf(each) === name);
    if (!named) return Result.err(say.wrongInput(FORM, say.oneOf(forms.map(nameOf))));
    const stray = keys.find((key) => !named.inputs.has(key));
    return stray === undefined ? Result.ok([named]) : Result.err(say.notInForm(stray, nameOf(named)));
  }

  const possible = having(keys);
  if (possible.length === 0) {
    const pairs = keys.flatMap((key, at) => keys.slice(0, at).map((earlier) => [earlier, key]));
    return Result.err(say.ofTwoForms(pairs.find((pair) => having(pair).length === 0) ?? keys));
  }
  // One key can be a list in one form and a single value in another.
  const shaped = possible.filter(({ inputs }) =>
    [...inputs].every(([key, field]) => !keys.includes(key) || usesOf(input[key], field).ok),
  );
  const left = shaped.length > 0 ? shaped : possible;
  return needsName(left) ? Result.err(say.formNeeded(FORM, left.map(nameOf))) : Result.ok(left);
}

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

/** Clients fill in `false` and `[]` for what they do not want, which must not choose a form or a member of a set. */
function saysNothing(value: unknown, { config }: Field): boolean {
  if ("negatable" in config && config.negatable) return false;
  if (config.kind === "flag" || config.kind === "count") return value === false || value === 0;
  return Array.isArray(value) && value.length === 0;
}
