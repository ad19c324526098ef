import type { CliConfig } from "../model/config.js";
import { commandsAlong } from "../model/names.js";
import { escapeLines } from "../text/escape.js";
import * as say from "../text/phrases/help.js";
import { type Look, paint } from "../text/style.js";
import { width } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { helpPage, type Row } from "./sections.js";
import { renderUsage } from "./usage.js";

const GAP = 2;

/** The help page of the command at `path`. */
export function renderHelp(config: CliConfig, path: readonly string[], look: Look): string {
  const { indent = 2, columnWidth = 32, width: columns = look.width } = config.layout ?? {};
  const commands = commandsAlong(config, path);
  const { banner = "", description, deprecated, examples = [], footer } = commands.at(-1) ?? config;
  const prose = (text = ""): string => wrap(text, columns, look.color).join("\n");
  const inner = columns - indent;
  const section = (title: string, lines: readonly string[]): string =>
    lines.length === 0
      ? ""
      : [paint(look, "heading", `${prose(title)}:`), ...lines.map((line) => line && " ".repeat(indent) + line)].join(
          "\n",
        );

  const name = paint(look, "name", prose(commands.map((each) => each.name).join(" ")));
  const title = config.version === undefined ? name : `${name} ${prose(config.version)}`;
  const authors = commands.length === 1 && prose(config.authors?.join(", "));
  const { sections, rules, notes } = helpPage(config, path);
  return [
    // A banner may be a drawing and an example is for copying, so neither is wrapped.
    escapeLines(banner.trimEnd(), look.color),
    authors ? `${title}\n${authors}` : title,
    prose(description),
    prose(deprecated && say.deprecatedCommand(deprecated)),
    renderUsage(config, path, look),
    ...sections.map(({ title, rows }) => section(title, table(rows, inner, columnWidth, look))),
    section(
      say.RULES,
      rules.flatMap((text) => wrap(text, inner)),
    ),
    section(
      say.EXAMPLES,
      examples.flatMap((line) => escapeLines(line, look.color).split("\n")),
    ),
    prose(notes.join("\n")),
    prose(footer?.trimEnd()),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Two columns. A term too wide for its column has its text on the next line. */
export function table(rows: readonly Row[], columns: number, columnWidth: number, look: Look): string[] {
  const widest = Math.min(columnWidth, columns - Math.min(30, columns >> 1));
  const column = rows.reduce((most, { term }) => (width(term) > widest ? most : Math.max(most, width(term))), 0);
  const margin = (column || 4) + GAP;
  return rows.flatMap(({ term, text, notes, items = [] }) => {
    // A note such as `[env: PORT]` stays on one line if it can, held together by no-break spaces.
    const held = notes.map((note) => (width(note) <= columns - margin ? note.replaceAll(" ", "\xa0") : note));
    const about = [[text, ...held].join(" ").trim(), ...items].join("\n  ");
    const body = about ? wrap(about, columns - margin, look.color).map((line) => line.replaceAll("\xa0", " ")) : [];
    const terms = wrap(term, columns).map((line) => paint(look, "name", line));
    if (body.length > 0 && width(term) <= column) terms[0] += " ".repeat(margin - width(term)) + body.shift();
    return [...terms, ...body.map((line) => line && " ".repeat(margin) + line)];
  });
}
