// Sentences about a command line that are made while it is parsed, and travel as data.
import { listOf } from "../list.js";

export const fromEnv = (name: string): string => `Environment variable ${name}`;

export const deprecated = (sort: string, name: string, why: string): string =>
  `The ${sort} ${name} is deprecated: ${why}`;

export const renamed = (sort: string, old: string, now: string): string => `The ${sort} ${old} is now ${now}.`;

export const assumed = (typed: string, meant: string): string => `Taking ${typed} to mean ${meant}.`;

export const expectedKeyword = (keyword: string): string => `Expected the word "${keyword}"`;

export const oneRequired = (names: readonly string[]): string => `One of ${listOf(names, "or")} is required.`;

export const exclusive = ([first, ...others]: readonly string[]): string =>
  `${first} cannot be used with ${listOf(others, "or")}.`;

export function bounds(min = 0, max = Number.POSITIVE_INFINITY): string {
  const values = (count: number): string => `${count} value${count === 1 ? "" : "s"}`;
  if (min === max) return `exactly ${values(min)}`;
  if (max === Number.POSITIVE_INFINITY) return `at least ${values(min)}`;
  return min === 0 ? `at most ${values(max)}` : `${min} to ${max} values`;
}

export const wrongCount = (field: string, count: number, min?: number, max?: number): string =>
  `${field} takes ${bounds(min, max)}, but has ${count}.`;

export const wrongSize = (size: number): string => `expected ${size} words for a value`;

export const REFUSED = "The values were refused, and the reason would show a secret.";

export const oneDash = (name: string): string => `Reading ${name} as short options. The long option is -${name}.`;

export const detached = (option: string, word: string): string =>
  `Taking ${word} as a parameter. As the value of ${option}, it must be attached: ${option}=${word}.`;

export const abbreviatedEarly = (typed: string, meant: string, command: string): string =>
  `${assumed(typed, meant)} If you mean the ${typed} of "${command}", it belongs after "${command}".`;
