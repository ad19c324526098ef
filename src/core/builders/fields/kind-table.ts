import type { ValueParser } from "../../model/value-parser.js";
import type { kinds } from "../../values/kinds.js";

/** The type that each kind parses to. */
export type KindTypes = {
  [Kind in keyof typeof kinds]: (typeof kinds)[Kind] extends ValueParser<infer T> ? T : never;
};
