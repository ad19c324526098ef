// How well some words fit a form's parameters. Only keywords and numbers of words count, and no parser runs.
import type { ParameterConfig } from "../model/config.js";
import { suggest } from "../text/distance.js";

export interface Fit {
  /** How many words are missing. */
  readonly missing: number;
  /** How wrong the words that are there are. A misspelt keyword counts for less than a spare word, and another word for more. */
  readonly wrong: number;
  /** Which parameters a next word may be for. */
  readonly next: readonly number[];
}

/** `isFilled` says whether a parameter has a value from elsewhere, and so can do without a word. */
export function fitOf(
  parameters: readonly ParameterConfig[],
  words: readonly string[],
  isFilled: (position: number) => boolean = () => false,
): Fit {
  let [at, missing, wrong] = [0, 0, 0];
  let next: number[] | undefined;
  for (const [
    position,
    { kind, name, plurality, required, keyword, ends, separator, ...bounds },
  ] of parameters.entries()) {
    const isNeeded = required && !isFilled(position);
    if (plurality === "many") {
      // A separator makes any number of values of one word.
      const { min = 0, max = Number.POSITIVE_INFINITY } = separator ? { max: bounds.max } : bounds;
      const closed = keyword === undefined ? -1 : words.indexOf(keyword, at);
      const after = ends ? parameters.length - position - 1 : 0;
      const end = closed >= 0 ? closed : Math.min(words.length, Math.max(at + min, words.length - after));
      const count = end - at;
      if (count > 0 || isNeeded) missing += Math.max(0, (min || Number(isNeeded)) - count);
      wrong += Math.max(0, count - max);
      if (closed < 0 && (count < max || keyword || ends))
        next ??= Array.from({ length: after + 1 }, (_, nth) => position + nth);
      at = end;
    } else if (at < words.length) {
      const word = words[at++] ?? "";
      if (kind === "keyword" && word !== name) wrong += suggest(word, [name]) ? 0.5 : 2.5;
    } else {
      next ??= [position];
      missing += Number(isNeeded);
    }
  }
  wrong += words.length - at;
  return { missing, wrong, next: wrong > 0 ? [] : (next ?? []) };
}

/** Whether each line of a form's parameters also fits one of some other forms'. */
export function isCovered(own: readonly ParameterConfig[], others: readonly (readonly ParameterConfig[])[]): boolean {
  // Trying lines that long would slow the start, and a form is refused only when that is certain.
  if ([own, ...others].flat().some(({ min = 0, max = 0 }) => Math.max(min, max) > 50)) return false;
  // Beyond this length, one more word in a list changes nothing.
  const sizeOf = (each: readonly ParameterConfig[]): number =>
    each.reduce((size, { min = 0, max = 0 }) => size + 1 + Math.max(min, max), 1);
  const longest = Math.max(...[own, ...others].map(sizeOf));
  const fits = (parameters: readonly ParameterConfig[], words: readonly string[]): boolean => {
    const { missing, wrong } = fitOf(parameters, words);
    return missing + wrong === 0;
  };
  const escapes = (position: number, words: readonly string[]): boolean => {
    const parameter = own[position];
    if (!parameter) return fits(own, words) && !others.some((each) => fits(each, words));
    if (parameter.kind === "keyword") return escapes(position + 1, [...words, parameter.name]);
    const most = parameter.plurality === "many" ? longest : 1;
    for (let count = Number(parameter.required); count <= most; count++) {
      if (escapes(position + 1, [...words, ...Array(count).fill("")])) return true;
    }
    return false;
  };
  return others.length > 0 && !escapes(0, []);
}
