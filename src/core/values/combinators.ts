import type { AcceptsConfig } from "../model/config.js";
import { err, ok, type Result } from "../model/result.js";
import { bound } from "../model/traits.js";
import { andThen, attempt, type Parser, type ValueParser } from "../model/value-parser.js";
import { MIN_ABOVE_MAX } from "../text/phrases/definition.js";
import { isOutOfRange, neither, noMatch, outOfRange } from "../text/phrases/values.js";
import { type AsyncParser, adapt } from "./adapt.js";
import { either, followed } from "./carry.js";
import { fromText, textual } from "./text.js";
import { mistakeAmong } from "./tuple.js";

/**
 * Accepts what `parser` does, from `min` to `max`, both included.
 *
 * @example Value.between(Value.u8, 1, 8)
 */
export function between<T extends number | bigint | Date>(
  parser: Parser<T>,
  min: NoInfer<T>,
  max: NoInfer<T>,
): ValueParser<T> {
  const inner = adapt(parser);
  const show = inner.format ?? String;
  const refusal = (): string => outOfRange(show(min), show(max));
  // The negations let a bound win over one that is absent.
  const narrowed = (wider: AcceptsConfig): AcceptsConfig => ({
    ...wider,
    ...(Number(min) > -Infinity && !(min <= Object(wider).min) && { min: bound(min) }),
    ...(Number(max) < Infinity && !(max >= Object(wider).max) && { max: bound(max) }),
  });
  const bounded = followed(inner, narrowed, (result: Result<T, string>) => {
    // The narrower range is the one to tell of, also for a value beyond the parser's own.
    if (!result.ok) return isOutOfRange(String(result.error)) ? err(refusal()) : result;
    return result.value >= min && result.value <= max ? result : err(refusal());
  });
  return { ...bounded, mistake: mistakeAmong([inner]) ?? (min <= max ? undefined : MIN_ABOVE_MAX) };
}

/** Accepts text in which the regular expression finds a match. Anchor it to demand the whole text. */
export function pattern(regexp: RegExp): ValueParser<string> {
  // `search` ignores `lastIndex`, which `test` would carry from one word to the next.
  const parse = fromText((text) => (text.search(regexp) >= 0 ? ok(text) : err(noMatch(regexp))));
  return { ...textual({ kind: "str", pattern: regexp.source, flags: regexp.flags }, parse), format: String };
}

/** Changes a parser's value. If `f` throws, the value is invalid. */
export function map<A, B>(parser: Parser<A>, f: (value: A) => B): ValueParser<B> {
  const step = (result: Result<A, string>): Result<B, string> => (result.ok ? ok(f(result.value)) : result);
  return followed(adapt(parser), (accepts) => ({ kind: "map", of: [accepts] }), step, f);
}

/**
 * Accepts what the first parser does, and otherwise what the second does.
 *
 * @example Value.or(Value.choice(["auto"]), Value.u8)
 */
export function or<A, B>(first: Parser<A>, second: Parser<B>): ValueParser<A | B> {
  const [a, b] = [adapt(first), adapt(second)];
  return either(a, b, (word) =>
    andThen(attempt<A | B>(a, word), (one) =>
      one.ok ? one : andThen(attempt(b, word), (two) => (two.ok ? two : err(neither(one.error, two.error)))),
    ),
  );
}

/**
 * Makes a parser that answers later. A definition that has one is run by `Cli.parseAsync` or `Cli.run`.
 *
 * @example Value.async(async (name) => ((await exists(name)) ? Result.ok(name) : Result.err("no such user")))
 */
export function asynchronous<T>(parser: AsyncParser<T>): ValueParser<T> {
  return { ...adapt(parser), async: true };
}
