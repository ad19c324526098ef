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
      const part = /[\u3000-\uffff]/.test(body) ? betweenCharacters : undefined;
      return fill(body.split(" "), columns - indent.length, part).map((line) => indent + line);
    });
}

/** Joins pieces with spaces into lines of at most `columns`. A piece is broken where `part` says, or if no line can hold it. */
export function fill(pieces: readonly string[], columns: number, part?: typeof betweenCharacters): string[] {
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
  const place = (piece: string, nth: number): void => {
    // A URL or a path stays whole, so that it can be followed or copied.
    const whole = width(piece) <= columns || /:\/\/|^[!-~]*[/\\]/.test(piece.replace(COLOR_CODE, ""));
    const parts = whole ? [piece] : piece.split(COLOR_CODE).flatMap((each, at) => (at % 2 ? each : graphemes(each)));
    for (const [index, each] of parts.entries()) add(each, nth + index > 0 ? "" : " ");
  };
  for (const piece of pieces) {
    if (part) part(piece, columns).forEach(place);
    else place(piece, 0);
  }
  return [...lines, line];
}

/** Chinese and Japanese have no spaces. A line may end beside any character, but not after an opening mark or before a closing one. */
function betweenCharacters(piece: string, columns: number): string[] {
  const plain = piece.replace(COLOR_CODE, "");
  if (/^\[.*\]$/.test(plain) && width(plain) <= columns) return [piece];
  const cjk = "[\\u3000-\\u30ff\\u3400-\\u9fff\\uff01-\\uff9f\\u{20000}-\\u{3ffff}]";
  // A path may have such characters too, and ends only with its clause.
  const beside = /^[!-~]*[/\\]/.test(plain) ? "(?<=[、。，；])" : `(?:(?<=${cjk})|(?=${cjk}))`;
  const opening = '(?<!(?:^|[\\p{Ps}\\p{Pi}<"\\xa0])(?:\\x1b\\[[\\d;]*m)*)';
  const closing =
    '(?![\\p{Pe}\\p{Pf}\\p{M}\\p{Lm}\\p{Cf}\\x1b\\xa0>"!%,.:;?…、。，．：；？！・ぁぃぅぇぉっゃゅょァィゥェォッャュョ])';
  return piece.split(new RegExp(beside + closing + opening, "u"));
}
