import { about, type Block, type Chapter, type LinkedRow, type Manual, paragraphs } from "../document.js";
import { highlight, OPEN } from "../marks.js";
import { html } from "./html-text.js";

/** The `markdown` format. Rows are list items, because a table's cell cannot hold paragraphs. */
export function writeMarkdown({ program, version, commands, topics }: Manual): string {
  return [
    `# ${inline(`${program.title} ${version}`.trim())}`,
    ...program.blocks.flatMap((block) => section(block, "##")),
    ...commands.flatMap(command),
    ...topics.flatMap(chapter),
  ].join("\n\n");
}

/** Each renderer makes other anchors of headings, or none, so a command brings its own. */
function command(each: Chapter): string[] {
  return [`<a id="${each.anchor}"></a>`, ...chapter(each)];
}

function chapter({ title, blocks }: Chapter): string[] {
  return [`## ${inline(title)}`, ...blocks.flatMap((block) => section(block, "###"))];
}

function section(block: Block, level: string): string[] {
  return block.title ? [`${level} ${inline(block.title)}`, content(block)] : [content(block)];
}

function content(block: Block): string {
  switch (block.kind) {
    case "prose":
      return prose(block.text);
    case "verbatim":
      return codeBlock(block.text);
    case "usage":
      return codeBlock(block.pieces.join(" "));
    case "list":
      return block.items.map((text) => item(prose(text))).join("\n");
    case "table":
      return block.rows.map((row) => item([term(row), prose(about(row))].filter(Boolean).join(": "))).join("\n");
  }
}

function term({ term, anchor }: LinkedRow): string {
  return anchor ? `[${code(term)}](#${anchor})` : code(term.trim());
}

function item(text: string): string {
  return `- ${text.replace(/\n(?!\n)/g, "\n  ")}`;
}

function prose(text: string): string {
  return paragraphs(text)
    .map((lines) => lines.map(line).join("<br>\n"))
    .join("\n\n");
}

/** Also escapes what has a meaning only at the start of a line: an indent, a list's bullet or number, an underline. */
function line(text: string): string {
  return inline(text)
    .replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length))
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

/** Addresses are escaped too: a renderer that links them would take the backslashes inside for part of the address. */
function inline(text: string): string {
  const escaped = text
    .replace(/[\\`*_[\]|#~$@]|:(?=\/\/)|(?<=www)\./gi, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
  return highlight(escaped, "<mark>", "</mark>");
}

// Nothing can be highlighted between backticks, so code with a match is written as HTML.
function code(text: string): string {
  return text.includes(OPEN) || text.includes("`") ? `<code>${inline(text)}</code>` : `\`${text}\``;
}

function codeBlock(text: string): string {
  if (text.includes(OPEN)) return `<pre><code>${html(text)}</code></pre>`;
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
