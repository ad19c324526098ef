import type { CliConfig, CommandConfig, OptionConfig, OptionSetConfig, ParameterConfig } from "../model/config.js";
import type { HelpSection } from "../model/help-page.js";
import { bareName, commandsAlong, label, mainName, setLabels } from "../model/names.js";
import * as say from "../text/phrases/help.js";
import { fill } from "../text/wrap.js";
import { seenFrom } from "./scope.js";

/** The usage of the command at `path`, and of its default subcommand if that takes parameters. */
export function usageSection(config: CliConfig, path: readonly string[], columns: number): HelpSection {
  const commands = commandsAlong(config, path);
  const standby = defaultOf(commands.at(-1) ?? config);
  const names = [...commands, standby ?? config].map(({ name }) => name);
  const implied = standby?.parameters.length ? usageLines(config, names, standby) : [];
  const lines = [...usageLines(config, path), ...implied].flatMap((pieces) =>
    fill(pieces, columns - (config.layout?.indent ?? 2) - 2).map((line, number) => (number === 0 ? line : `  ${line}`)),
  );
  return { id: "usage", title: say.usage(), lines };
}

/** The default subcommand, if help may speak of it. */
export function defaultOf({ subcommands, defaultSubcommand }: CommandConfig): CommandConfig | undefined {
  return subcommands.find(({ name, hidden }) => name === defaultSubcommand && !hidden);
}

/**
 * The usage, with a line for each form of a `Grammar.oneOf`. A line is in pieces, each of which stays together. Of the
 * options outside a form or a group, only the required and the sets are shown.
 */
export function usageLines(config: CliConfig, path: readonly string[], unnamed?: CommandConfig): string[][] {
  const commands = commandsAlong(config, path);
  const command = commands.at(-1) ?? config;
  const pieces: string[] = [];
  const required: string[] = [];
  const sets: string[] = [];
  let collected: string[][] = [[]];
  let optional = config.builtIns.map(seenFrom(commands)).some((option) => !option.hidden);
  for (const [depth, each] of commands.entries()) {
    const seen = seenFrom(commands.slice(depth + 1));
    // An ancestor's local options stand before the name of its subcommand.
    const isEarly = (option: OptionConfig | undefined): boolean | undefined => each !== command && option?.local;
    const loose = new Map<string, OptionConfig>();
    for (const own of each.options) {
      const option = isEarly(own) ? own : seen(own);
      if (!option.hidden) loose.set(label(own), option);
    }
    for (const { kind, parts, min, starts } of each.grammar ?? []) {
      const forms = parts.map((part) => partSyntax(part, loose));
      const group = kind === "many" && enclose(forms.flat(), min ? "(" : "[", min ? ")..." : "]...");
      if (starts) sets.push(...(group || []));
      else if (kind !== "chain") collected = group ? [group] : forms;
    }
    if (!each.external && each !== unnamed) pieces.push(each.name);
    for (const set of each.optionSets ?? []) {
      (setLabels(set).some((name) => isEarly(loose.get(name))) ? pieces : sets).push(...setSyntax(set, loose));
    }
    for (const option of loose.values()) {
      if (option.required) (isEarly(option) ? pieces : required).push(optionSyntax(option));
      else optional ||= !isEarly(option);
    }
    if (each !== command) pieces.push(...beforeCommand(each));
  }
  return collected.map((form) => [
    ...pieces,
    ...required,
    ...sets,
    ...(optional ? [`[${say.anyOptions()}]`] : []),
    ...beforeCommand(command),
    ...subcommandSyntax(command),
    // The deepest grammar takes every word, so one further up shows nothing.
    ...parametersOf(commands).flatMap((each) =>
      each.beforeCommand ? [] : each.collects ? form.splice(0) : parameterSyntax(each),
    ),
  ]);
}

/** All that a form or a group takes. Takes its options out of `loose`. */
function partSyntax(
  { options, optionSets = [], parameters }: CommandConfig,
  loose: Map<string, OptionConfig>,
): string[] {
  const sets = optionSets.flatMap((set) => setSyntax(set, loose));
  const own = options.flatMap((option) => {
    if (!loose.delete(label(option))) return [];
    const syntax = optionSyntax(option) + (option.plurality === "many" && !option.variadic ? "..." : "");
    return option.required ? syntax : `[${syntax}]`;
  });
  return [...own, ...sets, ...parameters.map(parameterSyntax)];
}

function enclose(pieces: readonly string[], open = "", close = ""): string[] {
  return pieces.map((piece, at) => (at === 0 ? open : "") + piece + (at === pieces.length - 1 ? close : ""));
}

/** All that takes words by position in the last of the commands. */
export function parametersOf(commands: readonly CommandConfig[]): ParameterConfig[] {
  const deepest = (key: "unknown" | "rest") => commands.findLast((each) => each[key])?.[key] ?? [];
  return commands
    .toReversed()
    .flatMap((each) => each.parameters)
    .concat(deepest("unknown"), deepest("rest"));
}

function beforeCommand({ parameters }: CommandConfig): string[] {
  return parameters.filter((each) => each.beforeCommand).map(parameterSyntax);
}

/** `(--a | --b)`, `[--a | --b]` or `[--a --b]`. Takes the set's options out of `loose`. */
function setSyntax({ kind, members }: OptionSetConfig, loose: Map<string, OptionConfig>): string[] {
  const pieces = members
    .map((items) =>
      items.flatMap((item) => {
        if (typeof item !== "string") return setSyntax(item, loose);
        const option = loose.get(item);
        loose.delete(item);
        if (!option) return [];
        return option.required || items.length === 1 ? optionSyntax(option) : `[${optionSyntax(option)}]`;
      }),
    )
    .flatMap((member) => (member.length > 0 ? ["|", ...member] : []))
    .slice(1);
  return kind === "oneOf" ? enclose(pieces, "(", ")") : enclose(pieces, "[", "]");
}

function subcommandSyntax({ subcommands, subcommandRequired, defaultSubcommand, grammar }: CommandConfig): string[] {
  const name = grammar?.some(({ kind }) => kind === "chain") ? `${say.anyCommand()}...` : say.anyCommand();
  return subcommands.length === 0 ? [] : [subcommandRequired && !defaultSubcommand ? `<${name}>` : `[${name}]`];
}

function optionSyntax(option: OptionConfig): string {
  return label(option) + placeholder(option);
}

/** What follows an option's name to stand for its value. */
export function placeholder(option: OptionConfig): string {
  const { kind, type, exactType, separator, tuple, variadic, implicitText, detached } = option;
  if (kind !== "option") return "";
  const own = exactType ? type : type.toUpperCase();
  // Each word of a tuple is shown: by its own type, unless the option names one.
  const one = tuple?.map((part) => (type === "tuple" ? part.type.toUpperCase() : own)).join(" ") ?? own;
  const value = (tuple && variadic ? `(${one})` : one) + (separator || variadic ? `${separator ?? ""}...` : "");
  if (implicitText !== undefined) return detached ? ` [${value}]` : `[=${value}]`;
  // A name without a prefix is known as in `dd if=FILE`.
  return (bareName(mainName(option)) === mainName(option) ? "=" : " ") + value;
}

export function parameterSyntax({ kind, name, plurality, required, unknown }: ParameterConfig): string {
  if (kind === "keyword") return name;
  const text = (kind === "rest" && !unknown ? "-- " : "") + name + (plurality === "many" ? "..." : "");
  return required ? `<${text}>` : `[${text}]`;
}
