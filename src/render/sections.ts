import type { CliConfig, FieldConfig, OptionConfig } from "../model/config.js";
import { commandsAlong, spellings } from "../model/names.js";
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

/** What the help page of the command at `path` lists, before any layout. */
export function helpSections(config: CliConfig, path: readonly string[]): Section[] {
  const commands = commandsAlong(config, path);
  const command = commands.at(-1) ?? config;
  const sections: Section[] = [
    {
      title: "Commands",
      rows: command.subcommands.map(({ name, description = "" }) => ({
        term: name,
        text: description.split("\n")[0] ?? "",
        notes: [],
      })),
    },
    {
      title: "Arguments",
      rows: commands.toReversed().flatMap((each) => each.parameters.map((field) => row(parameterSyntax(field), field))),
    },
    { title: "Options", rows: optionRows([...command.options, ...config.builtIns]) },
    { title: "Inherited options", rows: optionRows(commands.slice(0, -1).flatMap((each) => each.options)) },
  ];
  return sections.filter((section) => section.rows.length > 0);
}

function optionRows(options: readonly OptionConfig[]): Row[] {
  const anyShort = options.some((option) => option.short !== undefined);
  return options.map((option) => {
    const gap = anyShort && option.short === undefined ? "    " : "";
    return row(gap + spellings(option).join(", ") + placeholder(option), option);
  });
}

function row(term: string, { help = "", choices, defaultText }: FieldConfig): Row {
  const notes = [choices && `choices: ${choices.join(", ")}`, defaultText && `default: ${defaultText}`];
  return { term, text: help, notes: notes.flatMap((note) => (note ? `[${note}]` : [])) };
}
