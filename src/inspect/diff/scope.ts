// What a line can hold once it has named a command. This follows `parse/scan/frames.ts`, with configs for live fields.
import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "../../index.js";
import { spellingsOf } from "../../inside.js";

export type FieldOf = OptionConfig | ParameterConfig;

/** One command of one release. */
export interface Scope {
  readonly program: CliConfig;
  readonly command: CommandConfig;
  readonly parent: Scope | undefined;
  /** The options that are valid here, by spelling. */
  readonly names: ReadonlyMap<string, OptionConfig>;
  /** Those of them that belong to a default subcommand. */
  readonly standby: ReadonlySet<OptionConfig>;
}

/** One command in both releases. */
export interface Pair {
  readonly before: Scope;
  readonly after: Scope;
  readonly parent: Pair | undefined;
  /** What each old field of this command has become. */
  readonly heirs: Map<FieldOf, FieldOf>;
  /** Set if the old command stands for one form or one group. */
  readonly inPart?: boolean;
  /** Reports a change, unless it has no sentence. */
  report(breaking: boolean, message: string | false | undefined): void;
}

export function scopeOf(program: CliConfig, command: CommandConfig, parent?: Scope): Scope {
  const names = new Map([...(parent?.names ?? [])].filter(([, each]) => !each.local && !parent?.standby.has(each)));
  const declare = (option: OptionConfig, takes: (owner: OptionConfig) => boolean): void => {
    for (const name of spellingsOf(option, program.extraPrefixes).accepted) {
      const owner = names.get(name);
      if (!owner || (!option.yields && (owner.yields || takes(owner)))) names.set(name, option);
    }
  };
  for (const option of command.options) declare(option, () => true);
  const standby = defaultsBelow(command).flatMap(({ options }) => options);
  for (const option of standby) declare(option, () => false);
  if (!parent) for (const option of program.builtIns) declare(option, (owner) => !command.options.includes(owner));
  // One builder can stand in several commands, and is then one object.
  const own = new Set(command.options);
  return { program, command, parent, names, standby: new Set(standby.filter((option) => !own.has(option))) };
}

/** Whether a word is the `no-` form of the option that it names here. */
export function isNegation({ names, program }: Scope, word: string): boolean {
  const option = names.get(word);
  return option?.negatable ? spellingsOf(option, program.extraPrefixes).negations.includes(word) : false;
}

/** The default subcommand, its own default, and so on. */
export function defaultsBelow({ subcommands, defaultSubcommand }: CommandConfig): CommandConfig[] {
  const next = defaultSubcommand === undefined ? undefined : subcommands.find(({ name }) => name === defaultSubcommand);
  return next ? [next, ...defaultsBelow(next)] : [];
}

/** The commands above this one, the nearest first. */
export function above({ parent }: Scope): CommandConfig[] {
  return parent ? [parent.command, ...above(parent)] : [];
}

/** The commands whose fields can get the next word: this one, those above it and its defaults. */
export function inReach(scope: Scope): CommandConfig[] {
  return [...above(scope), scope.command, ...defaultsBelow(scope.command)];
}

/** A command and all below it. */
export function subtree(command: CommandConfig): CommandConfig[] {
  return [command, ...command.subcommands.flatMap(subtree)];
}

/** The commands that can share a line with this one. */
export function related(scope: Scope): CommandConfig[] {
  return [...above(scope), ...subtree(scope.command)];
}

export function positionals({ parameters, rest, unknown }: CommandConfig): ParameterConfig[] {
  return [...parameters, ...(rest ? [rest] : []), ...(unknown ? [unknown] : [])];
}

export function fieldsOf(command: CommandConfig): FieldOf[] {
  return [...positionals(command), ...command.options];
}

/** The forms and groups of a command. */
export function partsOf({ grammar = [] }: CommandConfig): CommandConfig[] {
  return grammar.flatMap(({ parts }) => parts);
}

/** A command's fields, with the parameters of its forms and groups. */
export function everyField(command: CommandConfig): FieldOf[] {
  return [...partsOf(command).flatMap(({ parameters }) => parameters), ...fieldsOf(command)];
}

/** Whether a command is one of a `Grammar.chain`. */
export function isChained({ parent }: Scope): boolean {
  return parent?.command.grammar?.some(({ kind }) => kind === "chain") === true;
}

/** Whether a command has a use for a word that is no option and no subcommand's name. */
export function takesWords({ parameters, unknown, subcommands }: CommandConfig): boolean {
  return parameters.length > 0 || unknown !== undefined || subcommands.some((each) => each.external || each.fuzzy);
}

/** What an old field of this command, or of one above it, has become. */
export function heirOf(pair: Pair | undefined, field: FieldOf): FieldOf | undefined {
  return pair && (pair.heirs.get(field) ?? heirOf(pair.parent, field));
}

export const isDigitOption = (name: string): boolean => /^-\d$/.test(name);

export function hasDigitOption({ names }: Scope): boolean {
  return [...names.keys()].some(isDigitOption);
}
