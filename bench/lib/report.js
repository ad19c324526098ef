import { label } from "./libraries.js";

const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export const whole = (value) => Math.round(value).toLocaleString("en");
export const number = (value) => (value >= 1000 ? whole(value) : digits.format(value));
export const ms = (value) => `${number(value)} ms`;
export const ratio = (value, base) => (base === undefined ? "" : `${number(value / base)} x`);

export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A row for each library, best first. `more` maps further headings to the function that fills the cell. */
export function ranking(results, { base, show = ms, more = {} }) {
  const order = ({ total }) => total ?? Number.MAX_VALUE;
  const rows = Object.entries(results)
    .toSorted(([, a], [, b]) => order(a) - order(b))
    .map(([library, result]) => {
      if (result.gaveUp) return [label(library), result.gaveUp, "", "", ...Object.keys(more).map(() => "")];
      const { total, min, max } = result;
      const rest = Object.values(more).map((cell) => cell(result));
      return [
        label(library),
        show(total),
        `${number(min)} to ${number(max)}`,
        ratio(total, results[base]?.total),
        ...rest,
      ];
    });
  return table(["Library", "Median", "Range", `Against ${base}`, ...Object.keys(more)], rows);
}
