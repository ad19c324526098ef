import { type Arg, display } from "../model/arg.js";
import { isOption } from "../model/names.js";
import { err, type Result } from "../model/result.js";
import { suggest } from "../text/distance.js";
import { MAX_ERRORS, type Scan, type Slot } from "./state.js";

/** Runs a field's parser on each of its words. */
export function convert(scan: Scan, slot: Slot): void {
  const { config, parser } = slot.field;
  let failures = 0;
  for (let position = 0; position < slot.words.length && failures < MAX_ERRORS; position++) {
    const word = slot.words[position] ?? "";
    const result = attempt(parser.parse, parser, word);
    if (result.ok) {
      slot.values.push(result.value);
      continue;
    }
    failures++;
    const value = display(word);
    const details = {
      index: slot.places[position],
      value,
      reason: result.error,
      suggestion: config.choices && suggest(value, config.choices),
    };
    scan.errors.push(
      isOption(config)
        ? { kind: "InvalidOptionValue", option: config, ...details }
        : { kind: "InvalidParamValue", param: config, ...details },
    );
  }
}

/** A parser that throws has refused the value. */
function attempt<T>(parse: (word: Arg) => Result<T, string>, parser: object, word: Arg): Result<T, string> {
  try {
    return parse.call(parser, word);
  } catch (thrown) {
    return err(thrown instanceof Error ? thrown.message : String(thrown));
  }
}
