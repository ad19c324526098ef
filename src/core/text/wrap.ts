import { COLOR_CODE, escapeLines } from "./escape.js";
import { graphemes, width } from "./width.js";

/** Breaks text into lines of at most `columns`, escaped as by `escapeLines`. Line breaks and indents are kept. */
export function wrap(text: string, columns: number, color = false): string[] {
  return escapeLines(text.replaceAll("\t", "  "), color)
    .split("\n")
    .flatMap((raw) => {
      const paragraph = raw.trimEnd();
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
    // A URL or a path stays whole, so that it can be followed or copied.
    const whole = width(piece) <= columns || /:\/\/|^[!-~]*[/\\]/.test(piece.replace(COLOR_CODE, ""));
    const parts = whole ? [piece] : piece.split(COLOR_CODE).flatMap((part, at) => (at % 2 ? part : graphemes(part)));
    for (const [index, part] of parts.entries()) add(part, index > 0 ? "" : " ");
  }
  return [...lines, line];
}
