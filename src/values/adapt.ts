import { err, ok, type Result } from "../model/result.js";
import type { Parser, SchemaResult, ValueParser } from "../model/value-parser.js";
import { NEEDS_ASYNC, NOT_A_RESULT } from "./reasons.js";
import { fromText } from "./text.js";

/** Gives any of the three sorts of parser the shape of a `Value` parser. */
export function adapt<T>(parser: Parser<T>): ValueParser<T> {
  if (!parser) throw new TypeError("The parser setting is missing. Give a Value parser, a schema or a function.");
  // Schemas come first, because some are functions and some have a `parse` of their own.
  if ("~standard" in parser) return guarded((text) => settle(parser["~standard"].validate(text), fromSchema));
  return typeof parser === "function" ? guarded((text) => settle(parser(text), checked)) : parser;
}

function guarded<T>(parse: (text: string) => Result<T, string>): ValueParser<T> {
  return { type: "value", parse: fromText(parse) };
}

function settle<A, T>(answer: A | Promise<A>, read: (answer: A) => Result<T, string>): Result<T, string> {
  if (!(answer instanceof Promise)) return read(answer);
  answer.catch(() => {});
  return err(NEEDS_ASYNC);
}

function checked<T>(result: Result<T, string>): Result<T, string> {
  return typeof result?.ok === "boolean" ? result : err(NOT_A_RESULT);
}

/** Turns a schema's issues into one reason, each led by the place inside the value. */
export function fromSchema<T>(result: SchemaResult<T>): Result<T, string> {
  if (!result.issues) return ok(result.value);
  const reasons = Array.from(result.issues, ({ message, path = [] }) => {
    const place = Array.from(path, (step) => String(typeof step === "object" ? step.key : step)).join(".");
    return place ? `${place}: ${message}` : message;
  });
  return err(reasons.join("; "));
}
