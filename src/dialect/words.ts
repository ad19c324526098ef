// Which options one word stands for, in each dialect.
import type { OptionConfig } from "../index.js";
import { type Field, type Reading, spellingsOf } from "../inside.js";
import { countsOnce, isEmpty, isOff, onlyTrueOrFalse } from "./phrases.js";

/** Options by every spelling. */
export type Names = ReadonlyMap<string, { readonly field: Field<OptionConfig> }>;

/** One option in a word. */
export type Use = Parameters<Reading["asOptions"]>[1][number] & {
  readonly field: Field<OptionConfig>;
  /** Set if the word says all, so that the next is not for this option. */
  readonly whole?: boolean;
  readonly warning?: string | undefined;
};

/** The libraries that take any spelling of a name, and a value for a flag. */
export type Loose = "yargs" | "cac";

/** Whether a word starts with a dash, and is neither that alone nor a negative number. */
export function isDashed(text: string): boolean {
  return text[0] === "-" && !/^-(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)?$/i.test(text);
}

/** A word up to its first `=`. */
export function nameIn(text: string): string {
  return text.split("=", 1)[0] ?? "";
}

/** Whether a word is spelt like an option without a value. If it is unknown, yargs and cac give it the next word. */
export function mayWantValue(text: string): boolean {
  return /^(?:--(?!no-)[^=]+|-[a-zA-Z]+)$/.test(text);
}

/** How many of the next words an option would take. */
export function wordsWanted({ field: { config }, whole }: Use): number {
  return config.kind === "option" && !whole ? (config.tuple?.length ?? 1) : 0;
}

export function commanderUses(text: string, names: Names): Use[] | undefined {
  if (text[0] !== "-") return undefined;
  const name = nameIn(text);
  // After one letter, an `=` is part of the value.
  const use = [...name].length > 2 && named(name, names, name === text ? undefined : name.length + 1);
  return use ? [use] : group(text, names);
}

export function looseUses(text: string, names: Names, library: Loose): Use[] | undefined {
  if (text[0] !== "-") return undefined;
  const typed = nameIn(text);
  const attached = typed !== text && (library === "yargs" || text.length > typed.length + 1);
  const valueAt = attached ? typed.length + 1 : undefined;
  const name = spelling(typed, names);
  const spelt = name ? [name] : text[1] === "-" ? [] : Array.from(typed.slice(1), (letter) => `-${letter}`);
  // If every letter is an option, none is a value.
  const uses = spelt.flatMap((each, nth) => named(each, names, nth === spelt.length - 1 ? valueAt : undefined) ?? []);
  if (uses.length > 0 && uses.length === spelt.length) {
    return uses.map((use) => (use === uses.at(-1) ? settle : inside)(use, text, library));
  }
  if (text[1] !== "-") return group(text, names);
  return turnedOff(text, names) ?? runOn(text, names);
}

function named(name: string, names: Names, valueAt: number | undefined): Use | undefined {
  const field = names.get(name)?.field;
  if (!field) return undefined;
  const negation = field.config.negatable === true && spellingsOf(field.config).negations.includes(name);
  return { name, field, valueAt, whole: negation || valueAt !== undefined };
}

/** `-abc`, in which the first option that takes a value has the rest of the word. */
function group(text: string, names: Names): Use[] | undefined {
  const uses: Use[] = [];
  let end = 1;
  for (const letter of text.slice(1)) {
    end += letter.length;
    const takesRest = names.get(`-${letter}`)?.field.config.kind === "option" && end < text.length;
    const use = named(`-${letter}`, names, takesRest ? end : undefined);
    if (!use) return undefined;
    uses.push(use);
    if (takesRest) break;
  }
  return uses.length > 0 ? uses : undefined;
}

const camel = (name: string): string =>
  name.replace(/(?<!^-?|^--no)-([^-])/g, (_, letter: string) => letter.toUpperCase());
