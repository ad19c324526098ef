// A user's word as a sentence repeats it: short, and without credentials.
import { mask } from "./mask.js";

/** A user's word inside a sentence. */
export function quote(text: string): string {
  return `"${clip(mask(text, "word"), 60)}"`;
}

/** Cuts text that is too long for a message, and never inside a character. */
export function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
