import type { CommandConfig, ListingConfig, OptionConfig, OptionSetConfig, ParameterConfig } from "./config.js";

export function isShortAlias(alias: string): boolean {
  return [...String(alias)].length === 1;
}

/** Whether a spelling is a dash and one character, which can stand in a group. */
export function isShort(spelling: string): boolean {
  return spelling[0] === "-" && isShortAlias(spelling.slice(1));
}

/** A spelling without its prefix, as a config key has it. */
export function bareName(spelling: string): string {
  return spelling.replace(/^[!-/:-@[-^`{-~]+(?=.)/, "");
}

/** The `no-` form of a long spelling. */
export function negated(spelling: string): string {
  const bare = bareName(spelling);
  return `${spelling.slice(0, -bare.length)}no-${bare}`;
}

/** Some of an option's aliases or former names, as they are typed. */
function typed({ exact }: OptionConfig, names: readonly string[] = []): string[] {
  return names.map((name) => (exact ? name : (isShortAlias(name) ? "-" : "--") + name));
}

function ownNames({ short, long, exact }: OptionConfig): string[] {
  const names = short === undefined ? [] : [exact ? short : `-${short}`];
  if (long !== undefined) names.push(exact ? long : `--${long}`);
  return names;
}

/** The names that help lists, as they are typed: the short ones first, and without their `no-` forms. */
export function listedNames(option: OptionConfig): string[] {
  const names = ownNames(option).concat(typed(option, option.aliases));
  return names.filter(isShort).concat(names.filter((name) => !isShort(name)));
}

/** Every current way to type an option. */
export function spellings(option: OptionConfig, extraPrefixes?: readonly string[]): string[] {
  return option.aliases || option.negatable || extraPrefixes
    ? withVariants(option, listedNames(option), extraPrefixes)
    : ownNames(option);
}

/** The ways to type an option that work with a warning. */
export function formerSpellings(option: OptionConfig, extraPrefixes?: readonly string[]): string[] {
  return withVariants(option, typed(option, option.formerly), extraPrefixes);
}

/** The former and the unlisted names of an option or a subcommand, as its config has them. */
export function otherNames({ formerly = [], unlisted = [] }: ListingConfig): string[] {
  return [...formerly, ...unlisted];
}

/** Every way to type an option, listed or not. */
export function acceptedSpellings(option: OptionConfig, extraPrefixes?: readonly string[]): string[] {
  const current = spellings(option, extraPrefixes);
  return option.formerly || option.unlisted
    ? current.concat(withVariants(option, typed(option, otherNames(option)), extraPrefixes))
    : current;
}

function withVariants(option: OptionConfig, names: string[], extraPrefixes: readonly string[] = []): string[] {
  const all = names.flatMap((name) => (option.negatable && !isShort(name) ? [name, negated(name)] : name));
  const dashed = all.filter((name) => isShort(name) || name.startsWith("--"));
  return all.concat(extraPrefixes.flatMap((prefix) => dashed.map((name) => prefix + name.replace(/^--?/, ""))));
}

/** The long spelling of an option, or else the short one. */
export function mainName(option: OptionConfig): string {
  return ownNames(option).at(-1) ?? "";
}

/** Whether a spelling of an option is a `no-` form. */
export function isNegation(option: OptionConfig, spelling: string): boolean {
  if (!option.negatable) return false;
  const names = listedNames(option).concat(typed(option, otherNames(option)));
  return names.some((name) => !isShort(name) && bareName(spelling) === `no-${bareName(name)}`);
}

/** Every current way to type a subcommand. */
export function commandSpellings({ name, aliases }: Pick<CommandConfig, "name" | "aliases">): string[] {
  return aliases ? [name, ...aliases] : [name];
}

/** Whether a word names a subcommand, now or formerly. No word names an external one. */
export function isCalled({ name, aliases, formerly, unlisted, external }: CommandConfig, word: string): boolean {
  return (
    !external &&
    Boolean(name === word || aliases?.includes(word) || formerly?.includes(word) || unlisted?.includes(word))
  );
}

export function hasSubcommand({ subcommands }: CommandConfig, name: string): boolean {
  return subcommands.some((each) => isCalled(each, name));
}

/** How messages name a field: `-o/--output` or `<file>`. */
export function label(field: OptionConfig | ParameterConfig): string {
  if (isOption(field)) return ownNames(field).join("/");
  return field.kind === "keyword" ? `"${field.name}"` : `<${field.name}>`;
}

export function isOption(field: OptionConfig | ParameterConfig): field is OptionConfig {
  return field.kind === "option" || field.kind === "flag" || field.kind === "count";
}

/** The commands along a path that starts with the program's name. An unknown path gives the root alone. */
export function commandsAlong(root: CommandConfig, path: readonly string[]): [CommandConfig, ...CommandConfig[]] {
  const commands: [CommandConfig, ...CommandConfig[]] = [root];
  let current: CommandConfig | undefined = root;
  for (const name of path.slice(1)) {
    current = current.subcommands.find((command) => command.name === name);
    if (!current) return [root];
    commands.push(current);
  }
  return commands;
}

/** The forms and groups of a command. */
export function partsOf({ grammar = [] }: CommandConfig): CommandConfig[] {
  return grammar.flatMap(({ parts }) => parts);
}

/** The variable of a field, which may come from the program's `envPrefix`. */
export function envOf(field: OptionConfig | ParameterConfig, prefix: string | undefined): string | undefined {
  if (prefix === undefined || field.env !== undefined || !isOption(field) || !field.long) return field.env;
  const name = bareName(field.long).replace(/(?<=[a-z\d])(?=[A-Z])|\W/g, "_");
  return `${prefix.replace(/_$/, "")}_${name.toUpperCase()}`;
}

/** The labels of all the options in a set. */
export function setLabels({ members }: OptionSetConfig): string[] {
  return members.flat().flatMap((item) => (typeof item === "string" ? item : setLabels(item)));
}
