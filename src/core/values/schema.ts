import { err, ok, type Result } from "../model/result.js";
import type { Answer, SchemaDefault, SchemaParser, Traits } from "../model/traits.js";
import { andThen, guarded, type SchemaResult, type StandardSchema } from "../model/value-parser.js";
import { tooManyDigits } from "../text/phrases/values.js";
import { outline } from "./json-schema.js";
import { kinds } from "./kinds.js";
import { isExact } from "./numbers.js";
import { truth } from "./switches.js";
import { fromText } from "./text.js";

type Check<T> = (input: unknown) => Answer<T>;

export function ofSchema<T>(schema: StandardSchema<T>): SchemaParser<T> {
  const check: Check<T> = (input) => guarded(() => andThen(schema["~standard"].validate(input), fromSchema));
  // valibot marks its async schemas.
  const async = "async" in schema && schema.async === true;
  // Not a variable, from which the minifier of webpack 5.114.1 makes code that does not parse.
  const memo: { known?: Traits<T> } = {};
  const traits = (): Traits<T> => {
    if (!memo.known) {
      const { declared, accepts, ...rest } = outline(schema);
      const preset = declared ? declaredDefault(check, declared.input) : unlistedDefault(check, async);
      memo.known = { ...rest, accepts: accepts ?? { kind: rest.type }, default: preset };
    }
    return memo.known;
  };
  const parse = fromText((text) => {
    const answer = check(text);
    return andThen(answer, (result) =>
      result.ok ? result : retry(check, text, result.error, answer instanceof Promise),
    );
  });
  return { type: "value", parse, async, "~own": { traits } };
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

/** What else a text can stand for, in the order in which a schema is offered it. */
function readings(text: string): unknown[] {
  const number: unknown = Object(kinds.f64.parse(text)).value;
  const whole = number !== undefined && /^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text) : undefined;
  return [number, truth(text), whole].filter((reading) => reading !== undefined);
}

/**
 * Offers a schema the other readings of a text that it has refused, if it takes values of their type.
 *
 * No library-neutral mark tells a wrong type from a wrong value, or a schema that takes a boolean from one that lets it
 * slip: `z.coerce.number()` makes 1 of `true`, and a `z.custom` that tests a pattern reads it as "true". A boxed copy of
 * the reading tells both. It has the wrong type for a schema that checks types, and is as good for one that does not.
 */
function retry<T>(check: Check<T>, text: string, refusal: string, late: boolean): Answer<T> {
  const offer = ([reading, ...others]: unknown[], reason: string): Answer<T> => {
    if (reading === undefined) return err(reason);
    const box: unknown = Object(reading);
    const answer = check(reading);
    // zod answers with a promise when a check that was written for text throws, which it does at the boxed copy too.
    const threw = !late && answer instanceof Promise && check(box) instanceof Promise;
    if (threw) return offer(others, reason);
    return andThen(answer, (result) =>
      andThen(check(box), (boxed) => {
        if (!result.ok) {
          // The reason that is less like the one for a wrong type says more.
          const better = !boxed.ok && sharedStart(result.error, boxed.error) < sharedStart(reason, boxed.error);
          return offer(others, better ? result.error : reason);
        }
        // In a union, another member may take the box, and then makes something else of it.
        const elsewhere =
          boxed.ok && typeof result.value === typeof reading && ![box, result.value].includes(boxed.value);
        if (boxed.ok && !elsewhere) return offer(others, reason);
        return andThen(!reading && takesAnyFalsy(check), (slipped) => {
          if (slipped) return offer(others, reason);
          return typeof reading === "number" && !isExact(text.trim()) ? offer(others, tooManyDigits()) : result;
        });
      }),
    );
  };
  return offer(readings(text), refusal);
}

/** A check that starts with `!text ||` lets 0 and `false` slip, and their boxes do not show it. */
function takesAnyFalsy(check: Check<unknown>): boolean | Promise<boolean> {
  return andThen(check(Number.NaN), ({ ok }) => ok && andThen(check(""), (empty) => empty.ok));
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** A default that the schema lists. Most schemas apply it themselves, and one that only names it is given it. */
function declaredDefault<T>(check: Check<T>, input: unknown): SchemaDefault<T> {
  return {
    text: spell(input),
    value: () => andThen(check(undefined), (own) => (own.ok && own.value !== undefined ? own : check(input))),
  };
}

/** A default that JSON Schema cannot express, such as one after a transform, shows in the answer to `undefined`. */
function unlistedDefault<T>(check: Check<T>, async: boolean): SchemaDefault<T> | undefined {
  const answer = async ? undefined : check(undefined);
  if (!answer || answer instanceof Promise || !answer.ok || answer.value === undefined) return undefined;
  // `z.coerce.string()` has no default, though it makes "undefined" of nothing. It does the same with this.
  const coerced = check({ [Symbol.toPrimitive]: () => undefined });
  if (coerced instanceof Promise || coerced.ok) return undefined;
  return { text: spell(answer.value), value: () => check(undefined) };
}

function spell(value: unknown): string | undefined {
  return value === null || Object(value) === value ? undefined : String(value) || '""';
}
