import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import { settingMistake } from "../model/mistake.js";
import { commandSpellings, label, otherNames } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";
import {
  A_COMMAND,
  ABBREVIATED_UNKNOWN,
  alsoAnOption,
  BAD_COUNT,
  BAD_ENV,
  BAD_EXIT_CODE,
  BAD_LAYOUT,
  BAD_PREFIX,
  CHAINED_ALONE,
  DASHLESS_COMMANDS,
  EXTERNAL_ALONE,
  externalOrParameter,
  noSuchCommand,
  THE_COMMAND,
} from "../text/phrases/definition.js";
import { checkExamples } from "./examples.js";
import { checkOption, checkParameters, first, isCount } from "./fields.js";
import { checkCommandName, checkExact, type Found, mistakeOf } from "./names.js";
import { claimNames, ownerOf, type Scope } from "./scope.js";

/** Checks a definition, as `Cli.finish` does, and gives its first mistake. */
export function validateCli(config: CliConfig): Result<undefined, CliValidationErr> {
  const found = validateWhere(config);
  return found ? err(found) : ok(undefined);
}

/** Chooses among the subcommands of the last of `above`. Nothing below one that is left out is asked about. */
export type Wanted = (command: CommandConfig, above: readonly CommandConfig[]) => boolean;

/** The first mistake in the root and the wanted commands. */
export function validateWhere(config: CliConfig, wanted?: Wanted): CliValidationErr | undefined {
  const examples: [line: string, path: string[]][] = [];

  const visit = (
    command: CommandConfig,
    above: readonly CommandConfig[],
    outer?: Scope,
  ): CliValidationErr | undefined => {
    const path = [...above, command];
    const subcommandPath = path.map(({ name }) => name);
    const { parameters, rest, unknown } = command;
    const isRoot = command === config;
    const scope: Scope = { own: new Map(), outer, implied: above.at(-1)?.defaultSubcommand === command.name };
    const check = (option: OptionConfig): Found => checkOption(option) ?? claimNames(option, scope);
    const mistake =
      checkNames(command) ??
      (isRoot &&
      (config.extraPrefixes || config.layout || config.dashless || "usageExitCode" in config || "envPrefix" in config)
        ? checkRoot(config)
        : undefined) ??
      (isRoot ? first(config.builtIns, check) : undefined) ??
      first(command.options, check) ??
      command.mistake ??
      checkParameters(rest || unknown ? parameters.concat(rest ?? [], unknown ?? []) : parameters) ??
      (unknown && config.abbreviations ? settingMistake(label(unknown), ABBREVIATED_UNKNOWN) : undefined) ??
      (command.subcommands.length > 0 && above.at(-1)?.grammar?.some(({ kind }) => kind === "chain")
        ? settingMistake(THE_COMMAND, CHAINED_ALONE)
        : undefined) ??
      (command.external ? checkExternal(command, above) : undefined) ??
      first(parameters, ({ kind, name }) => (kind === "keyword" ? checkFree(name, scope) : undefined)) ??
      (command.subcommands.length > 0 ? checkSubcommands(command, scope) : undefined);
    if (mistake) return { ...mistake, subcommandPath };
    command.examples?.forEach((line) => void examples.push([line, subcommandPath]));
    return first(command.subcommands, (child) => {
      if (wanted && !wanted(child, path)) return undefined;
      // Of 500 listings, giving each a scope would take most of a start. One that is right needs none.
      return child.lazy && !child.mistake && !checkNames(child) ? undefined : visit(child, path, scope);
    });
  };

  // Examples come last, because only a right definition can scan them.
  return visit(config, []) ?? (examples.length > 0 ? checkExamples(config, examples) : undefined);
}

function checkNames(command: CommandConfig): Found {
  const mistake = first(allNames(command), command.exact ? checkExact : checkCommandName);
  if (mistake) return mistake;
  return isCount(command.fuzzy) ? undefined : settingMistake(command.name, BAD_COUNT);
}

function allNames(command: CommandConfig): string[] {
  const names = commandSpellings(command);
  return command.formerly || command.unlisted ? names.concat(otherNames(command)) : names;
}

/** A subcommand's name or a keyword cannot also be the exact name of an option. */
function checkFree(word: string, scope: Scope): Found {
  const owner = ownerOf(word, scope);
  return owner && settingMistake(`"${word}"`, alsoAnOption(label(owner)));
}

/** An external subcommand takes any word, so nothing else may want one. */
export function checkExternal(command: CommandConfig, above: readonly CommandConfig[]): Found {
  const parent = above.at(-1);
  const rival = parent?.defaultSubcommand ?? parent?.subcommands.find((each) => each.external && each !== command);
  if (rival !== undefined) return settingMistake("SubCmd.external", EXTERNAL_ALONE);
  const parameter = first(above, ({ parameters }) => parameters.find(({ beforeCommand }) => !beforeCommand));
  return parameter && settingMistake("SubCmd.external", externalOrParameter(label(parameter)));
}

function checkRoot({
  extraPrefixes,
  layout,
  dashless,
  subcommands,
  usageExitCode = 2,
  envPrefix = "A",
}: CliConfig): Found {
  if (!(isCount(usageExitCode) && usageExitCode > 0 && usageExitCode < 256))
    return settingMistake("usageExitCode", BAD_EXIT_CODE);
  if (!/^[A-Za-z_]\w*$/.test(envPrefix)) return settingMistake("envPrefix", BAD_ENV);
  if (dashless && subcommands.length > 0) return settingMistake("dashless", DASHLESS_COMMANDS);
  const prefix = extraPrefixes?.find((each) => each.startsWith("--") || !/^[^\w\s=]+$/.test(each));
  if (prefix !== undefined) return settingMistake(`"${prefix}"`, BAD_PREFIX);
  const { indent = 0, columnWidth, width = 20 } = layout ?? {};
  const right = isCount(indent) && isCount(columnWidth) && isCount(width) && indent <= 8 && width >= 20;
  return right ? undefined : settingMistake("layout", BAD_LAYOUT);
}

/** A list that takes every word, in this command or one below it. */
function endlessList({ parameters, subcommands, external }: CommandConfig): ParameterConfig | undefined {
  // `checkExternal` has a better reason to give.
  if (external) return undefined;
  return (
    parameters.find(({ plurality, keyword, ends }) => plurality === "many" && !keyword && ends !== "refused") ??
    first(subcommands, endlessList)
  );
}

function checkSubcommands({ subcommands, defaultSubcommand, parameters }: CommandConfig, scope: Scope): Found {
  // A subcommand's parameters are filled first.
  const list = parameters.length > 0 ? first(subcommands, endlessList) : undefined;
  const needed = list && parameters.find(({ required, env, beforeCommand }) => required && !env && !beforeCommand);
  if (needed && list) return mistakeOf("RequiredParamAfterOptional", label(needed), label(list));
  if (defaultSubcommand !== undefined && !subcommands.some(({ name }) => name === defaultSubcommand)) {
    return mistakeOf("InvalidDefault", A_COMMAND, noSuchCommand(defaultSubcommand));
  }
  const names = new Set<string>();
  for (const name of subcommands.flatMap(allNames)) {
    if (names.has(name)) return mistakeOf("OverlappingSubcommandNames", name);
    const taken = checkFree(name, scope);
    if (taken) return taken;
    names.add(name);
  }
  return undefined;
}
