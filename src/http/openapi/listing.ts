// How operations are listed in help.
import { clip } from "../../inside.js";

/** A segment that says nothing of what an operation is about. */
const FILLER = /^(?:api|v?\d[\w.-]*|\{.*\})$/i;

/** For each path, its start: what all of them share, and then up to the first segment that names something. */
export function headingsOf(paths: readonly string[]): string[] {
  const split = paths.map((path) => path.replace(/[?#].*/s, "").split("/"));
  const isShared = (at: number): boolean => split.every((each) => each.length > at + 1 && each[at] === split[0]?.[at]);
  let shared = 0;
  while (split.length > 0 && isShared(shared)) shared++;
  return split.map((segments) => {
    const named = segments.findIndex((segment, at) => at >= shared && !FILLER.test(segment));
    return segments.slice(0, (named < 0 ? shared : named) + 1).join("/") || "/";
  });
}

/** The first sentence of a description, without HTML paragraphs and links, cut to the room beside a name. */
export function headline(description: string, nameWidth: number): string {
  const [first = ""] = description
    .replace(/<\/?(?:p|a|code|em|strong|b|i)(?: [^<>]*)?>/g, "")
    .trim()
    .split(/\r?\n\r?\n|(?<=\w\w\.)\s+(?=[A-Z])/, 1);
  return clip(first.replace(/\s+/g, " "), Math.max(30, 72 - nameWidth));
}
