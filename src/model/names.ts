import type { CommandConfig, OptionConfig, ParameterConfig } from "./config.js";

/** Every way to type an option, dashes included. */
export function spellings({ short, long }: OptionConfig): string[] {
  const names: string[] = [];
  if (short !== undefined) names.push(`-${short}`);
  if (long !== undefined) names.push(`--${long}`);
  return names;
}

/** How messages name a field: `-o/--output` or `<file>`. */
export function label(field: OptionConfig | ParameterConfig): string {
  return isOption(field) ? spellings(field).join("/") : `<${field.name}>`;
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
