import { kinds } from "../values/kinds.js";
import { choice } from "../values/text.js";

/** Parsers for the `parser` setting. */
export const Value = { ...kinds, choice };
