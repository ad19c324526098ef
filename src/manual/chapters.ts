import type { CliConfig, CommandConfig } from "../index.js";
import { helpParts, label, type Row, withHelpCommand } from "../inside.js";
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
  // Help starts with a table for each group of subcommands.
  const lists = new Set(withHelpCommand(config).flatMap(({ hidden, group = "Commands" }) => (hidden ? [] : group)))
    .size;
  const anchors = new Map(config.subcommands.map((each) => [shownName(each), anchorOf([...path, each.name])]));
  const tables = sections.map(
    ({ title, rows }, at): Block => ({
      kind: "table",
      title,
      under: at < lists ? "Commands" : at === lists && title === "Arguments" ? title : "Options",
      rows: rows.map((row) => ({
        ...row,
        anchor: at < lists ? anchors.get(row.term.replace(/, .*/, "")) : undefined,
        notes: from("details", verbosity, row.notes),
        items: from("details", verbosity, row.items ?? []),
      })),
    }),
  );
  const blocks: Block[] = [
    ...from<Block>("full", verbosity, [{ kind: "verbatim", title: "", text: banner }]),
    prose("", verbosity === "terse" ? firstLine(description) : description),
    ...usage.map((pieces, at) => ({ kind: "usage" as const, title: at === 0 ? "Usage" : "", pieces })),
    ...from("details", verbosity, [prose("Deprecated", deprecated), prose("Aliases", aliases?.join(", "))]),
    ...from("short", verbosity, [...tables, prose("Inherited", inherits[0] && say.inherited(inherits, lost))]),
    ...from<Block>("details", verbosity, [
      { kind: "table", title: "Option sets", rows: setRows(config) },
      { kind: "list", title: "Rules", items: rules },
      { kind: "verbatim", title: "Examples", text: examples.join("\n") },
    ]),
    // The program's footer closes the whole manual.
    ...from("full", verbosity, path.length > 1 ? [prose("Notes", footer)] : []),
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
    { term: "0", text: say.SUCCESS, notes: [] },
    { term: String(config.usageExitCode ?? 2), text: say.USAGE_MISTAKE, notes: [] },
  ];
  return [
    topic("Environment", { kind: "table", title: "", rows: environmentRows(commands) }),
    topic("Exit status", { kind: "table", title: "", rows: exits }),
    topic("Notes", prose("", [...notes, footer].join("\n\n"))),
    topic("Authors", prose("", authors.join("\n"))),
  ];
}

function topic(title: string, block: Block): Chapter {
  // A command's anchor never has a lone underscore, so a program may be called `notes`.
  return { title, anchor: `_${title.toLowerCase().replace(" ", "-")}`, blocks: [block] };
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
