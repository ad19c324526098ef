import type { AnyBuilder } from "../../index.js";
import { promised, toBuilder, toNode, withConfig } from "../../inside.js";

/** The same options, which leave each of their names to an operation or a surrounding program that has it. */
export function yielding<Builder extends AnyBuilder>(builder: Builder): Builder {
  return promised(toBuilder(withConfig(toNode(builder), { yields: true })));
}
