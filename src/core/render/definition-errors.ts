import { match } from "ts-pattern";
import type { Clash, ClashingField, CliValidationErr } from "../model/errors.js";
import { escapeControls } from "../text/escape.js";
import { both } from "../text/phrases/definition.js";
import * as say from "../text/phrases/definition-errors.js";
import { formatArgExtractErr } from "./arg-errors.js";

/** The sentence for a mistake in a definition. */
export function formatCliValidationErr(error: CliValidationErr): string {
  const { kind, name, detail, cause, fields, subcommandPath }: Clash = error;
  const sentence = match(kind)
    .with("InvalidCommandName", () => say.commandName(name))
    .with("InvalidParameterName", () => say.parameterName(name))
    .with("InvalidShortFlagName", () => say.shortName(name))
    .with("InvalidLongFlagName", () => say.longName(name))
    .with("OptionMustHaveShortOrLongName", () => say.nameless(name))
    .with("InvalidOptionValueType", "InvalidParameterValueType", () => say.typeName(name, detail))
    .with("OverlappingOptionNames", () => clash(name, detail, fields))
    .with("OverlappingParameterNames", () => say.twoParameters(name))
    .with("OverlappingSubcommandNames", () => say.twoSubcommands(name))
    .with("OverrodeSpecialHelpFlag", () => say.showsHelp(name))
    .with("OverrodeSpecialVersionFlag", () => say.showsVersion(name))
    .with("RequiredParamAfterOptional", () => say.afterOptional(name, detail))
    .with("InvalidDefault", () => say.badDefault(name, detail))
    .with("FieldsOutOfOrder", () => say.outOfOrder(name, detail))
    .with("InvalidSetting", () => `${name} ${detail}`)
    .with("InvalidExample", () => say.badExample(name, cause && formatArgExtractErr(cause)))
    .exhaustive();
  return escapeControls(say.invalid(subcommandPath.join(" "), sentence));
}

function clash(name: string, detail: string | undefined, [one, other]: readonly ClashingField[] = []): string {
  const options = detail === both(name, name) ? say.TWO_OPTIONS : detail;
  if (!one) return say.bothUseSomewhere(options, name);
  const apart = other && other.subcommandPath.length !== one.subcommandPath.length;
  const describe = ({ option, keys, subcommandPath }: ClashingField): string =>
    say.fieldOrOption(keys, option, apart ? subcommandPath.join(" ") : undefined);
  if (!other) return say.nameTwice(describe(one), name);
  const keyless = one.keys.length + other.keys.length === 0;
  if (keyless && !apart) return say.bothUse(options, name);
  const fields = both(describe(one), describe(other));
  return say.bothUse(keyless || one.option === other.option ? fields : say.clashing(fields, detail), name);
}
