// The range of values that a parser takes.
import type { AcceptsConfig } from "../../index.js";

/** One end of a range. An open one is not itself in the range. */
export interface End {
  readonly at: number | string;
  readonly open: boolean;
}

/** The lower and the upper end. */
export function endsOf({ min, max, above, below }: AcceptsConfig): [End | undefined, End | undefined] {
  const tighter = (closed: End["at"] | undefined, open: number | undefined, inward: 1 | -1): End | undefined => {
    const a = closed === undefined ? undefined : { at: closed, open: false };
    const b = open === undefined ? undefined : { at: open, open: true };
    return isBeyond(b, a, inward) ? b : a;
  };
  return [tighter(min, above, 1), tighter(max, below, -1)];
}

export function isNarrower(now: AcceptsConfig, old: AcceptsConfig): boolean {
  const [[lower, upper], [oldLower, oldUpper]] = [endsOf(now), endsOf(old)];
  return isBeyond(lower, oldLower, 1) || isBeyond(upper, oldUpper, -1);
}

/** Whether an end lies further in than another. `inward` is 1 for lower ends and -1 for upper ones. */
function isBeyond(end: End | undefined, other: End | undefined, inward: 1 | -1): boolean {
  if (!end || !other) return end !== undefined;
  const size = ({ at }: End): number | bigint =>
    typeof at === "number" ? at : /^-?\d+$/.test(at) ? BigInt(at) : Date.parse(at);
  const [a, b] = inward > 0 ? [size(end), size(other)] : [size(other), size(end)];
  return a > b || (a >= b && end.open && !other.open);
}
