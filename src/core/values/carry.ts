// What a parser is, carried to the parsers that are made of it. The combinators say only how a word is read.
import { type Candidates, type CompletionLine, callCompleter } from "../model/completer.js";
import type { AcceptsConfig } from "../model/config.js";
import type { Result } from "../model/result.js";
import {
  choiceHelpOf,
  extensionsOf,
  type Own,
  own,
  plainTraits,
  type SchemaParser,
  type Traits,
  traitsOf,
} from "../model/traits.js";
import { andThen, type ValueParser } from "../model/value-parser.js";
import { mistakeAmong } from "./tuple.js";

/**
 * `inner` with one more step, which a schema's default takes too. It is all that `inner` is, and `describe` says what
 * it accepts. If the step changes the value by `convert`, a tuple's is changed too, and `format` no longer fits.
 */
export function followed<A, B>(
  inner: SchemaParser<A>,
  describe: (accepts: AcceptsConfig) => AcceptsConfig,
  step: (result: Result<A, string>) => Result<B, string>,
  convert?: (value: A) => B,
): Omit<SchemaParser<B>, "format"> {
  const { tuple, traits, ...kept } = own(inner);
  const after = ({ default: preset, accepts, ...rest }: Traits<A>): Traits<B> => ({
    ...rest,
    accepts: describe(accepts),
    default: preset && { ...preset, value: () => andThen(preset.value(), step) },
  });
  return {
    ...inner,
    ...(convert && { format: undefined }),
    parse: (word) => andThen(inner.parse(word), step),
    "~own": {
      ...kept,
      accepts: after(plainTraits(inner)).accepts,
      traits: traits && (() => after(traits())),
      tuple: tuple && convert && { parts: tuple.parts, join: (values) => convert(tuple.join(values)) },
    },
  };
}

/** Names every member of `T`, so that a new one does not compile until it is said what becomes of it. */
type Decided<T> = T & Record<keyof T, unknown>;

/** A parser that reads a word, by `parse`, as `a` or else as `b` does. */
export function either<A, B>(
  a: SchemaParser<A>,
  b: SchemaParser<B>,
  parse: ValueParser<A | B>["parse"],
): Decided<SchemaParser<A | B>> {
  const offered = async (parser: ValueParser<unknown>, prefix: string, line: CompletionLine): Promise<Candidates> =>
    (parser.complete && callCompleter(parser.complete, prefix, line)) ?? traitsOf(parser).choices ?? [];
  const { type, choices, accepts } = eitherTraits(plainTraits(a), plainTraits(b));
  const { paths, extensions } = eitherPaths([a, b]);
  const [helpA, helpB] = [a, b].map(choiceHelpOf);
  const later = a.complete || b.complete;
  const known: Decided<Own<A | B>> = {
    accepts,
    traits: (own(a).traits || own(b).traits) && (() => eitherTraits(traitsOf(a), traitsOf(b))),
    stdin: own(a).stdin || (own(b).stdin && !a.choices?.includes("-")),
    // A tuple is a mistake here, and a word that may be either has no one place where its path starts.
    tuple: undefined,
    pathStart: undefined,
  };
  return {
    type,
    parse,
    // A value does not tell which of the two would spell it.
    format: undefined,
    choices,
    choiceHelp: (helpA || helpB) && { ...helpB, ...helpA },
    paths,
    extensions,
    async: a.async || b.async,
    mistake: mistakeAmong([a, b]),
    complete: (prefix, line) =>
      later
        ? Promise.all([offered(a, prefix, line), offered(b, prefix, line)]).then((lists) => lists.flat())
        : [a, b].flatMap((parser) => traitsOf<unknown>(parser).choices ?? []),
    "~own": known,
  };
}

/** The paths that one parser or another takes. */
function eitherPaths(parsers: readonly ValueParser<unknown>[]): Pick<ValueParser<unknown>, "paths" | "extensions"> {
  const ofFiles = parsers.filter(({ paths }) => paths === "file");
  if (ofFiles.length === 0) return { paths: parsers.find(({ paths }) => paths)?.paths };
  const narrowed = ofFiles.every(extensionsOf);
  const all = new Set(ofFiles.flatMap((parser) => extensionsOf(parser) ?? []));
  return { paths: "file", extensions: narrowed ? [...all] : undefined };
}

function eitherTraits<A, B>(a: Traits<A>, b: Traits<B>): Traits<A | B> {
  // One fixed word says more than "choice" does: AUTO-OR-NUM.
  const nameOf = ({ choices, type }: Traits): string => /^[a-z]+$/.exec(String(choices ?? ""))?.[0] ?? type;
  return {
    type: a.type === b.type ? a.type : `${nameOf(a)}-or-${nameOf(b)}`,
    choices: a.choices && b.choices && [...a.choices, ...b.choices],
    accepts: {
      kind: "or",
      of: [a, b].map((each) => ({ ...each.accepts, ...(each.choices && { choices: each.choices }) })),
    },
    numeric: a.numeric && b.numeric,
    description: a.description ?? b.description,
    default: a.default ?? b.default,
  };
}
