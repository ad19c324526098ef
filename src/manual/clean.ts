import { escapeLines } from "../inside.js";
import { type Block, type Chapter, isEmpty } from "./document.js";
import { escapeMarks } from "./marks.js";

type Finish = (text: string) => string;

/** Text for a place that has room for one line. */
export function cleanLine(text: string): string {
  return escapeMarks(escapeLines(text.replace(/\r?\n|\t/g, " ")));
}

function cleanLines(text: string, color: boolean): string {
  const lines = escapeMarks(escapeLines(text.replaceAll("\t", "  "), color)).split("\n");
  return lines
    .map((line) => line.trimEnd())
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

/** Drops the empty blocks, makes all text harmless, and passes it through `finish`. `color` keeps an author's colours. */
export function cleanChapter({ title, anchor, blocks }: Chapter, finish: Finish, color = false): Chapter {
  return {
    title: finish(cleanLine(title)),
    anchor,
    blocks: blocks.filter((block) => !isEmpty(block)).map((block) => cleanBlock(block, finish, color)),
  };
}

function cleanBlock(block: Block, finish: Finish, color: boolean): Block {
  const line = (text: string): string => finish(cleanLine(text));
  const lines = (text: string): string => finish(cleanLines(text, color));
  const title = line(block.title.trim());
  switch (block.kind) {
    case "prose":
    case "verbatim":
      return { ...block, title, text: lines(block.text) };
    case "usage":
      return { ...block, title, pieces: block.pieces.map(line) };
    case "list":
      return { ...block, title, items: block.items.map(lines) };
    case "table":
      return {
        ...block,
        title,
        rows: block.rows.map((row) => ({
          anchor: row.anchor,
          term: line(row.term),
          text: lines(row.text),
          notes: row.notes.map(line),
          items: row.items?.map(lines),
        })),
      };
  }
}
