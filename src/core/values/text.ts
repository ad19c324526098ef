import { type Arg, toBytes, toStr } from "../model/arg.js";
import type { AcceptsConfig } from "../model/config.js";
import { err, ok, type Result } from "../model/result.js";
import type { SchemaParser } from "../model/traits.js";
import type { ValueParser } from "../model/value-parser.js";
import { NO_CHOICES } from "../text/phrases/definition.js";
import { NOT_CHOICES } from "../text/phrases/misuse.js";
import { notAChoice, notText } from "../text/phrases/values.js";

/** Makes a parser of words from one of text. */
export function fromText<R>(parse: (text: string) => R): (word: Arg) => R | Result<never, string> {
  return (word) => {
    if (typeof word === "string" && word.isWellFormed()) return parse(word);
    const text = toStr(word);
    return text.ok ? parse(text.value) : err(notText());
  };
}

/** A parser that help calls `STR`. */
export function textual<T>(accepts: AcceptsConfig, parse: ValueParser<T>["parse"]): SchemaParser<T> {
  return { type: "str", "~own": { accepts }, parse };
}

export const str: ValueParser<string> = { ...textual({ kind: "str" }, fromText(ok<string>)), format: String };

export const arg: ValueParser<Arg> = textual({ kind: "arg" }, (word) =>
  ok(typeof word === "string" ? word : toBytes(word)),
);

/** Named, because an inferred type would be written as `Uint8Array<...>`, which TypeScript 5.4 cannot read. */
export interface BytesParser extends ValueParser<Uint8Array> {}

export const bytes: BytesParser = textual({ kind: "bytes" }, (word) => ok(toBytes(word)));

// Two overloads would cost 13 instantiations a call, and a result that tests `Choices` stays undecided in a generic
// helper. An array's keys do not fit `Key`, which then falls back to its constraint. The symbol shows that it has.

/**
 * Accepts exactly one of the given words, and has their union as its type. A record also says what each word means.
 *
 * @example Opt.single({ long: "level", parser: Value.choice(["low", "high"]) })
 * @example Value.choice({ fast: "Skip the checks.", safe: "Check everything." })
 */
export function choice<
  const Choices extends readonly string[],
  Key extends string | number | typeof Symbol.match = typeof Symbol.match,
>(
  choices: Choices | { [Choice in Key]: string },
): ValueParser<typeof Symbol.match extends Key ? Choices[number] : `${Key & (string | number)}`>;
export function choice(choices: object): ValueParser<string> {
  const listed = Array.isArray(choices);
  if (!listed && Object.prototype.toString.call(choices) !== "[object Object]") throw new TypeError(NOT_CHOICES);
  const known: readonly string[] = listed ? choices.slice() : Object.keys(choices);
  // A long list is looked up in a set. Making one for a short list would cost more than it saves.
  const set = known.length > 16 && new Set(known);
  return {
    type: "choice",
    choices: known,
    choiceHelp: listed ? undefined : { ...choices },
    mistake: known.length === 0 ? NO_CHOICES : undefined,
    parse: fromText((text) => ((set ? set.has(text) : known.includes(text)) ? ok(text) : err(notAChoice(known)))),
    format: String,
  };
}
