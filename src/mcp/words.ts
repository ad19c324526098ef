// A value of a tool's input as the words that its field's parser reads.

import { Result } from "../index.js";
import { type Field, own, type SchemaParser, traitsOf } from "../inside.js";
import { takesList } from "../node/shared.js";
import * as say from "./phrases.js";
import { isProtocolFile } from "./streams.js";

/** The words of one value. `undefined` stands for an option's implicit value. */
export type Use = (string | undefined)[];

/** One use for each value. A refusal completes the sentence "The input x ...". */
export function usesOf(given: unknown, field: Field): Result<Use[], string> {
  const values = takesList(field) ? given : [given];
  return Array.isArray(values) ? all(values, (value) => useOf(value, field)) : Result.err(say.A_LIST);
}

function useOf(value: unknown, { parser, implicit }: Field): Result<Use, string> {
  if (value === true && implicit && parser.type !== "bool") return Result.ok([undefined]);
  const parts = own(parser).tuple?.parts;
  if (!parts) return all([parser], (part) => wordOf(value, part));
  if (!Array.isArray(value) || value.length !== parts.length) return Result.err(say.aTuple(parts.length));
  return all(parts, (part, at) => wordOf(value[at], part));
}

function wordOf(value: unknown, parser: SchemaParser<unknown>): Result<string, string> {
  if (parser.type === "json") return Result.ok(JSON.stringify(value));
  if (typeof value === "string") {
    if (own(parser).stdin && value === "-") return Result.err(say.NO_STDIN);
    if (parser.paths && isProtocolFile(value)) return Result.err(say.THE_PROTOCOL);
    return value.isWellFormed() ? Result.ok(value) : Result.err(say.NOT_TEXT);
  }
  if (parser.paths) return Result.err(say.A_PATH);
  if (typeof value === "object") return Result.err(say.ONE_VALUE);
  const isLarge = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isLarge && !["f32", "f64"].includes(traitsOf(parser).accepts.kind)
    ? Result.err(say.INEXACT)
    : Result.ok(String(value));
}

function all<A, B>(items: readonly A[], convert: (item: A, at: number) => Result<B, string>): Result<B[], string> {
  const values: B[] = [];
  for (const [at, item] of items.entries()) {
    const result = convert(item, at);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return Result.ok(values);
}
