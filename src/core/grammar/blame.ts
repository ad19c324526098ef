// Checks and assembles the groups of a `Grammar.many` or the commands of a chain, so that each mistake says whose it is.
import { assemble } from "../parse/assemble.js";
import { check } from "../parse/check.js";
import { type Frame, MAX_ERRORS, type Scan } from "../parse/state.js";

type Namer = (nth: number) => string;

/** The position of a part's name, or else of the first word of its fields. */
export function firstWord(part: Frame | undefined): number | undefined {
  if (part && part.at >= 0) return part.at;
  const places = [...(part?.slots.values() ?? [])].flatMap(({ at }) => at ?? []);
  return places.length > 0 ? Math.min(...places) : undefined;
}

export function checkParts(scan: Scan, parts: readonly Frame[], nameOf: Namer): void {
  nameEarlier(scan, parts, nameOf);
  const enough = scan.found.errors.length + MAX_ERRORS;
  for (const [nth, part] of parts.entries()) {
    if (scan.found.errors.length < enough) blaming(scan, part, nameOf, nth, () => check(scan, part));
  }
}

export function assembleParts(scan: Scan, parts: readonly Frame[], nameOf: Namer): unknown[] {
  const isRight = (): boolean => scan.found.errors.length < MAX_ERRORS;
  return parts.map(
    (part, nth) => isRight() && blaming(scan, part, nameOf, nth, () => assemble(scan, part, part.command.body)),
  );
}

function blaming<T>(scan: Scan, part: Frame, nameOf: Namer, nth: number, work: () => T): T {
  const { errors } = scan.found;
  const before = errors.length;
  const result = work();
  for (let at = before, error = errors[at]; error; error = errors[++at]) {
    errors[at] = { part: nameOf(nth), ...error, index: error.index ?? (error.origin ? undefined : firstWord(part)) };
  }
  return result;
}

/** Scanning and converting have found mistakes already. Those about a part's field are told by their positions. */
function nameEarlier({ found: { errors } }: Scan, parts: readonly Frame[], nameOf: Namer): void {
  if (errors.length === 0) return;
  const starts = parts.map((part) => firstWord(part) ?? Number.POSITIVE_INFINITY);
  const first = errors.filter(({ index }) => index !== undefined).sort((a, b) => Number(a.index) - Number(b.index));
  for (const error of first.slice(0, MAX_ERRORS)) {
    const nth = starts.findLastIndex((start) => start <= Number(error.index));
    const config = "option" in error ? error.option : "param" in error && error.param;
    const isOwn = [...(parts[nth]?.slots.keys() ?? [])].some((field) => field.config === config);
    if (isOwn) errors[errors.indexOf(error)] = { part: nameOf(nth), ...error };
  }
}
