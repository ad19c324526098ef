// Forms and groups are compared as plain commands, into which their fields are put.
import type { CommandConfig, GrammarConfig, ParameterConfig } from "../../../index.js";
import { type FieldOf, fieldsOf, type Pair, partsOf } from "../scope.js";

export function grammarOf({ grammar = [] }: CommandConfig, kind: GrammarConfig["kind"]): GrammarConfig[] {
  return grammar.filter((each) => each.kind === kind);
}

export function formsOf(command: CommandConfig): CommandConfig[] {
  return grammarOf(command, "oneOf").flatMap(({ parts }) => parts);
}

/** The options of some parts. They are the same objects as the command's. */
export function optionsIn(parts: readonly CommandConfig[]): Set<FieldOf> {
  return new Set(parts.flatMap(({ options }) => options));
}

/** A command as it would be with one part written in the place of a `Grammar` field. */
export function inlined(command: CommandConfig, whole: GrammarConfig, part: CommandConfig): CommandConfig {
  const others = optionsIn(whole.parts.filter((each) => each !== part));
  return {
    ...command,
    options: command.options.filter((option) => !others.has(option)),
    parameters: command.parameters.flatMap((each) => (each.collects && !whole.starts ? part.parameters : each)),
    optionSets: [...(command.optionSets ?? []), ...(part.optionSets ?? [])],
    rules: [...(command.rules ?? []), ...(part.rules ?? [])],
    grammar: command.grammar?.filter((each) => each !== whole),
  };
}

/** A pair of other commands in the same place, which knows the heirs of their fields. */
export function narrowed(pair: Pair, old: CommandConfig, now: CommandConfig): Pair {
  const own = new Set(fieldsOf(old));
  return {
    ...pair,
    before: { ...pair.before, command: old },
    after: { ...pair.after, command: now },
    heirs: new Map([...pair.heirs].filter(([field]) => own.has(field))),
  };
}

const standIns = /* @__PURE__ */ new WeakMap<GrammarConfig, ParameterConfig>();

/** The field that has a group's key. The config lists none for a group with `starts`, so one is made. */
export function standInOf(command: CommandConfig, group: GrammarConfig): ParameterConfig {
  const listed = group.starts ? standIns.get(group) : command.parameters.find(({ collects }) => collects);
  if (listed) return listed;
  const name = group.parts[0]?.name ?? "";
  const made = { kind: "parameter", name, type: "arg", plurality: "many", required: false, collects: true } as const;
  standIns.set(group, made);
  return made;
}

/** The fields that have a key in a command's table, the options last. This follows `node/config/names.ts`. */
export function keyedFields(command: CommandConfig): FieldOf[] {
  const groups = grammarOf(command, "many");
  const grouped = optionsIn(groups.flatMap(({ parts }) => parts));
  return [
    ...formsOf(command).flatMap(({ parameters }) => parameters),
    ...groups.map((group) => standInOf(command, group)),
    ...fieldsOf(command).filter((field) => !grouped.has(field) && !("collects" in field)),
  ];
}

/** The form or group that has an option, among those of some commands. */
export function ownerOf(commands: readonly CommandConfig[], option: FieldOf): CommandConfig | undefined {
  return commands.flatMap(partsOf).find(({ options }) => options.some((each) => each === option));
}

/** The same text for two lists of parameters if the same words fit them. No parser has a say in that. */
export function outline(parameters: readonly ParameterConfig[]): string {
  return JSON.stringify(
    parameters.map(({ kind, name, plurality, required, min, max, keyword, ends, separator }) => [
      ...[kind === "keyword" && name, plurality, required],
      ...[min, max, keyword, ends, separator],
    ]),
  );
}
