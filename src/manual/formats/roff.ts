import { highlight } from "../marks.js";

/** What roff would obey, or would print as a typographic look-alike that no shell accepts. */
const NAMED: Readonly<Record<string, string>> = {
  "\\": "\\(rs",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** mandoc asks for source lines of at most 80 bytes. This leaves room for a guard at each end. */
const LINE = 76;

/** Text as ASCII that roff prints unchanged, with its matches in bold italics. */
export function roff(text: string): string {
  const escaped = text.replace(/[\\\-'`"^~]|[^ -~\u2062\u2063]/gu, (character) => {
    const code = Number(character.codePointAt(0)).toString(16).toUpperCase();
    return NAMED[character] ?? `\\[u${code.padStart(4, "0")}]`;
  });
  return highlight(escaped, "\\f(BI", "\\fP");
}

/** The most columns that are kept in one piece. It leaves room for a list's indent in a window of 60. */
export const UNBROKEN = 40;

/** `roff` with places to break a line where there are no spaces: in Chinese and Japanese, and in long words such as URLs. */
export function breakable(text: string): string {
  return text
    .split(" ")
    .map((word) =>
      word
        .split(/(?<=[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}！，：；？])(?<!\p{Ps})(?=[\p{Lo}\p{Lu}\p{Ll}\p{N}\p{Ps}])/u)
        .flatMap(fragments)
        .map(roff)
        .join("\\:"),
    )
    .join(" ");
}

/** A long word is parted after its signs, and then by length. A character beyond ASCII may take two columns. */
function fragments(word: string): string[] {
  if (word.replace(/[^ -~]/gu, "..").length <= UNBROKEN) return [word];
  return word.match(/(?:[^/?&,|]\p{M}*){1,20}[/?&,|]{0,2}|.{1,2}/gu) ?? [];
}

/** A source line that is not taken for a request, and is not empty. */
export function textLine(escaped: string): string {
  return /^(\.|$)/.test(escaped) ? `\\&${escaped}` : escaped;
}

/** Source lines for words that roff is to fill. */
export function filled(words: readonly string[]): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    if (line && line.length + word.length >= LINE) {
      lines.push(line);
      line = word;
    } else line += line ? ` ${word}` : word;
  }
  // Where a source line ends like a sentence, roff would add a second space.
  return [...lines.map((each) => each.replace(/[.?!][)\]*]*$/, "$&\\&")), line].map(textLine);
}

/** Source lines for one line of prose. Its indent and its runs of spaces are kept. */
export function proseLine(text: string): string[] {
  return filled(
    breakable(text)
      .replace(/(?<=^| ) /g, "\\0")
      .split(" "),
  );
}
