import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import { commandsAlong, label } from "../model/names.js";
import { type Look, paint } from "../text/style.js";
import { fill } from "../text/wrap.js";

/** The `Usage:` section of the command at `path`. */
export function renderUsage(config: CliConfig, path: readonly string[], look: Look): string {
  const [first, ...rest] = fill(usagePieces(config, path), look.width - 4);
  return [paint(look, "heading", "Usage:"), `  ${first}`, ...rest.map((line) => `    ${line}`)].join("\n");
}

/** The parts of a usage line, each of which stays together. Only what is required is spelled out. */
export function usagePieces(config: CliConfig, path: readonly string[]): string[] {
  const commands = commandsAlong(config, path);
  const command = commands.at(-1) ?? config;
  const options = [...commands.flatMap((each) => each.options), ...config.builtIns];
  return [
    ...commands.map((each) => each.name),
    ...options.filter((option) => option.required).map((option) => label(option) + placeholder(option)),
    ...(options.some((option) => !option.required) ? ["[options]"] : []),
    ...subcommandSyntax(command),
    ...commands.toReversed().flatMap((each) => each.parameters.map(parameterSyntax)),
  ];
}

function subcommandSyntax({ subcommands, subcommandRequired }: CommandConfig): string[] {
  return subcommands.length === 0 ? [] : [subcommandRequired ? "<command>" : "[command]"];
}

/** What follows an option's name to stand for its value. */
export function placeholder({ kind, type }: OptionConfig): string {
  return kind === "option" ? ` ${type.toUpperCase()}` : "";
}

export function parameterSyntax({ name, plurality, required }: ParameterConfig): string {
  const text = plurality === "many" ? `${name}...` : name;
  return required ? `<${text}>` : `[${text}]`;
}
