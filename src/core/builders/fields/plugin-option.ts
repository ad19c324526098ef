import type { OptionConfig, Plurality } from "../../model/config.js";
import type { Field } from "../../model/node.js";
import type { ValueParser } from "../../model/value-parser.js";
import { makeOption } from "./field.js";
import type { AnyFieldSettings } from "./settings.js";

/** The option of a plugin. */
export function pluginOption(
  plurality: Plurality,
  parser: ValueParser<unknown>,
  settings: AnyFieldSettings,
  kind: OptionConfig["kind"] = "option",
): Field<OptionConfig> {
  const field = makeOption(kind, plurality, parser, settings);
  field.config.role = "plugin";
  return field;
}
