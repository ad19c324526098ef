import { highlight } from "./marks.js";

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
    roff(text)
      .replace(/(?<=^| ) /g, "\\0")
      .split(" "),
  );
}
