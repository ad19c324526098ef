import { foreignLocale, say, spoken } from "./voice.js";

/** Joins items as a sentence does: `a, b or c`. A long list ends with a count. */
export function listOf(items: readonly string[], conjunction: "and" | "or", most = 20): string {
  const more = (): string => say("series.more", "{count} more", { count: items.length - most + 1 });
  const shown = items.length > most ? [...items.slice(0, most - 1), more()] : items;
  const catalog = spoken();
  const locale = catalog && foreignLocale(catalog);
  if (locale)
    return new Intl.ListFormat(locale, { type: conjunction === "and" ? "conjunction" : "disjunction" }).format(shown);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : shown.join("");
}
