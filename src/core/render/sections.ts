import type {
  CliConfig,
  CommandConfig,
  FieldConfig,
  ListingConfig,
  OptionConfig,
  RuleConfig,
} from "../model/config.js";
import {
  bareName,
  commandSpellings,
  commandsAlong,
  hasSubcommand,
  isShort,
  label,
  listedNames,
  negated,
  partsOf,
  setLabels,
} from "../model/names.js";
import { legible } from "../text/escape.js";
import * as say from "../text/phrases/help.js";
import { resay } from "../text/voice.js";
import { givingWay, seenFrom, yieldTo } from "./scope.js";
import { defaultOf, parameterSyntax, parametersOf, placeholder } from "./usage.js";

/** One thing that can be typed, and what it does. */
export interface Row {
  readonly term: string;
  readonly text: string;
  /** Bracketed facts, such as the default. */
  readonly notes: readonly string[];
  /** Lines under the text: the choices that have a description. */
  readonly items?: readonly string[];
}

export interface Section {
  readonly id: string;
  /** For a group, the id of the section that its rows would be in without one. */
  readonly under?: string;
  readonly title: string;
  readonly rows: readonly Row[];
}

/** What the help page of the command at `path` says beyond the command's own texts, before any layout. */
export function helpParts(
  config: CliConfig,
  path: readonly string[],
): { sections: Section[]; rules: string[]; notes: string[] } {
  const commands = commandsAlong(config, path);
  return {
    sections: sectionsOf(config, commands),
    rules: commands.flatMap((each) => [each, ...partsOf(each)]).flatMap(ruleSentences),
    notes: programNotes(config),
  };
}

function sectionsOf(config: CliConfig, commands: readonly CommandConfig[]): Section[] {
  const command = commands.at(-1) ?? config;
  const left = givingWay(commands, config.builtIns);
  const inherited = commands.slice(0, -1).flatMap(({ options }, depth) =>
    options
      .filter(({ local }) => !local)
      .map(left)
      .map(seenFrom(commands.slice(depth + 1))),
  );
  const own = [...command.options.map(left), ...config.builtIns.map(seenFrom(commands))];
  const standby = defaultOf(command);
  const inSets = new Set(commands.concat(standby ?? []).flatMap((each) => each.optionSets?.flatMap(setLabels) ?? []));
  const marks = new Map<string, string | false>([...inSets].map((name) => [name, false]));
  for (const { kind, parts, starts } of commands.concat(standby ?? []).flatMap(({ grammar = [] }) => grammar)) {
    for (const { name, options } of parts) {
      for (const each of options.map(label))
        marks.set(each, kind === "many" && (each === starts ? say.starts : say.forEach)(name));
    }
  }
  const rowsOf = (options: readonly OptionConfig[]): Row[] =>
    optionRows(
      options.filter(({ hidden }) => !hidden),
      marks,
    );
  const options = grouped("options", say.options(), own, rowsOf);
  // With nothing but the built-in flags in it, the plain section would only hold up the program's own.
  const shown = command.options.filter(({ hidden }) => !hidden);
  if (shown.length > 0 && shown.every(({ group }) => group !== undefined && group !== say.options()))
    options.push(...options.splice(0, 1));
  const sections: Section[] = [
    ...grouped("commands", say.commands(), withHelpCommand(command), (members) =>
      members.map((each) => commandRow(each, command)),
    ),
    {
      id: "arguments",
      title: say.parameters(),
      rows: parameterRows(commands.concat(standby ?? [])),
    },
    ...options,
    // A default subcommand shadows nothing until it is named.
    {
      id: `group:${standby?.name}`,
      title: say.defaultOptions(standby?.name),
      rows: rowsOf(standby?.options.map(yieldTo([...own, ...inherited])) ?? []),
    },
    { id: "inherited", title: say.inherited(), rows: rowsOf(inherited) },
  ];
  return sections.filter((section) => section.rows.length > 0);
}

/** A parameter that several forms have alike is listed once. */
function parameterRows(commands: readonly CommandConfig[]): Row[] {
  const collected = commands.flatMap(partsOf).flatMap(({ parameters }) => parameters);
  const rows = parametersOf(commands)
    .flatMap((field) => (field.collects ? collected : field))
    .flatMap((field) => (field.kind === "keyword" ? [] : row(parameterSyntax(field), field)));
  return collected.length > 0 ? [...new Map(rows.map((each) => [JSON.stringify(each), each])).values()] : rows;
}

/** A section for what has no group, then one for each group in order of appearance. */
function grouped<Item extends ListingConfig>(
  id: string,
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
  return Array.from(groups, ([heading, members]) => ({
    id: heading === title ? id : `group:${heading}`,
    under: id,
    title: resay(heading),
    rows: toRows(members),
  }));
}

