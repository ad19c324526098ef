import { eastAsianWidth } from "get-east-asian-width";

let segmenter: Intl.Segmenter | undefined;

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

/** The terminal columns that unstyled text takes. */
export function width(text: string): number {
  if (isAscii(text)) return text.length;
  let columns = 0;
  for (const character of graphemes(text)) {
    if (/^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u.test(character)) columns += 2;
    else if (!/^[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) columns += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return columns;
}
