import { badCapture, badHeader } from "./phrases.js";
import type { InputSpec } from "./spec.js";
import { isAbsent, textOf } from "./styles.js";

/** The captures of a path, each with its name, and its dots if it is a catch-all. */
export const CAPTURE = /\{([^{}]+?)(\.\.\.)?\}/g;

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

export function hasControls(text: string): boolean {
  return /(?!\t)\p{Cc}/u.test(text);
}

/** A URL resolves `.` and `..` even when they are encoded, and an empty segment names another resource. */
function isUnsafeSegment(text: string): boolean {
  return /^\.{0,2}$/.test(text);
}

/** Why a value cannot be sent. The check runs when the line is parsed, and again for a call that a program changed. */
export function refusal(input: InputSpec, value: unknown): string | undefined {
  const texts = (Array.isArray(value) ? value : [value]).map(textOf);
  if (input.in === "path") return isAbsent(value) || texts.some(isUnsafeSegment) ? badCapture(input.wire) : undefined;
  return input.in === "header" && texts.some(hasControls) ? badHeader(input.wire) : undefined;
}
