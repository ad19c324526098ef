// A match travels inside its text, between two characters that take no room. So it survives wrapping and escaping,
// and a search for "amp" or "fB" cannot hit what a writer adds.

export const OPEN = "\u2062";
export const CLOSE = "\u2063";

/** Turns the marks into a format's own. */
export function highlight(text: string, open: string, close: string): string {
  return text.replaceAll(OPEN, open).replaceAll(CLOSE, close);
}

export function unmarked(text: string): string {
  return highlight(text, "", "");
}

/** Spells out the two characters where a definition happens to hold them. */
export function escapeMarks(text: string): string {
  return highlight(text, "\\u2062", "\\u2063");
}

/** Gives a function that marks every occurrence of `search`, in any case. */
export function marker(search: string): (text: string) => string {
  const wanted = fold(search);
  if (wanted === "") return (text) => text;
  return (text) => {
    const folded = fold(text);
    let marked = "";
    let done = 0;
    for (let at = folded.indexOf(wanted); at >= 0; at = folded.indexOf(wanted, done)) {
      marked += text.slice(done, at) + OPEN + text.slice(at, at + wanted.length) + CLOSE;
      done = at + wanted.length;
    }
    return marked + text.slice(done);
  };
}

/** Lower case with every position kept: "İ" would grow by a character, and sigma has two small forms. */
function fold(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}
