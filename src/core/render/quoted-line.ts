import { escapeControls, shellQuote } from "../text/escape.js";
import { mask } from "../text/mask.js";
import { clip } from "../text/quote.js";
import { graphemes, width } from "../text/width.js";

/** A command line as typed. Words are fetched one at a time, since only a few of a long line are shown. */
export interface Line {
  readonly program: string;
  readonly length: number;
  word(index: number): string;
}

/** Part of a line, and the columns that one word takes in it. */
export interface Excerpt {
  readonly text: string;
  readonly start: number;
  readonly size: number;
}

/** As much of the line around the word at `index` as fits in `columns`. */
export function excerpt(line: Line, index: number, columns: number): Excerpt {
  const show = (position: number): string =>
    position < 0
      ? line.program
      : cutTo(escapeControls(shellQuote(clip(mask(line.word(position), "word"), 400))), columns - 4);
  const word = show(index);
  let before = "";
  let after = "";
  let left = index - 1;
  let right = index + 1;
  // Room is kept for an ellipsis at each end.
  const fits = (next: string): boolean => width(`${before}${word}${after} ${next}`) <= columns - 4;
  for (let grew = true; grew; ) {
    grew = left >= -1 && fits(show(left));
    if (grew) before = `${show(left--)} ${before}`;
    if (right < line.length && fits(show(right))) {
      after += ` ${show(right++)}`;
      grew = true;
    }
  }
  if (left >= -1) before = `… ${before}`;
  if (right < line.length) after += " …";
  return { text: before + word + after, start: width(before), size: Math.max(1, width(word)) };
}

function cutTo(text: string, columns: number): string {
  if (width(text) <= columns) return text;
  let used = 1;
  const kept = graphemes(text).filter((character) => {
    used += width(character);
    return used <= columns;
  });
  return `${kept.join("")}…`;
}