const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The declared name that a typed one stands for: `--dry-run` for `--dryRun` or the reverse, and `-o` for `--o`. */
function spelling(typed: string, names: Names): string | undefined {
  if (names.has(typed)) return typed;
  if (typed[1] !== "-") return undefined;
  if (typed.length === 3 && names.has(typed.slice(1))) return typed.slice(1);
  const wanted = camel(typed);
  for (const name of names.keys()) if (camel(name) === wanted) return name;
  // `--noColor` is a flag that is called `no-color`, but not the negation of `--color`.
  const dashed = kebab(typed);
  return named(dashed, names, undefined)?.whole === false ? dashed : undefined;
}

/** A flag that the program reads. `--help` and its kin cannot be turned off. */
export function isSwitch({ config }: Field<OptionConfig>): boolean {
  return config.kind === "flag" && !config.role;
}

/** Reads a flag's value, and lets a yargs list do without one. */
function settle(use: Use, text: string, library: Loose): Use {
  const { name, field, valueAt } = use;
  const { variadic, tuple, min, defaultText } = field.config;
  if (valueAt === undefined) {
    return library === "yargs" && variadic && !tuple && !min && !defaultText ? { ...use, mayBeEmpty: true } : use;
  }
  const value = text.slice(valueAt);
  if (field.config.kind === "count") {
    return { name, field, whole: true, warning: value === "true" ? undefined : countsOnce(nameIn(text)) };
  }
  if (!isSwitch(field) || spellingsOf(field.config).negations.includes(name)) return use;
  const flag = { name, field, off: value !== "true", whole: true };
  if (value === "true" || value === "false") return flag;
  // To yargs every other value is false, even `1`. cac makes it a parameter.
  if (library === "yargs")
    return /^(?:false|no|off|0)$/i.test(value) ? flag : { ...flag, warning: isOff(nameIn(text)) };
  return { ...flag, mistake: { kind: "RuleBroken", reason: onlyTrueOrFalse(nameIn(text)) } };
}

/** An option before the last letter of a group, where it can have no value. yargs gives a text option an empty one. */
function inside(use: Use, text: string, library: Loose): Use {
  const { kind, implicitText, defaultText } = use.field.config;
  const empty =
    library === "yargs" && kind === "option" && use.field.verbatim && (implicitText ?? defaultText) === undefined;
  return empty ? { ...use, valueAt: text.length, whole: true, warning: isEmpty(use.name) } : use;
}

/** `--no-force`, for a flag that does not declare it, or `--no-f` for any option that can be turned off. */
function turnedOff(text: string, names: Names): Use[] | undefined {
  const name = text.startsWith("--no-") && spelling(`--${text.slice(5)}`, names);
  const use = name && named(name, names, undefined);
  if (!use || use.whole) return undefined;
  if (use.field.config.kind === "count") return [{ ...use, whole: true, warning: countsOnce(text) }];
  if (isSwitch(use.field)) return [{ ...use, off: true, whole: true }];
  const [negation] = spellingsOf(use.field.config).negations;
  return negation ? [{ ...use, name: negation, whole: true }] : undefined;
}

/** A secret that follows its name without an `=`. The scanner would mask it only after the declared spelling. */
function runOn(text: string, names: Names): Use[] | undefined {
  for (const [name, { field }] of names) {
    if (!field.config.secret || text.startsWith(name)) continue;
    const typed = [camel(name), kebab(name)].find((each) => text.startsWith(each) && text[each.length] !== "-");
    if (!typed) continue;
    const mistake = { kind: "UnrecognizedLongArg", name: typed, suggestion: typed, joined: true } as const;
    return [{ name, field, valueAt: typed.length, whole: true, mistake }];
  }
  return undefined;
}

/** Whether an option that could do without a word takes it. Unlike the core's, it takes a subcommand's name. */
export function takesFurther(reading: Reading, text: string): boolean {
  if (isDashed(text) || reading.options.has(text) || !reading.mayBeValue(text)) return false;
  // None of the libraries has chains, whose lists could otherwise not be ended.
  const chained = (): boolean => reading.entered().some(({ config }) => config.grammar?.some(isChain));
  return !(reading.namesCommand(text) && chained());
}

const isChain = ({ kind }: { kind: string }): boolean => kind === "chain";
