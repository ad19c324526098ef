import type { OptionConfig, Plurality } from "../model/config.js";
import type { Field } from "../model/node.js";
import type { ValueParser } from "../model/value-parser.js";
import { makeField, type RawSettings } from "./field.js";

/** The option of a plugin. */
export function pluginOption(
  plurality: Plurality,
  parser: ValueParser<unknown>,
  settings: RawSettings,
): Field<OptionConfig> {
  const field = makeField<OptionConfig>("option", plurality, parser, settings);
  Object.assign(field.config, { role: "plugin" });
  return field;
}
