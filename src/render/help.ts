import type { CliConfig } from "../model/config.js";
import { commandsAlong } from "../model/names.js";
import { type Look, paint } from "../text/style.js";
import { width } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { helpSections, type Section } from "./sections.js";
import { renderUsage } from "./usage.js";

const INDENT = 2;
const GAP = 2;
const WIDEST_TERM = 32;

/** The help page of the command at `path`. */
export function renderHelp(config: CliConfig, path: readonly string[], look: Look): string {
  const commands = commandsAlong(config, path);
  const prose = (text = ""): string => wrap(text, look.width).join("\n");
  const name = paint(look, "name", prose(commands.map((each) => each.name).join(" ")));
  const title = config.version === undefined ? name : `${name} ${prose(config.version)}`;
  const authors = commands.length === 1 && prose(config.authors?.join(", "));
  return [
    authors ? `${title}\n${authors}` : title,
    prose(commands.at(-1)?.description),
    renderUsage(config, path, look),
    ...helpSections(config, path).map((section) => renderSection(section, look)),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Two columns. A term too wide for its column has its text on the next line. */
function renderSection({ title, rows }: Section, look: Look): string {
  const widest = Math.min(WIDEST_TERM, (look.width >> 1) - INDENT);
  const column = rows.reduce((most, { term }) => (width(term) > widest ? most : Math.max(most, width(term))), 0);
  const margin = INDENT + (column || 4) + GAP;
  const lines = rows.flatMap(({ term, text, notes }) => {
    const about = [text, ...notes].join(" ").trim();
    const body = about ? wrap(about, look.width - margin) : [];
    const terms = wrap(term, look.width - INDENT).map((line) => " ".repeat(INDENT) + paint(look, "name", line));
    if (body.length > 0 && width(term) <= column) {
      terms[0] += " ".repeat(column - width(term) + GAP) + body.shift();
    }
    return [...terms, ...body.map((line) => line && " ".repeat(margin) + line)];
  });
  return [paint(look, "heading", `${wrap(title, look.width).join(" ")}:`), ...lines].join("\n");
}