/** How a subcommand is listed. */
export type CommandListing = Pick<CommandConfig, "name" | "description" | "external" | keyof ListingConfig>;

/** A command's subcommands, with the built-in `help` where it exists. */
export function withHelpCommand(command: CommandConfig): CommandListing[] {
  const builtIn = command.subcommandRequired && !hasSubcommand(command, "help");
  return [...command.subcommands, ...(builtIn ? [{ name: "help", description: say.helpCommand() }] : [])];
}

function commandRow(command: CommandListing, parent: CommandConfig): Row {
  const { name, description = "", deprecated } = command;
  const notes = [name === parent.defaultSubcommand && say.isDefault(), deprecated && say.deprecated(deprecated)];
  return {
    term: command.external ? `<${name}>` : commandSpellings(command).join(", "),
    text: description.split(/\r?\n/)[0] ?? "",
    notes: bracket(notes),
  };
}

function optionRows(options: readonly OptionConfig[], marks: ReadonlyMap<string, string | false>): Row[] {
  const anyShort = options.some((option) => listedNames(option).some(isShort));
  const termOf = (names: readonly string[]): string =>
    (anyShort && !names.some(isShort) ? "    " : "") + names.join(", ");
  return options.flatMap((option) => {
    const negatable = listsNegation(option) ? listedNames(option).filter((name) => !isShort(name)) : [];
    const { negatedHelp } = option;
    const names = listedNames(option).map((name) => {
      const bare = bareName(name);
      return negatable.includes(name) && negatedHelp === undefined
        ? `${name.slice(0, -bare.length)}[no-]${bare}`
        : name;
    });
    const own = row(termOf(names) + placeholder(option), option, [
      // An option in a set, a form or a group is required only there, and has a mark of its own or none.
      marks.get(label(option)) ?? (option.required && say.required()),
      option.sequenced ? say.inOrder() : (option.plurality === "many" || option.kind === "count") && say.repeatable(),
      option.local && say.local(),
      option.endOfOptions && say.endsOptions(),
    ]);
    const apart = negatedHelp !== undefined && negatable.length > 0;
    return apart ? [own, { term: termOf(negatable.map(negated)), text: negatedHelp.trimEnd(), notes: [] }] : own;
  });
}

/** A caller without types can make any option negatable, but only `Opt.orFalse` gives that a value of its own. */
function listsNegation({ negatable, kind, plurality, orFalse }: OptionConfig): boolean | undefined {
  return negatable && (kind !== "option" || plurality === "many" || orFalse);
}

type Note = string | false | undefined;

function row(
  term: string,
  field: FieldConfig & Pick<OptionConfig, "deprecated" | "implicitText" | "tuple" | "role">,
  marks: readonly Note[] = [],
): Row {
  const { help = "", min, max, implicitText, defaultText, env, deprecated, tuple } = field;
  const items: string[] = [];
  const choiceNotes = (tuple ?? [field]).map(({ choices, choiceHelp = {} }, at) => {
    for (const [choice, why] of Object.entries(choiceHelp)) if (why) items.push(`${legible(choice)}: ${why}`);
    return choices && say.choices(choices.map(legible), tuple && at + 1);
  });
  const defaults =
    field.plurality === "many" ? defaultText?.split(", ") : defaultText === undefined ? undefined : [defaultText];
  const notes = [
    ...marks,
    ...choiceNotes,
    ...(tuple ?? [field]).map(({ extensions }, at) => extensions && say.extensions(extensions, tuple && at + 1)),
    (Boolean(min) || max !== undefined) && say.bounds(min, max),
    implicitText && !(implicitText === "true" || field.type === "bool") && say.implicit(legible(implicitText)),
    defaults && say.byDefault(defaults.map(legible).join(", ")),
    env && say.env(env),
    deprecated && say.deprecated(deprecated),
  ];
  return { term, text: (field.role ? resay(help) : help).trimEnd(), notes: bracket(notes), items };
}

/** What holds for the whole program, and closes every page. */
function programNotes({ dashless, abbreviations, notes = [] }: CliConfig): string[] {
  return [...(dashless ? [say.dashless()] : []), ...(abbreviations ? [say.abbreviations()] : []), ...notes.map(resay)];
}

function bracket(notes: readonly Note[]): string[] {
  return notes.flatMap((note) => (note ? `[${note}]` : []));
}

/** A command's rules, except those that would name a hidden option. */
function ruleSentences({ options, rules = [] }: CommandConfig): string[] {
  const hidden = new Set(options.filter((option) => option.hidden).map(label));
  const reveals = (rule: RuleConfig): boolean =>
    rule.fields.some((field) => hidden.has(field)) || rule.parts.some(reveals);
  return rules.filter((rule) => !reveals(rule)).map(({ text }) => resay(text));
}
