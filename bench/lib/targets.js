// A target is `{ name, figure, show, must, aim? }`. Its bounds are made here, and have no limit if `--only` left out
// the library that they rest on.

import { ratio, table } from "./report.js";

export const times = (factor, name, base) => ({ text: `${factor} x ${name}`, limit: factor * base, base });
export const under = (name, base) => ({ text: `under ${name}`, limit: base, base, strict: true });
export const fixed = (text, limit, { strict = false } = {}) => ({ text, limit, strict });

function verdict({ figure, show }, bound) {
  if (!bound) return ["", ""];
  const { text, limit, base, strict } = bound;
  if (!Number.isFinite(limit) || figure === undefined) return [text, "not measured"];
  const outcome = (strict ? figure < limit : figure <= limit) ? "met" : "**missed**";
  return base === undefined ? [text, outcome] : [`${text} (${show(limit)})`, `${outcome}: ${ratio(figure, base)}`];
}

export function targetTable(targets) {
  const rows = targets.map((target) => [
    target.name,
    target.figure === undefined ? "no figure" : target.show(target.figure),
    ...verdict(target, target.must),
    ...verdict(target, target.aim),
  ]);
  return table(["Measure", "weaver-ts", "Must reach", "Result", "Aim for", "Result"], rows);
}
