import type { CommandConfig, OptionConfig, ParameterConfig } from "./config.js";

export function isShortAlias(alias: string): boolean {
  return [...String(alias)].length === 1;
}

export function shortNames({ short, aliases = [] }: OptionConfig): string[] {
  return [...(short === undefined ? [] : [short]), ...aliases.filter(isShortAlias)];
}

export function longNames({ long, aliases = [] }: OptionConfig): string[] {
  return [...(long === undefined ? [] : [long]), ...aliases.filter((alias) => !isShortAlias(alias))];
}

/** Every way to type an option, dashes included. */
export function spellings(option: OptionConfig, extraPrefixes?: readonly string[]): string[] {
  return option.aliases || option.negatable || extraPrefixes ? allNames(option, extraPrefixes) : ownNames(option);
}

function allNames(option: OptionConfig, extraPrefixes: readonly string[] | undefined): string[] {
  const shorts = shortNames(option);
  const longs = longNames(option).flatMap((name) => (option.negatable ? [name, `no-${name}`] : name));
  return [
    ...shorts.map((name) => `-${name}`),
    ...longs.map((name) => `--${name}`),
    ...(extraPrefixes ?? []).flatMap((prefix) => [...shorts, ...longs].map((name) => prefix + name)),
  ];
}

function ownNames({ short, long }: OptionConfig): string[] {
  if (short === undefined) return long === undefined ? [] : [`--${long}`];
  return long === undefined ? [`-${short}`] : [`-${short}`, `--${long}`];
}

/** The long spelling of an option, or else the short one. */
export function mainName({ short, long }: OptionConfig): string {
  return long === undefined ? `-${short}` : `--${long}`;
}

/** Whether a spelling of an option is its `--no-` form. */
export function isNegation(option: OptionConfig, spelling: string): boolean {
  return option.negatable === true && longNames(option).some((name) => spelling.replace(/^\W+/, "") === `no-${name}`);
}

/** Every way to type a subcommand. */
export function commandSpellings({ name, aliases }: Pick<CommandConfig, "name" | "aliases">): string[] {
  return aliases ? [name, ...aliases] : [name];
}

export function hasSubcommand({ subcommands }: CommandConfig, name: string): boolean {
  return subcommands.some((each) => commandSpellings(each).includes(name));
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
