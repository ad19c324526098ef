import { badGlob, tooManyChoices } from "./phrases.js";

/** The characters of a glob, with each escape and each `[set]` in one piece. */
export const tokens = (pattern: string): string[] =>
  pattern.match(/\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\?./gsu) ?? [];

const size = (texts: readonly string[]): number => texts.reduce((sum, text) => sum + text.length, 0);

/** Braces multiply, so a result is measured before it is made. */
function allow(characters: number): void {
  if (!(characters <= 100_000)) throw new Error(tooManyChoices());
}

/** What `1..20`, `01..20..2` or `a..f` stands for between braces. */
function range(text: string): string[] | undefined {
  const [, ends, by] = /^(-?\d+\.\.-?\d+|[a-z]\.\.[a-z]|[A-Z]\.\.[A-Z])(?:\.\.-?(\d+))?$/.exec(text) ?? [];
  if (!ends) return undefined;
  const [letters, both] = [/^[a-z]/i.test(ends), ends.split("..")];
  const [from = 0, to = 0] = both.map((end) => (letters ? end.charCodeAt(0) : Number(end)));
  if (![from, to].every(Number.isSafeInteger)) return undefined;
  const width = both.some((end) => /^-?0\d/.test(end)) ? Math.max(...both.map((end) => end.length)) : 0;
  const step = (Number(by) || 1) * (to < from ? -1 : 1);
  const length = Math.floor((to - from) / step) + 1;
  allow(length * (width + 1));
  return Array.from({ length }, (_, index) => {
    const value = from + index * step;
    if (letters) return String.fromCharCode(value);
    return value < 0 ? `-${String(-value).padStart(width - 1, "0")}` : String(value).padStart(width, "0");
  });
}

/** The patterns that a shell makes of one with braces. Throws the reason if there are too many, or one is not closed. */
export function expandBraces(pattern: string): string[] {
  const rest = tokens(pattern).reverse();

  function sequence(ends: string): string[] {
    let made = [""];
    while (!ends.includes(rest.at(-1) ?? "")) {
      const token = rest.pop() ?? "";
      const tails = token === "{" ? group() : [token];
      allow(size(made) * tails.length + (size(tails) + tails.length) * made.length);
      made = made.flatMap((head) => tails.map((tail) => head + tail));
    }
    return made;
  }

  function group(): string[] {
    const first = sequence(",}");
    let [made, end] = [first, rest.pop()];
    // Without a comma or a range, braces are text.
    if (end === "}") return (first.length === 1 && range(first.join(""))) || first.map((text) => `{${text}}`);
    for (; end === ","; end = rest.pop()) {
      made = made.concat(sequence(",}"));
      allow(size(made) + made.length);
    }
    if (!end) throw new Error(badGlob());
    return made;
  }

  return sequence("");
}
