import type { CliConfig, CommandConfig, OptionConfig, OptionSetConfig, ParameterConfig } from "../model/config.js";
import { commandsAlong, label } from "../model/names.js";
import * as say from "../text/phrases/help.js";
import { type Look, paint } from "../text/style.js";
import { fill } from "../text/wrap.js";

/** The `Usage:` section of the command at `path`. */
export function renderUsage(config: CliConfig, path: readonly string[], look: Look): string {
  const { indent = 2, width = look.width } = config.layout ?? {};
  const lines = fill(usagePieces(config, path), width - indent - 2);
  const indented = lines.map((line, number) => " ".repeat(number === 0 ? indent : indent + 2) + line);
  return [paint(look, "heading", say.USAGE), ...indented].join("\n");
}

/** The parts of a usage line, each of which stays together. Of options, only the required and the sets are shown. */
export function usagePieces(config: CliConfig, path: readonly string[]): string[] {
  const commands = commandsAlong(config, path);
  const command = commands.at(-1) ?? config;
  const visible = [...commands.flatMap((each) => each.options), ...config.builtIns].filter((option) => !option.hidden);
  const loose = new Map(visible.map((option) => [label(option), option]));
  const sets = commands.flatMap((each) => each.optionSets ?? []).flatMap((set) => setSyntax(set, loose));
  const options = [...loose.values()];
  const rest = commands.findLast((each) => each.rest)?.rest;
  return [
    ...commands.map((each) => each.name),
    ...options.filter((option) => option.required).map(optionSyntax),
    ...sets,
    ...(options.some((option) => !option.required) ? ["[options]"] : []),
    ...subcommandSyntax(command),
    ...commands.toReversed().flatMap((each) => each.parameters.map(parameterSyntax)),
    ...(rest ? [parameterSyntax(rest)] : []),
  ];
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
  const [open, close] = kind === "oneOf" ? "()" : "[]";
  return pieces.map((piece, at) => (at === 0 ? open : "") + piece + (at === pieces.length - 1 ? close : ""));
}

function subcommandSyntax({ subcommands, subcommandRequired, defaultSubcommand }: CommandConfig): string[] {
  return subcommands.length === 0 ? [] : [subcommandRequired && !defaultSubcommand ? "<command>" : "[command]"];
}

function optionSyntax(option: OptionConfig): string {
  return label(option) + placeholder(option);
}

/** What follows an option's name to stand for its value. */
export function placeholder({ kind, type, separator, implicitText }: OptionConfig): string {
  if (kind !== "option") return "";
  const value = type.toUpperCase() + (separator ? `${separator}...` : "");
  return implicitText === undefined ? ` ${value}` : `[=${value}]`;
}

export function parameterSyntax({ kind, name, plurality, required }: ParameterConfig): string {
  if (kind === "keyword") return name;
  const text = (kind === "rest" ? "-- " : "") + name + (plurality === "many" ? "..." : "");
  return required ? `<${text}>` : `[${text}]`;
}
