// A user's word as a sentence repeats it: short, and without credentials.
import { mask } from "./mask.js";

/** A user's word inside a sentence. */
export function quote(text: string): string {
  return `"${clip(mask(text, "word"), 60)}"`;
}

/** Cuts text that is too long for a message, and never inside a character. */
export function clip(text: string, most: number): string {
  // After the cut, a password might lack the `@` by which it is known.
  const whole = text.length > most ? mask(text, "word") : text;
  return whole.length > most ? `${whole.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : whole;
}
