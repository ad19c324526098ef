import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import type { CliValidationErr, DefinitionMistake } from "../model/errors.js";
import { label, spellings } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";

type Found = DefinitionMistake | undefined;

/** The options that are valid in the command being checked, by spelling. */
type Scope = Map<string, OptionConfig>;

/** Checks a definition, as `Cli.finish` does, and gives its first mistake. */
export function validateCli(config: CliConfig): Result<undefined, CliValidationErr> {
  const found = checkCommand(config, [...config.builtIns, ...config.options], new Map(), []);
  return found ? err(found) : ok(undefined);
}

function checkCommand(
  command: CommandConfig,
  options: readonly OptionConfig[],
  scope: Scope,
  above: readonly string[],
): CliValidationErr | undefined {
  const subcommandPath = [...above, command.name];
  const added: string[] = [];
  const mistake =
    (isKebab(command.name) ? undefined : mistakeOf("InvalidCommandName", command.name)) ??
    first(options, (option) => checkOption(option) ?? claimNames(option, scope, added)) ??
    command.mistake ??
    checkParameters(command.parameters) ??
    checkSubcommandNames(command.subcommands);
  if (mistake) return { ...mistake, subcommandPath };
  const below = first(command.subcommands, (child) => checkCommand(child, child.options, scope, subcommandPath));
  for (const name of added) scope.delete(name);
  return below;
}

function checkOption(option: OptionConfig): Found {
  const { short, long, type } = option;
  if (short === undefined && long === undefined) return mistakeOf("OptionMustHaveShortOrLongName", option.help ?? "");
  if (short !== undefined && !isShort(short)) return mistakeOf("InvalidShortFlagName", short);
  if (long !== undefined && !(isKebab(long) && long.length > 1)) return mistakeOf("InvalidLongFlagName", long);
  return isKebab(type) ? undefined : mistakeOf("InvalidOptionValueType", label(option), type);
}

function claimNames(option: OptionConfig, scope: Scope, added: string[]): Found {
  for (const name of spellings(option)) {
    const owner = scope.get(name);
    if (owner?.role === "help") return mistakeOf("OverrodeSpecialHelpFlag", name);
    if (owner?.role === "version") return mistakeOf("OverrodeSpecialVersionFlag", name);
    if (owner) return mistakeOf("OverlappingOptionNames", name, `${label(owner)} and ${label(option)}`);
    scope.set(name, option);
    added.push(name);
  }
  return undefined;
}

function checkParameters(parameters: readonly ParameterConfig[]): Found {
  const names = new Set<string>();
  let optional: ParameterConfig | undefined;
  for (const parameter of parameters) {
    const { name, type, required } = parameter;
    if (!isKebab(name)) return mistakeOf("InvalidParameterName", name);
    if (!isKebab(type)) return mistakeOf("InvalidParameterValueType", label(parameter), type);
    if (names.has(name)) return mistakeOf("OverlappingParameterNames", name);
    if (required && optional) return mistakeOf("RequiredParamAfterOptional", label(parameter), label(optional));
    names.add(name);
    if (!required) optional = parameter;
  }
  return undefined;
}

function checkSubcommandNames(subcommands: readonly CommandConfig[]): Found {
  const names = new Set<string>();
  for (const { name } of subcommands) {
    if (names.has(name)) return mistakeOf("OverlappingSubcommandNames", name);
    names.add(name);
  }
  return undefined;
}

function isKebab(name: unknown): boolean {
  return typeof name === "string" && /^[a-z\d]+(?:-[a-z\d]+)*$/.test(name);
}

function isShort(name: unknown): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a name must be one that can be typed and shown
  return typeof name === "string" && /^[^-=\s\0-\x1f\x7f-\x9f\ufffd]$/u.test(name);
}

function mistakeOf(kind: DefinitionMistake["kind"], name: unknown, detail?: string): DefinitionMistake {
  return detail === undefined ? { kind, name: String(name) } : { kind, name: String(name), detail };
}

function first<Item, T>(items: readonly Item[], check: (item: Item) => T | undefined): T | undefined {
  for (const item of items) {
    const found = check(item);
    if (found) return found;
  }
  return undefined;
}
