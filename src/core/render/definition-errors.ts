import type { Clash, ClashingField, CliValidationErr } from "../model/errors.js";
import { escapeControls } from "../text/escape.js";
import { both } from "../text/phrases/definition.js";
import * as say from "../text/phrases/definition-errors.js";
import { speaker } from "../text/voice.js";
import { formatArgExtractErr } from "./arg-errors.js";

type Sentence = (name: string, detail: string | undefined, error: Clash) => string;

const SENTENCES: Record<CliValidationErr["kind"], Sentence> = {
  InvalidCommandName: say.commandName,
  InvalidParameterName: say.parameterName,
  InvalidShortFlagName: say.shortName,
  InvalidLongFlagName: say.longName,
  OptionMustHaveShortOrLongName: say.nameless,
  InvalidOptionValueType: say.typeName,
  InvalidParameterValueType: say.typeName,
  OverlappingOptionNames: clash,
  OverlappingParameterNames: say.twoParameters,
  OverlappingSubcommandNames: say.twoSubcommands,
  OverrodeSpecialHelpFlag: say.showsHelp,
  OverrodeSpecialVersionFlag: say.showsVersion,
  RequiredParamAfterOptional: say.afterOptional,
  InvalidDefault: say.badDefault,
  FieldsOutOfOrder: say.outOfOrder,
  InvalidSetting: (name, detail) => `${name} ${detail}`,
  InvalidExample: (name, _, { cause }) => say.badExample(name, cause && formatArgExtractErr(cause)),
};

/** The sentence for a mistake in a definition. */
export function formatCliValidationErr(error: CliValidationErr): string {
  const { kind, name, detail, subcommandPath }: Clash = error;
  return escapeControls(
    say.invalid(
      subcommandPath.join(" "),
      speaker()(() => SENTENCES[kind](name, detail, error)),
    ),
  );
}

function clash(name: string, detail: string | undefined, { fields: [one, other] = [] }: Clash): string {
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
