import { badCapture, badCookie, badHeader, badSegment } from "../phrases.js";
import { isAbsent, textOf } from "../request/styles.js";
import type { InputSpec } from "./spec.js";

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
  if (input.in === "path") {
    const segments = input.multiSegment ? texts.flatMap((text) => text.split("/")) : texts;
    // A matrix value follows its name, so it is never a whole segment.
    const unsafe = input.style !== "matrix" && segments.some(isUnsafeSegment);
    if (unsafe && segments.length > texts.length) return badSegment(input.wire);
    return isAbsent(value) || unsafe ? badCapture(input.wire) : undefined;
  }
  if (input.in === "cookie" && (input.style === "cookie" || input.allowReserved)) {
    const ends = (text: string): boolean => text.includes(";") || hasControls(text);
    return texts.some(ends) ? badCookie(input.wire) : undefined;
  }
  return input.in === "header" && texts.some(hasControls) ? badHeader(input.wire) : undefined;
}
