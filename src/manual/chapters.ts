import type { CliConfig, CommandConfig } from "../index.js";
import { helpParts, helpTitles, label, type Row } from "../inside.js";
import { type Visible, withParts } from "./commands.js";
import { setRows } from "./constraints.js";
import { anchorOf, type Block, type Chapter, firstLine, prose } from "./document.js";
import * as say from "./phrases.js";
import { from, type ManualVerbosity } from "./settings.js";

/** What the manual says about one command. Its tables and rules are its own, unless others are given. */
export function commandChapter(
  { path, config, usage, inherits, lost }: Visible,
  verbosity: ManualVerbosity,
  { sections, rules } = helpParts(config, []),
): Chapter {
  const { banner = "", description, deprecated, aliases, examples = [], footer } = config;
  const titles = helpTitles();
  const anchors = new Map(config.subcommands.map((each) => [shownName(each), anchorOf([...path, each.name])]));
  const tables = sections.map(
    ({ id, under = id, title, rows }): Block => ({
      kind: "table",
      title,
      under: titles[under === "commands" || under === "arguments" ? under : "options"],
      isGroup: !["commands", "arguments", "options"].includes(id),
      rows: rows.map((row) => ({
        ...row,
        anchor: under === "commands" ? anchors.get(row.term.replace(/, .*/, "")) : undefined,
        notes: from("details", verbosity, row.notes),
        items: from("details", verbosity, row.items ?? []),
      })),
    }),
  );
  const blocks: Block[] = [
    ...from<Block>("full", verbosity, [{ kind: "verbatim", title: "", text: banner }]),
    prose("", verbosity === "terse" ? firstLine(description) : description),
    ...usage.map((pieces, at) => ({ kind: "usage" as const, title: at === 0 ? titles.usage : "", pieces })),
    ...from("details", verbosity, [prose(say.deprecated(), deprecated), prose(say.aliases(), aliases?.join(", "))]),
    ...from("short", verbosity, [...tables, prose(say.inheritance(), inherits[0] && say.inherited(inherits, lost))]),
    ...from<Block>("details", verbosity, [
      { kind: "table", title: say.optionSets(), rows: setRows(config) },
      { kind: "list", title: titles.rules, items: rules },
      { kind: "verbatim", title: titles.examples, text: examples.join("\n") },
    ]),
    // The program's footer closes the whole manual.
    ...from("full", verbosity, path.length > 1 ? [prose(say.notes(), footer)] : []),
  ];
  return { title: path.with(-1, shownName(config)).join(" "), anchor: anchorOf(path), blocks };
}

function shownName({ name, external }: CommandConfig): string {
  return external ? `<${name}>` : name;
}

/** The chapters after the commands. */
export function topicChapters(config: CliConfig, commands: Visible[], { notes } = helpParts(config, [])): Chapter[] {
  const { footer = "", authors = [] } = config;
  const exits: Row[] = [
    { term: "0", text: say.success(), notes: [] },
    { term: String(config.usageExitCode ?? 2), text: say.usageMistake(), notes: [] },
  ];
  return [
    topic("environment", say.environment(), { kind: "table", title: "", rows: environmentRows(commands) }),
    topic("exit-status", say.exitStatus(), { kind: "table", title: "", rows: exits }),
    topic("notes", say.notes(), prose("", [...notes, footer].join("\n\n"))),
    topic("authors", say.authors(), prose("", authors.join("\n"))),
  ];
}

function topic(id: string, title: string, block: Block): Chapter {
  // A command's anchor never has a lone underscore, so a program may be called `notes`.
  return { title, anchor: `_${id}`, blocks: [block] };
}

/** One row for each variable, however many fields read it. */
function environmentRows(commands: readonly Visible[]): Row[] {
  const variables = new Map<string, Map<string, string[]>>();
  for (const { path, config } of commands) {
    const parameters = withParts(config).flatMap((each) => each.parameters);
    for (const field of [...config.options.filter(({ hidden }) => !hidden), ...parameters]) {
      if (!field.env) continue;
      const readers = variables.get(field.env) ?? new Map<string, string[]>();
      const owners = readers.get(label(field)) ?? [];
      // Several forms may have the same parameter.
      if (owners.at(-1) !== path.join(" ")) owners.push(path.join(" "));
      variables.set(field.env, readers.set(label(field), owners));
    }
  }
  return Array.from(variables, ([term, readers]) => ({
    term,
    text: Array.from(readers, ([field, owners]) => say.sets(field, owners)).join("\n"),
    notes: [],
  }));
}
