import type { CliConfig, CommandConfig, OptionConfig } from "../model/config.js";
import { type CliValidationErr, settingMistake } from "../model/errors.js";
import { commandSpellings, label, spellings } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";
import { A_COMMAND, BAD_COUNT, BAD_LAYOUT, BAD_PREFIX, NO_SUCH_COMMAND } from "../text/phrases/definition.js";
import { exampleChecker } from "./examples.js";
import { checkOption, checkParameters, type Found, first, isCount, isKebab, mistakeOf } from "./fields.js";

/** The options that are valid in the command being checked, by spelling. */
type Scope = Map<string, OptionConfig>;

/** Checks a definition, as `Cli.finish` does, and gives its first mistake. */
export function validateCli(config: CliConfig): Result<undefined, CliValidationErr> {
  const scope: Scope = new Map();
  const examples: [line: string, path: string[]][] = [];

  const visit = (command: CommandConfig, above: readonly string[]): CliValidationErr | undefined => {
    const subcommandPath = [...above, command.name];
    const isRoot = command === config;
    const added: string[] = [];
    const check = (option: OptionConfig): Found => checkOption(option) ?? claimNames(option, scope, added);
    const mistake =
      checkNames(command) ??
      (isRoot ? (checkRoot(config) ?? first(config.builtIns, check)) : undefined) ??
      first(command.options, check) ??
      command.mistake ??
      checkParameters(command.rest ? [...command.parameters, command.rest] : command.parameters) ??
      checkSubcommands(command);
    if (mistake) return { ...mistake, subcommandPath };
    for (const line of command.examples ?? []) examples.push([line, subcommandPath]);
    const below = first(command.subcommands, (child) => visit(child, subcommandPath));
    if (!isRoot) for (const name of added) scope.delete(name);
    return below;
  };

  // Examples come last, because only a right definition can scan them.
  const checkExample = exampleChecker(config);
  const found =
    visit(config, []) ??
    first(examples, ([line, subcommandPath]) => {
      const mistake = checkExample(line);
      return mistake && { ...mistake, subcommandPath };
    });
  return found ? err(found) : ok(undefined);
}

function checkNames(command: CommandConfig): Found {
  for (const name of commandSpellings(command)) if (!isKebab(name)) return mistakeOf("InvalidCommandName", name);
  return isCount(command.fuzzy) ? undefined : settingMistake(command.name, BAD_COUNT);
}

function checkRoot({ extraPrefixes, layout }: CliConfig): Found {
  const prefix = extraPrefixes?.find((each) => each.startsWith("--") || !/^[^\w\s=]+$/.test(each));
  if (prefix !== undefined) return settingMistake(`"${prefix}"`, BAD_PREFIX);
  const { indent = 0, columnWidth, width = 20 } = layout ?? {};
  const right = isCount(indent) && isCount(columnWidth) && isCount(width) && indent <= 8 && width >= 20;
  return right ? undefined : settingMistake("layout", BAD_LAYOUT);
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

function checkSubcommands({ subcommands, defaultSubcommand }: CommandConfig): Found {
  if (defaultSubcommand !== undefined && !subcommands.some(({ name }) => name === defaultSubcommand)) {
    return mistakeOf("InvalidDefault", A_COMMAND, `${NO_SUCH_COMMAND} ("${defaultSubcommand}")`);
  }
  if (subcommands.length === 0) return undefined;
  const names = new Set<string>();
  for (const name of subcommands.flatMap(commandSpellings)) {
    if (names.has(name)) return mistakeOf("OverlappingSubcommandNames", name);
    names.add(name);
  }
  return undefined;
}
