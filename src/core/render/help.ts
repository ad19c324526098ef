// Draws a page, whoever has shaped it.
import type { CliConfig, Layout } from "../model/config.js";
import type { HelpPage, HelpRow, HelpSection } from "../model/help-page.js";
import { escapeLines } from "../text/escape.js";
import { heading } from "../text/phrases/help.js";
import { NOT_A_PAGE } from "../text/phrases/misuse.js";
import { type Look, paint } from "../text/style.js";
import { width } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { pageOf } from "./page.js";
import type { Row } from "./sections.js";
import { usageSection } from "./usage.js";

const GAP = 2;

/** The help page of the command at `path`. */
export function renderHelp(
  config: CliConfig,
  path: readonly string[],
  look: Look,
  shape?: (page: HelpPage) => HelpPage | string | undefined,
): string {
  const usual = pageOf(config, path, config.layout?.width ?? look.width);
  const page = shape?.(usual) ?? usual;
  if (typeof page === "string") return page.replace(/\r?\n$/, "");
  if (!Array.isArray(page.sections)) throw new TypeError(NOT_A_PAGE);
  const name = usual.path.join(" ");
  return page.sections
    .map((section) => draw(section, look, config.layout, name))
    .filter(Boolean)
    .join("\n\n");
}

/** The `Usage:` section of the command at `path`. */
export function renderUsage(config: CliConfig, path: readonly string[], look: Look): string {
  return draw(usageSection(config, path, config.layout?.width ?? look.width), look, config.layout);
}

function draw({ id, title, lines = [], rows = [] }: HelpSection, look: Look, layout: Layout = {}, name = ""): string {
  const { indent = 2, columnWidth = 32, width: columns = look.width } = layout;
  const margin = title || rows.length > 0 ? indent : 0;
  // A banner may be a drawing and an example is for copying, so neither is wrapped.
  const isVerbatim = ["banner", "usage", "examples"].includes(id);
  const text = lines.join("\n");
  const prose = isVerbatim ? escapeLines(text, look.color).split("\n") : wrap(text, columns - margin, look.color);
  if (id === "title" && prose[0]?.startsWith(name)) prose[0] = paint(look, "name", name) + prose[0].slice(name.length);
  const body = [...(lines.length > 0 ? prose : []), ...table(aligned(rows, id), columns - margin, columnWidth, look)];
  const head = title ? [paint(look, "heading", wrap(heading(title), columns, look.color).join("\n"))] : [];
  return body.length > 0 ? [...head, ...body.map((line) => line && " ".repeat(margin) + line)].join("\n") : "";
}

/** Long names stand under each other, also where one has no short name before it. */
function aligned(rows: readonly HelpRow[], id: string): Row[] {
  const hasShort = ({ name }: HelpRow): boolean => /^-.(?:$|[, =[])/u.test(name);
  const gap = id !== "commands" && rows.some(hasShort) ? "    " : "";
  return rows.map((row) => {
    const [text = "", ...items] = (row.text ?? "").split("\n  ");
    const notes = (row.notes ?? []).map((note) => `[${note}]`);
    return { term: (hasShort(row) ? "" : gap) + row.name, text, notes, items };
  });
}

/** A theme may set an option's value, and a parameter, apart from a name. */
function paintTerm(term: string, look: Look): string {
  const at = look.theme?.value ? term.search(/^[<[]|(?<=[^,\s]) |\[?=/) : -1;
  const [, space = "", value = ""] = (at >= 0 && /^( ?)(.*)/.exec(term.slice(at))) || [];
  return paint(look, "name", at < 0 ? term : term.slice(0, at)) + space + paint(look, "value", value);
}

/** Two columns. A term too wide for its column has its text on the next line. */
export function table(rows: readonly Row[], columns: number, columnWidth: number, look: Look): string[] {
  const widest = Math.min(columnWidth, columns - Math.min(30, columns >> 1));
  const column = rows.reduce((most, { term }) => (width(term) > widest ? most : Math.max(most, width(term))), 0);
  const margin = (column || 4) + GAP;
  return rows.flatMap(({ term, text, notes, items = [] }) => {
    // A note such as `[env: PORT]` stays on one line if it can, held together by no-break spaces.
    const held = notes.map((note) => (width(note) <= columns - margin ? note.replaceAll(" ", "\xa0") : note));
    const about = [[text.trim(), ...held.map((note) => paint(look, "note", note))].join(" ").trim(), ...items].join(
      "\n  ",
    );
    const body = about ? wrap(about, columns - margin, look.color).map((line) => line.replaceAll("\xa0", " ")) : [];
    const terms = wrap(term, columns).map((line) => paintTerm(line, look));
    if (body.length > 0 && width(term) <= column) terms[0] += " ".repeat(margin - width(term)) + body.shift();
    return [...terms, ...body.map((line) => line && " ".repeat(margin) + line)];
  });
}
