// What a program's own parser or mapper says of a value may repeat it.
import { mask } from "./mask.js";
import { withheld } from "./phrases/values.js";

/** Whether a text holds a secret, or four characters in a row of it, in any case. */
export function reveals(text: string, secret: string): boolean {
  const [lowerText, lowerSecret] = [text.toLowerCase(), secret.trim().toLowerCase()];
  const size = Math.min(4, lowerSecret.length);
  const pieces = new Set<string>();
  for (let start = 0; start + size <= lowerText.length; start++) pieces.add(lowerText.slice(start, start + size));
  for (let start = 0; size > 0 && start + size <= lowerSecret.length; start++) {
    if (pieces.has(lowerSecret.slice(start, start + size))) return true;
  }
  return false;
}

/** Why a parser refused a value of the definition itself, without what may be a secret. */
export function discreetReason(reason: string, word: string, secret: boolean | undefined): string {
  return secret && reveals(String(reason), word) ? withheld() : reasonAbout(word, reason);
}

/** The reason why a word was refused, without the credentials of a URL. */
export function reasonAbout(word: string, reason: unknown): string {
  const shown = mask(word, "word");
  return mask(
    String(reason).replaceAll(word, () => shown),
    "word",
  );
}
