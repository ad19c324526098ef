import { spoken } from "../../inside.js";
import { type Block, type Chapter, type LinkedRow, type Manual, paragraphs } from "../document.js";
import { OPEN } from "../marks.js";
import * as say from "../phrases.js";
import { STYLE } from "./html-style.js";
import { html } from "./html-text.js";

/** The `html` format: one page that needs no script and no other file. */
export function writeHtml({ name, version, program, commands, topics }: Manual): string {
  return [
    "<!doctype html>",
    `<html lang="${html(String(spoken()?.locale ?? "en").replaceAll("_", "-"))}">`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${html(say.title(name))}</title>`,
    `<style>${STYLE}</style>`,
    "</head>",
    "<body>",
    `<header id="${program.anchor}"><h1>${html(program.title)}${version && ` <small>${html(version)}</small>`}</h1></header>`,
    `<nav aria-label="${html(say.contents())}"><ul>`,
    ...[program, ...commands, ...topics].map((each) => `<li>${link(each)}</li>`),
    "</ul></nav>",
    "<main>",
    "<section>",
    ...program.blocks.flatMap((block) => section(block, "h2")),
    "</section>",
    ...[...commands, ...topics].flatMap(chapter),
    "</main>",
    "</body>",
    "</html>",
  ].join("\n");
}

function link({ anchor, title }: Chapter): string {
  return `<a href="#${anchor}">${html(title)}</a>`;
}

function chapter(each: Chapter): string[] {
  const blocks = each.blocks.flatMap((block) => section(block, "h3"));
  return [`<section id="${each.anchor}">`, `<h2>${link(each)}</h2>`, ...blocks, "</section>"];
}

function section(block: Block, heading: string): string[] {
  return block.title ? [`<${heading}>${html(block.title)}</${heading}>`, ...content(block)] : content(block);
}

function content(block: Block): string[] {
  switch (block.kind) {
    case "prose":
      return paragraphs(block.text).map((lines) => `<p>${html(lines.join("\n"))}</p>`);
    case "verbatim":
      return [`<pre>${html(block.text)}</pre>`];
    case "usage":
      return [`<pre class="usage">${block.pieces.map((piece) => `<span>${html(piece)}</span>`).join(" ")}</pre>`];
    case "list":
      return ["<ul>", ...block.items.map((item) => `<li>${html(item)}</li>`), "</ul>"];
    case "table":
      return ["<dl>", ...block.rows.map(row), "</dl>"];
  }
}

function row({ term, text, notes, items = [], anchor }: LinkedRow): string {
  const about = [html(text), ...notes.map((note) => `<span class="note">${html(note)}</span>`)].join(" ").trim();
  const name = anchor
    ? `<a href="#${anchor}"><code>${html(term)}</code></a>`
    : `<code>${wholeNames(term.trim())}</code>`;
  const choices = items.length > 0 ? ` <ul>${items.map((item) => `<li>${html(item)} </li>`).join("")}</ul>` : "";
  return `<div><dt>${name}</dt><dd>${about}${choices}</dd></div>`;
}

/** A browser would break a line after any dash. A match may run across names, and is not to be parted. */
function wholeNames(term: string): string {
  return term.includes(OPEN) ? html(term) : html(term).replace(/\S+/g, "<span>$&</span>");
}
