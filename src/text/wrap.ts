import { escapeControls } from "./escape.js";
import { graphemes, width } from "./width.js";

/** Breaks text into lines of at most `columns`, escaping control characters. Line breaks and indents are kept. */
export function wrap(text: string, columns: number): string[] {
  return text.split(/\r?\n/).flatMap((raw) => {
    const paragraph = escapeControls(raw.replaceAll("\t", "  ")).trimEnd();
    const body = paragraph.trimStart();
    const indent = " ".repeat(Math.min(paragraph.length - body.length, columns >> 1));
    return fill(body.split(" "), columns - indent.length).map((line) => indent + line);
  });
}

/** Joins pieces with spaces into lines of at most `columns`. Only a piece that no line can hold is broken. */
export function fill(pieces: readonly string[], columns: number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  const add = (piece: string, gap: string): void => {
    const size = width(piece);
    if (used > 0 && used + gap.length + size > columns) {
      lines.push(line.trimEnd());
      line = "";
      used = 0;
    }
    line += used > 0 ? gap + piece : piece;
    used += used > 0 ? gap.length + size : size;
  };
  for (const piece of pieces) {
    // A URL stays whole, so that it can be followed.
    if (width(piece) <= columns || piece.includes("://")) add(piece, " ");
    else for (const [index, character] of graphemes(piece).entries()) add(character, index > 0 ? "" : " ");
  }
  return [...lines, line];
}
