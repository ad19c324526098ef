// The sentences that a manual adds to a definition's own.
import type { OptionSetConfig } from "../index.js";
import { listOf, quote } from "../inside.js";

const all = (items: readonly string[]): string => listOf(items, "and", Number.POSITIVE_INFINITY);

export const SETS: Record<OptionSetConfig["kind"], string> = {
  oneOf: "Give exactly one of these.",
  maybeOneOf: "Give at most one of these.",
  together: "Give these together, or none of them.",
};

export const SUCCESS = "Success, or the help or version was shown.";

export const USAGE_MISTAKE = "A mistake in how the program was called.";

export const NO_SUMMARY = "command-line reference";

export const inherited = (commands: readonly string[], lost: readonly string[]): string =>
  `Also takes the options and parameters of ${all(commands)}${lost.length > 0 ? `, except their ${all(lost)}` : ""}.`;

export const sets = (field: string, commands: readonly string[]): string => `Sets ${field} of ${all(commands)}.`;

export const matching = (search: string): string => `Only the parts that match ${quote(search)} are shown.`;

export const noMatch = (search: string): string =>
  `Nothing in this manual matches ${quote(search)}. Try a shorter word, or leave out the search.`;
