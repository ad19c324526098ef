/** Joins items as a sentence does: `a, b or c`. A long list ends with a count. */
export function listOf(items: readonly string[], conjunction: "and" | "or", most = 20): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : shown.join("");
}
