import type {
  CliConfig,
  CommandConfig,
  FieldConfig,
  ListingConfig,
  OptionConfig,
  RuleConfig,
} from "../model/config.js";
import {
  commandSpellings,
  commandsAlong,
  hasSubcommand,
  isShort,
  label,
  listedNames,
  longNames,
} from "../model/names.js";
import * as say from "../text/phrases/help.js";
import { bounds } from "../text/phrases/usage.js";
import { parameterSyntax, placeholder } from "./usage.js";

/** One thing that can be typed, and what it does. */
export interface Row {
  readonly term: string;
  readonly text: string;
  /** Bracketed facts, such as the default. */
  readonly notes: readonly string[];
}

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
}

/** The tables of the help page of the command at `path`, before any layout. */
export function helpSections(config: CliConfig, path: readonly string[]): Section[] {
  const commands = commandsAlong(config, path);
  const command = commands.at(-1) ?? config;
  const parameters = commands.toReversed().flatMap((each) => each.parameters);
  const rest = commands.findLast((each) => each.rest)?.rest ?? [];
  const inherited = commands.slice(0, -1).flatMap((each) => each.options);
  const standby = command.subcommands.find(({ name, hidden }) => name === command.defaultSubcommand && !hidden);
  const sections: Section[] = [
    ...grouped(say.COMMANDS, withHelpCommand(command), (members) => members.map((each) => commandRow(each, command))),
    {
      title: say.ARGUMENTS,
      rows: parameters
        .concat(rest)
        .flatMap((field) => (field.kind === "keyword" ? [] : row(parameterSyntax(field), field))),
    },
    ...grouped(say.OPTIONS, [...command.options, ...config.builtIns], optionRows),
    {
      title: say.defaultOptions(standby?.name),
      rows: optionRows(standby?.options.filter((option) => !option.hidden) ?? []),
    },
    { title: say.INHERITED, rows: optionRows(inherited.filter((option) => !option.hidden)) },
  ];
  return sections.filter((section) => section.rows.length > 0);
}

/** A section for what has no group, then one for each group in order of appearance. */
function grouped<Item extends ListingConfig>(
  title: string,
  items: Item[],
  toRows: (items: Item[]) => Row[],
): Section[] {
  const groups = new Map<string, Item[]>([[title, []]]);
  for (const item of items) {
    const heading = item.group ?? title;
    if (!groups.has(heading)) groups.set(heading, []);
    if (!item.hidden) groups.get(heading)?.push(item);
  }
  return Array.from(groups, ([title, members]) => ({ title, rows: toRows(members) }));
}

/** How a subcommand is listed. */
export type CommandListing = Pick<CommandConfig, "name" | "description" | keyof ListingConfig>;

/** A command's subcommands, with the built-in `help` where it exists. */
export function withHelpCommand(command: CommandConfig): CommandListing[] {
  const builtIn = command.subcommandRequired && !hasSubcommand(command, "help");
  return [...command.subcommands, ...(builtIn ? [{ name: "help", description: say.HELP_COMMAND }] : [])];
}

function commandRow(command: CommandListing, parent: CommandConfig): Row {
  const { name, description = "", deprecated } = command;
  const notes = [name === parent.defaultSubcommand && say.IS_DEFAULT, deprecated && say.deprecated(deprecated)];
  return {
    term: commandSpellings(command).join(", "),
    text: description.split(/\r?\n/)[0] ?? "",
    notes: bracket(notes),
  };
}

function optionRows(options: readonly OptionConfig[]): Row[] {
  const anyShort = options.some((option) => listedNames(option).some(isShort));
  return options.map((option) => {
    const shorts = listedNames(option).filter(isShort);
    const longs = longNames(option).map((name) => `--${option.negatable ? "[no-]" : ""}${name}`);
    const gap = anyShort && shorts.length === 0 ? "    " : "";
    return row(gap + [...shorts, ...longs].join(", ") + placeholder(option), option);
  });
}

function row(term: string, field: FieldConfig & Pick<OptionConfig, "deprecated" | "implicitText">): Row {
  const { help = "", choices, min, max, implicitText, defaultText, env, deprecated } = field;
  const notes = [
    choices && say.choices(choices),
    (Boolean(min) || max !== undefined) && bounds(min, max),
    implicitText && say.implicit(implicitText),
    defaultText && say.byDefault(defaultText),
    env && say.env(env),
    deprecated && say.deprecated(deprecated),
  ];
  return { term, text: help, notes: bracket(notes) };
}

function bracket(notes: readonly (string | false | undefined)[]): string[] {
  return notes.flatMap((note) => (note ? `[${note}]` : []));
}

/** A command's rules, except those that would name a hidden option. */
export function ruleSentences({ options, rules = [] }: CommandConfig): string[] {
  const hidden = new Set(options.filter((option) => option.hidden).map(label));
  const reveals = (rule: RuleConfig): boolean =>
    rule.fields.some((field) => hidden.has(field)) || rule.parts.some(reveals);
  return rules.filter((rule) => !reveals(rule)).map(({ text }) => text);
}
