import { err, type Result } from "../model/result.js";
import type { SchemaParser } from "../model/traits.js";
import { andThen, type Parser, type StandardSchema, type ValueParser } from "../model/value-parser.js";
import { NO_PARSER } from "../text/phrases/misuse.js";
import { NOT_A_RESULT } from "../text/phrases/values.js";
import { ofSchema } from "./schema.js";
import { fromText } from "./text.js";

/** What `Value.async` takes: a Standard Schema, or an async function. */
export type AsyncParser<T> = StandardSchema<T> | ((text: string) => Promise<Result<T, string>>);

/** Gives any of the three sorts of parser the shape of a `Value` parser. */
export function adapt<T>(parser: Parser<T> | AsyncParser<T> | undefined): SchemaParser<T> {
  if (!parser) throw new TypeError(NO_PARSER);
  // Schemas come first, because some are functions and some have a `parse` of their own.
  if ("~standard" in parser) return ofSchema(parser);
  return "parse" in parser ? parser : ofFunction(parser);
}

function ofFunction<T>(parse: (text: string) => Result<T, string> | Promise<Result<T, string>>): ValueParser<T> {
  return { type: "value", parse: fromText((text) => andThen(parse(text), checked)) };
}

function checked<T>(result: Result<T, string>): Result<T, string> {
  return typeof result?.ok === "boolean" ? result : err(NOT_A_RESULT);
}
