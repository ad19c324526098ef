import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import { settingMistake } from "../model/mistake.js";
import { commandSpellings, isShortAlias, label, spellings } from "../model/names.js";
import { err, ok, type Result } from "../model/result.js";
import { A_COMMAND, BAD_COUNT, BAD_LAYOUT, BAD_PREFIX, both, noSuchCommand } from "../text/phrases/definition.js";
import { checkExamples } from "./examples.js";
import { checkOption, checkParameters, type Found, first, isCount, isKebab, mistakeOf } from "./fields.js";

/** The options of a command and of those above it, by their names without dashes. No short name is a long one. */
interface Scope {
  readonly own: Map<string, OptionConfig>;
  readonly outer: Scope | undefined;
}

/** Checks a definition, as `Cli.finish` does, and gives its first mistake. */
export function validateCli(config: CliConfig): Result<undefined, CliValidationErr> {
  const examples: [line: string, path: string[]][] = [];

  const visit = (command: CommandConfig, above: readonly string[], outer?: Scope): CliValidationErr | undefined => {
    const subcommandPath = above.concat(command.name);
    const isRoot = command === config;
    const scope: Scope = { own: new Map(), outer };
    const check = (option: OptionConfig): Found => checkOption(option) ?? claimNames(option, scope);
    const mistake =
      checkNames(command) ??
      (isRoot && (config.extraPrefixes || config.layout) ? checkRoot(config) : undefined) ??
      (isRoot ? first(config.builtIns, check) : undefined) ??
      first(command.options, check) ??
      command.mistake ??
      checkParameters(command.rest ? command.parameters.concat(command.rest) : command.parameters) ??
      (command.subcommands.length > 0 ? checkSubcommands(command) : undefined);
    if (mistake) return { ...mistake, subcommandPath };
    command.examples?.forEach((line) => void examples.push([line, subcommandPath]));
    return first(command.subcommands, (child) => visit(child, subcommandPath, scope));
  };

  // Examples come last, because only a right definition can scan them.
  const found = visit(config, []) ?? (examples.length > 0 ? checkExamples(config, examples) : undefined);
  return found ? err(found) : ok(undefined);
}

function checkNames(command: CommandConfig): Found {
  if (!isKebab(command.name)) return mistakeOf("InvalidCommandName", command.name);
  const alias = command.aliases?.find((name) => !isKebab(name));
  if (alias !== undefined) return mistakeOf("InvalidCommandName", alias);
  return isCount(command.fuzzy) ? undefined : settingMistake(command.name, BAD_COUNT);
}

function checkRoot({ extraPrefixes, layout }: CliConfig): Found {
  const prefix = extraPrefixes?.find((each) => each.startsWith("--") || !/^[^\w\s=]+$/.test(each));
  if (prefix !== undefined) return settingMistake(`"${prefix}"`, BAD_PREFIX);
  const { indent = 0, columnWidth, width = 20 } = layout ?? {};
  const right = isCount(indent) && isCount(columnWidth) && isCount(width) && indent <= 8 && width >= 20;
  return right ? undefined : settingMistake("layout", BAD_LAYOUT);
}

function claimNames(option: OptionConfig, scope: Scope): Found {
  if (option.aliases || option.negatable) {
    return first(spellings(option), (name) => claim(name.replace(/^--?/, ""), option, scope));
  }
  return claim(option.short, option, scope) ?? claim(option.long, option, scope);
}

function claim(name: string | undefined, option: OptionConfig, scope: Scope): Found {
  if (name === undefined) return undefined;
  let owner: OptionConfig | undefined;
  for (let level: Scope | undefined = scope; level && !owner; level = level.outer) owner = level.own.get(name);
  scope.own.set(name, option);
  return owner && overlap(name, owner, option);
}

function overlap(name: string, owner: OptionConfig, option: OptionConfig): Found {
  const spelling = (isShortAlias(name) ? "-" : "--") + name;
  if (owner.role === "help") return mistakeOf("OverrodeSpecialHelpFlag", spelling);
  if (owner.role === "version") return mistakeOf("OverrodeSpecialVersionFlag", spelling);
  return mistakeOf("OverlappingOptionNames", spelling, both(label(owner), label(option)));
}

/** A list that takes every word, in this command or one below it. */
function endlessList({ parameters, subcommands }: CommandConfig): ParameterConfig | undefined {
  return (
    parameters.find(({ plurality, keyword }) => plurality === "many" && !keyword) ?? first(subcommands, endlessList)
  );
}

function checkSubcommands({ subcommands, defaultSubcommand, parameters }: CommandConfig): Found {
  // A subcommand's parameters are filled first.
  const list = parameters.length > 0 ? first(subcommands, endlessList) : undefined;
  const needed = list && parameters.find(({ required, env }) => required && !env);
  if (needed && list) return mistakeOf("RequiredParamAfterOptional", label(needed), label(list));
  if (defaultSubcommand !== undefined && !subcommands.some(({ name }) => name === defaultSubcommand)) {
    return mistakeOf("InvalidDefault", A_COMMAND, noSuchCommand(defaultSubcommand));
  }
  const names = new Set<string>();
  for (const name of subcommands.flatMap(commandSpellings)) {
    if (names.has(name)) return mistakeOf("OverlappingSubcommandNames", name);
    names.add(name);
  }
  return undefined;
}
