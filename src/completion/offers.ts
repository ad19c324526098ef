// What a field or a command has to offer, whatever the line. The live completion and the standalone script share it.
import type { CommandConfig, FieldConfig, OptionConfig, ParameterConfig } from "../index.js";
import { bareName, escapeControls, isOption, spellingsOf, withHelpCommand } from "../inside.js";

/** One word that could stand last on the line. */
export interface Candidate {
  /** The whole word, without any shell quoting. */
  readonly value: string;
  readonly description?: string;
  /** Set if the word is not finished, so that no space is to follow it. */
  readonly more?: boolean;
}

export function candidate(value: string, about = "", more = false): Candidate {
  const description = escapeControls((about.trim().split(/\r?\n/)[0] ?? "").replaceAll("\t", " "));
  return { value, ...(description && { description }), ...(more && { more }) };
}

/** A word with control characters cannot be shown in a list, or passed to a shell line by line. */
export function isShowable(value: unknown): value is string {
  return typeof value === "string" && value !== "" && escapeControls(value) === value;
}

function isOffered({ hidden, deprecated }: Pick<OptionConfig, "hidden" | "deprecated">): boolean {
  return !hidden && !deprecated;
}

/** For each subcommand that is offered, its name and then its aliases. */
export function commandOffers(command: CommandConfig): Candidate[][] {
  return withHelpCommand(command)
    .filter((each) => isOffered(each) && !each.external)
    .map((each) => spellingsOf(each).current.map((name) => candidate(name, each.description)));
}

/** How often an option can be given. `lastWins` is the root's `repeat`. */
export function mostUses(option: OptionConfig, lastWins: "last" | undefined): number {
  const { plurality, max, repeat = lastWins, negatable, sequenced, role } = option;
  if (negatable || sequenced) return Number.POSITIVE_INFINITY;
  if (plurality === "many") return max ?? Number.POSITIVE_INFINITY;
  return repeat && !role ? Number.POSITIVE_INFINITY : 1;
}

/** The spellings to offer, and those to offer if none of these fits. */
export function optionOffers(option: OptionConfig): [main: string[], all: string[]] {
  if (!isOffered(option)) return [[], []];
  return [spellingsOf({ ...option, aliases: undefined }).current, spellingsOf(option).current];
}

/** A name without a prefix is typed with its value, as in `if=a.img`. */
export function asOffered(option: OptionConfig, spelling: string): string {
  const joined = option.kind === "option" && option.implicitText === undefined && bareName(spelling) === spelling;
  return joined && !spellingsOf(option).negations.includes(spelling) ? `${spelling}=` : spelling;
}

/** A field as it is for one word of its value, which differs only in a tuple. */
export function forWord(field: OptionConfig | ParameterConfig, position: number): OptionConfig | ParameterConfig {
  const part = isOption(field) ? field.tuple?.[position] : undefined;
  if (!part) return field;
  const { type, choices, choiceHelp, paths, extensions } = part;
  return { ...field, type, choices, choiceHelp, paths, extensions };
}

/** The words that a field's config lists. */
export function fixedValues(field: OptionConfig | ParameterConfig): Candidate[] {
  if (field.kind === "keyword") return [candidate(field.name)];
  const closing = isOption(field) || field.keyword === undefined ? [] : [field.keyword];
  const choices = field.choices ?? (field.type === "bool" ? ["true", "false"] : []);
  const help = new Map(Object.entries(field.choiceHelp ?? {}));
  return [...(field.secret ? [] : choices), ...closing]
    .filter(isShowable)
    .map((each) => candidate(each, help.get(each)));
}

/** Which paths a shell should offer. Free text gets files, as it did before any completion was installed. */
export function shellPaths(field: OptionConfig | ParameterConfig, hasCallback: boolean): FieldConfig["paths"] {
  if (field.secret || field.kind === "keyword") return undefined;
  const free = !field.choices && !hasCallback && /^(?:str|value|file|path)$/.test(field.type);
  return field.paths ?? (free ? "file" : undefined);
}
