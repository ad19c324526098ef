// The fonts of a synopsis: bold for what is typed as it stands, italics for what is replaced, and neither for signs.
import { OPEN } from "../marks.js";
import { breakable, UNBROKEN } from "./roff.js";

/** A piece of a usage line, which stays on one line if it is short. */
export function usagePiece(piece: string): string {
  const styled = syntax(piece, "R");
  return piece.length > UNBROKEN ? styled : styled.replaceAll(" ", "\\ ");
}

/** A piece of a usage line, or a row's term. With a match in it, all else is in the font `around`, so that it shows. */
export function syntax(text: string, around: "R" | "B"): string {
  if (text.includes(OPEN)) return inFont(around, text);
  const isParameter = /^(<[^-].*>|\[[^-+[(=][^= ]*\])$/.test(text);
  const words = text.split(" ");
  return words
    .map((word, at) => {
      const isName = at === 0 ? !isParameter : /^[[(]*[-+]/.test(word) || /[,|]$/.test(words[at - 1] ?? "");
      return styledWord(word, isName ? "B" : "I");
    })
    .join(" ");
}

function styledWord(word: string, first: string): string {
  let font = first;
  const parts = word.split(/([[\]()<>|,=]|\.\.\.|\/(?=-))/).map((part, at) => {
    if (part === "=") font = "I";
    // `split` puts the signs at the odd places.
    return at % 2 === 1 || part === "" ? part : inFont(font, part);
  });
  return parts.filter(Boolean).join(word.length > UNBROKEN ? "\\:" : "");
}

function inFont(font: string, text: string): string {
  return `\\f${font}${breakable(text)}\\fR`;
}
