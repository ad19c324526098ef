import { type Arg, toBytes, toStr } from "../model/arg.js";
import { err, ok, type Result } from "../model/result.js";
import type { ValueParser } from "../model/value-parser.js";
import { NO_CHOICES } from "../text/phrases/definition.js";
import { NOT_TEXT, notAChoice } from "../text/phrases/values.js";

/** Makes a parser of words from one of text. */
export function fromText<R>(parse: (text: string) => R): (word: Arg) => R | Result<never, string> {
  return (word) => {
    if (typeof word === "string" && word.isWellFormed()) return parse(word);
    const text = toStr(word);
    return text.ok ? parse(text.value) : err(NOT_TEXT);
  };
}

export const str: ValueParser<string> = { type: "str", parse: fromText(ok), format: String };

export const arg: ValueParser<Arg> = {
  type: "str",
  parse: (word) => ok(typeof word === "string" ? word : toBytes(word)),
};

export const bytes: ValueParser<Uint8Array> = { type: "str", parse: (word) => ok(toBytes(word)) };

/**
 * Accepts exactly one of the given words, and has their union as its type.
 *
 * @example Opt.single({ long: "level", parser: Value.choice(["low", "high"]) })
 */
export function choice<const Choices extends readonly string[]>(choices: Choices): ValueParser<Choices[number]> {
  const known = new Set(choices);
  return {
    type: "choice",
    choices: [...known],
    mistake: known.size === 0 ? NO_CHOICES : undefined,
    parse: fromText((text) => (known.has(text) ? ok(text) : err(notAChoice([...known])))),
    format: String,
  };
}
