import { COLOR_CODE } from "./escape.js";
import { WIDE } from "./wide.js";

let segmenter: Intl.Segmenter | undefined;
let wide: RegExp | undefined;
let invisible: RegExp | undefined;

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** Splits text into the characters that a reader sees. */
export function graphemes(text: string): string[] {
  if (isAscii(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  // The segmenter takes quadratic time on long text, so it gets pieces. Each starts with the last one's open end.
  for (let start = 0; start < text.length; start += 256) {
    const open = (found.at(-1)?.length ?? 0) < 256 ? (found.pop() ?? "") : "";
    for (const { segment } of segmenter.segment(open + text.slice(start, start + 256))) found.push(segment);
  }
  return found;
}

/** The terminal columns that text takes. */
export function width(text: string): number {
  if (isAscii(text)) return text.length;
  wide ??= lazyPattern(`^[\\p{Emoji_Presentation}${WIDE}]|^\\p{Emoji}\ufe0f`);
  invisible ??= lazyPattern("^[\\p{Mn}\\p{Me}\\p{Cf}]");
  let columns = 0;
  for (const character of graphemes(text.replace(COLOR_CODE, ""))) {
    if (!invisible.test(character)) columns += wide.test(character) ? 2 : 1;
  }
  return columns;
}

/** A literal with Unicode properties is resolved when its file loads, which every start would pay for. */
function lazyPattern(source: string): RegExp {
  return new RegExp(source, "u");
}
