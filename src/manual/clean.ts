import { escapeControls, escapeLines } from "../inside.js";
import { type Block, type Chapter, isEmpty } from "./document.js";
import { escapeMarks } from "./marks.js";

type Finish = (text: string) => string;

/** Text for a place that has room for one line. */
export function cleanLine(text: string): string {
  return escapeMarks(escapeControls(text.replace(/\r?\n|\t/g, " ")));
}

function cleanLines(text: string): string {
  const lines = escapeMarks(escapeLines(text.replaceAll("\t", "  "))).split("\n");
  return lines
    .map((line) => line.trimEnd())
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

/** Drops the empty blocks, makes all text harmless, and passes it through `finish`. */
export function cleanChapter({ title, anchor, blocks }: Chapter, finish: Finish): Chapter {
  return {
    title: finish(cleanLine(title)),
    anchor,
    blocks: blocks.filter((block) => !isEmpty(block)).map((block) => cleanBlock(block, finish)),
  };
}

function cleanBlock(block: Block, finish: Finish): Block {
  const line = (text: string): string => finish(cleanLine(text));
  const lines = (text: string): string => finish(cleanLines(text));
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
        rows: block.rows.map((row) => ({ term: line(row.term), text: lines(row.text), notes: row.notes.map(line) })),
      };
  }
}
