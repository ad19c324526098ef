import { match } from "ts-pattern";
import type { Clash, ClashingField, CliValidationErr } from "../model/errors.js";
import { escapeControls } from "../text/escape.js";
import { formatArgExtractErr } from "./arg-errors.js";

const KEBAB = "must be kebab-case: lower-case letters and digits, joined by single dashes";

/** The sentence for a mistake in a definition. */
export function formatCliValidationErr(error: CliValidationErr): string {
  const { kind, name, detail, cause, fields, subcommandPath }: Clash = error;
  const sentence = match(kind)
    .with("InvalidCommandName", () => `the command name "${name}" ${KEBAB}`)
    .with("InvalidParameterName", () => `the parameter name "${name}" ${KEBAB}`)
    .with("InvalidShortFlagName", () => `the short name "${name}" must be one character, and not "-", "=" or a space`)
    .with("InvalidLongFlagName", () => `the long name "${name}" needs two characters or more, and ${KEBAB}`)
    .with("OptionMustHaveShortOrLongName", () => `an option${name && ` ("${name}")`} needs a short or a long name`)
    .with("InvalidOptionValueType", "InvalidParameterValueType", () => `the type "${detail}" of ${name} ${KEBAB}`)
    .with("OverlappingOptionNames", () => clash(name, detail, fields))
    .with("OverlappingParameterNames", () => `two parameters are named "${name}". Rename one`)
    .with("OverlappingSubcommandNames", () => `two subcommands are named "${name}". Rename one`)
    .with("OverrodeSpecialHelpFlag", () => `${name} already shows the help page. Rename the option, or set helpFlag`)
    .with(
      "OverrodeSpecialVersionFlag",
      () => `${name} already shows the version. Rename the option, or set versionFlag`,
    )
    .with("RequiredParamAfterOptional", () => `the required ${name} follows the optional ${detail}. Move it up`)
    .with("InvalidDefault", () => `the default of ${name} is invalid: ${detail}`)
    .with(
      "FieldsOutOfOrder",
      () => `${name} cannot follow ${detail}. The order is options, one subcommand field, parameters, one list`,
    )
    .with("InvalidSetting", () => `${name} ${detail}`)
    .with(
      "InvalidExample",
      () => `the example "${name}" does not scan. ${cause ? formatArgExtractErr(cause) : "A quote is not closed"}`,
    )
    .exhaustive();
  return escapeControls(
    `Invalid definition of "${subcommandPath.join(" ")}": ${sentence}${/[.?]$/.test(sentence) ? "" : "."}`,
  );
}

function clash(name: string, detail: string | undefined, [one, other]: readonly ClashingField[] = []): string {
  const options = detail === `${name} and ${name}` ? "two options" : detail;
  if (!one) return `${options} both use ${name}, here or in a command above. Rename one`;
  const apart = other && other.subcommandPath.length !== one.subcommandPath.length;
  const describe = ({ option, keys, subcommandPath }: ClashingField): string =>
    (keys.length > 0 ? `the field "${keys.join(".")}"` : `the option ${option}`) +
    (apart ? ` of "${subcommandPath.join(" ")}"` : "");
  if (!other) return `${describe(one)} has the name ${name} twice. Remove one`;
  const keyless = one.keys.length + other.keys.length === 0;
  if (keyless && !apart) return `${options} both use ${name}. Rename one`;
  const why = keyless || one.option === other.option ? "" : ` clash: ${detail}`;
  return `${describe(one)} and ${describe(other)}${why} both use ${name}. Rename one`;
}
