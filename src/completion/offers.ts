// What a field or a command has to offer, whatever the line. The live completion and the standalone script share it.
import type { CommandConfig, FieldConfig, OptionConfig, ParameterConfig } from "../index.js";
import { commandSpellings, escapeControls, isOption, withHelpCommand } from "../inside.js";

/** One word that could stand last on the line. */
export interface Candidate {
  /** The whole word, without any shell quoting. */
  readonly value: string;
  readonly description?: string;
}

export function candidate(value: string, about = ""): Candidate {
  const description = escapeControls((about.trim().split(/\r?\n/)[0] ?? "").replaceAll("\t", " "));
  return description ? { value, description } : { value };
}

/** A word with control characters cannot be shown in a list, or passed to a shell line by line. */
export function isShowable(value: unknown): value is string {
  return typeof value === "string" && value !== "" && escapeControls(value) === value;
}

/** For each visible subcommand, its name and then its aliases. */
export function commandOffers(command: CommandConfig): Candidate[][] {
  return withHelpCommand(command)
    .filter((each) => !each.hidden)
    .map((each) => commandSpellings(each).map((name) => candidate(name, each.description)));
}

/** How often an option can be given. */
export function mostUses({ plurality, max, repeat, negatable, role }: OptionConfig): number {
  if (plurality === "many") return max ?? Number.POSITIVE_INFINITY;
  return (repeat && !role) || negatable ? Number.POSITIVE_INFINITY : 1;
}

/** The words that a field's config lists. */
export function fixedValues(field: OptionConfig | ParameterConfig): string[] {
  if (field.kind === "keyword") return [field.name];
  const closing = isOption(field) || field.keyword === undefined ? [] : [field.keyword];
  const choices = field.choices ?? (field.type === "bool" ? ["true", "false"] : []);
  return [...(field.secret ? [] : choices), ...closing].filter(isShowable);
}

/** Which paths a shell should offer. Free text gets files, as it did before any completion was installed. */
export function shellPaths(field: OptionConfig | ParameterConfig, hasCallback: boolean): FieldConfig["paths"] {
  if (field.secret || field.kind === "keyword") return undefined;
  const free = !field.choices && !hasCallback && /^(?:str|value|file|path)$/.test(field.type);
  return field.paths ?? (free ? "file" : undefined);
}
