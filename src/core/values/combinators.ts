import { type Candidates, type CompletionLine, callCompleter } from "../model/completer.js";
import type { AcceptsConfig } from "../model/config.js";
import { err, ok, type Result } from "../model/result.js";
import {
  acceptsOf,
  bound,
  choiceHelpOf,
  extensionsOf,
  own,
  plainTraits,
  type SchemaParser,
  type Traits,
  traitsOf,
} from "../model/traits.js";
import { andThen, attempt, type Parser, type ValueParser } from "../model/value-parser.js";
import { MIN_ABOVE_MAX } from "../text/phrases/definition.js";
import { neither, noMatch, OUT_OF_RANGE, outOfRange } from "../text/phrases/values.js";
import { type AsyncParser, adapt } from "./adapt.js";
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
    if (!result.ok) return String(result.error).startsWith(OUT_OF_RANGE) ? err(refusal()) : result;
    return result.value >= min && result.value <= max ? result : err(refusal());
  });
  return { ...inner, ...bounded, mistake: mistakeAmong([inner]) ?? (min <= max ? undefined : MIN_ABOVE_MAX) };
}

/** The members of a parser that takes one more step after `inner`. A schema's default takes it too. */
function followed<A, B>(
  inner: SchemaParser<A>,
  describe: (accepts: AcceptsConfig) => AcceptsConfig,
  step: (result: Result<A, string>) => Result<B, string>,
): Pick<SchemaParser<B>, "parse" | "~own"> {
  const parse: ValueParser<B>["parse"] = (word) => andThen(inner.parse(word), step);
  const traits = (): Traits<B> => {
    const { default: preset, ...rest } = traitsOf(inner);
    return {
      ...rest,
      accepts: describe(acceptsOf(rest)),
      default: preset && { ...preset, value: () => andThen(preset.value(), step) },
    };
  };
  const { pathStart, traits: asks } = own(inner);
  return { parse, "~own": { pathStart, accepts: describe(acceptsOf(plainTraits(inner))), traits: asks && traits } };
}

/** Accepts text in which the regular expression finds a match. Anchor it to demand the whole text. */
export function pattern(regexp: RegExp): ValueParser<string> {
  // `search` ignores `lastIndex`, which `test` would carry from one word to the next.
  const parse = fromText((text) => (text.search(regexp) >= 0 ? ok(text) : err(noMatch(regexp))));
  return { ...textual({ kind: "str", pattern: regexp.source, flags: regexp.flags }, parse), format: String };
}

/** Changes a parser's value. If `f` throws, the value is invalid. */
export function map<A, B>(parser: Parser<A>, f: (value: A) => B): ValueParser<B> {
  const inner = adapt(parser);
  const { tuple } = own(inner);
  const next = followed(
    inner,
    (accepts) => ({ kind: "map", of: [accepts] }),
    (result) => (result.ok ? ok(f(result.value)) : result),
  );
  const mapped: SchemaParser<B> = {
    ...inner,
    parse: next.parse,
    "~own": { ...next["~own"], tuple: tuple && { parts: tuple.parts, join: (values) => f(tuple.join(values)) } },
    format: undefined,
  };
  return mapped;
}

/**
 * Accepts what the first parser does, and otherwise what the second does.
 *
 * @example Value.or(Value.choice(["auto"]), Value.u8)
 */
export function or<A, B>(first: Parser<A>, second: Parser<B>): ValueParser<A | B> {
  const [a, b] = [adapt(first), adapt(second)];
  const offered = async (parser: ValueParser<unknown>, prefix: string, line: CompletionLine): Promise<Candidates> =>
    (parser.complete && callCompleter(parser.complete, prefix, line)) ?? traitsOf(parser).choices ?? [];
  const { type, choices, accepts } = either(plainTraits(a), plainTraits(b));
  const [helpA, helpB] = [a, b].map(choiceHelpOf);
  const later = a.complete || b.complete;
  const parser: SchemaParser<A | B> = {
    type,
    choices,
    "~own": { accepts, traits: (own(a).traits || own(b).traits) && (() => either(traitsOf(a), traitsOf(b))) },
    async: a.async || b.async,
    ...eitherPaths([a, b]),
    mistake: mistakeAmong([a, b]),
    choiceHelp: (helpA || helpB) && { ...helpB, ...helpA },
    complete: (prefix, line) =>
      later
        ? Promise.all([offered(a, prefix, line), offered(b, prefix, line)]).then((lists) => lists.flat())
        : [a, b].flatMap((parser) => traitsOf<unknown>(parser).choices ?? []),
    parse: (word) =>
      andThen(attempt<A | B>(a, word), (one) =>
        one.ok ? one : andThen(attempt(b, word), (two) => (two.ok ? two : err(neither(one.error, two.error)))),
      ),
  };
  return parser;
}

/** The paths that one parser or another takes. */
function eitherPaths(parsers: readonly ValueParser<unknown>[]): Pick<ValueParser<unknown>, "paths" | "extensions"> {
  const ofFiles = parsers.filter(({ paths }) => paths === "file");
  if (ofFiles.length === 0) return { paths: parsers.find(({ paths }) => paths)?.paths };
  const narrowed = ofFiles.every(extensionsOf);
  const all = new Set(ofFiles.flatMap((parser) => extensionsOf(parser) ?? []));
  return { paths: "file", extensions: narrowed ? [...all] : undefined };
}

function either<A, B>(a: Traits<A>, b: Traits<B>): Traits<A | B> {
  // One fixed word says more than "choice" does: AUTO-OR-NUM.
  const nameOf = ({ choices, type }: Traits): string => /^[a-z]+$/.exec(String(choices ?? ""))?.[0] ?? type;
  return {
    type: a.type === b.type ? a.type : `${nameOf(a)}-or-${nameOf(b)}`,
    choices: a.choices && b.choices && [...a.choices, ...b.choices],
    accepts: {
      kind: "or",
      of: [a, b].map((each) => ({ ...acceptsOf(each), ...(each.choices && { choices: each.choices }) })),
    },
    numeric: a.numeric && b.numeric,
    description: a.description ?? b.description,
    default: a.default ?? b.default,
  };
}

/**
 * Makes a parser that answers later. A definition that has one is run by `Cli.parseAsync` or `Cli.run`.
 *
 * @example Value.async(async (name) => ((await exists(name)) ? Result.ok(name) : Result.err("no such user")))
 */
export function asynchronous<T>(parser: AsyncParser<T>): ValueParser<T> {
  return { ...adapt(parser), async: true };
}
