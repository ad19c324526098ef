import { promised } from "../model/casts.js";
import { err, ok, type Result } from "../model/result.js";
import { own, type SchemaParser } from "../model/traits.js";
import { andThen, attempt, type Parser, type ValueParser } from "../model/value-parser.js";
import { EMPTY_TUPLE, TUPLE_INSIDE } from "../text/phrases/definition.js";
import { NOT_PARSERS } from "../text/phrases/misuse.js";
import { notWords } from "../text/phrases/values.js";
import { adapt } from "./adapt.js";
import { fromText } from "./text.js";

/**
 * Makes an option take one word for each parser.
 *
 * @example Opt.single({ long: "point", parser: Value.tuple([Value.int, Value.int]) })
 */
export function tuple<Values extends unknown[] | []>(
  parsers: { readonly [I in keyof Values]: Parser<Values[I]> },
): ValueParser<Values> {
  if (!Array.isArray(parsers)) throw new TypeError(NOT_PARSERS);
  const parts = parsers.map((parser) => adapt<unknown>(parser));
  const read = (words: string[], values: unknown[]): Result<unknown[], string> | Promise<Result<unknown[], string>> => {
    const part = parts[values.length];
    if (!part) return ok(values);
    return andThen(attempt(part, words[values.length] ?? ""), (result) =>
      result.ok ? read(words, [...values, result.value]) : result,
    );
  };
  const parser: SchemaParser<unknown[]> = {
    type: "tuple",
    "~own": { tuple: { parts, join: (values) => values } },
    async: parts.some((part) => part.async),
    mistake: parts.length === 0 ? EMPTY_TUPLE : mistakeAmong(parts),
    parse: fromText((text) => {
      const words = text.match(/\S+/g) ?? [];
      return words.length === parts.length ? read(words, []) : err(notWords(parts.length));
    }),
    format: parts.every((part) => part.format)
      ? (values) => parts.map((part, at) => part.format?.(values?.[at]) || '""').join(" ")
      : undefined,
  };
  return promised(parser);
}

/** What is wrong with parsers that are each to read one word. */
export function mistakeAmong(parsers: readonly SchemaParser<unknown>[]): string | undefined {
  return parsers.some((parser) => own(parser).tuple) ? TUPLE_INSIDE : parsers.find((parser) => parser.mistake)?.mistake;
}
