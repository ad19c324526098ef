/** What is wrong with a definition, without the place. */
export interface DefinitionMistake {
  readonly kind:
    | "InvalidCommandName"
    | "InvalidParameterName"
    | "InvalidShortFlagName"
    | "InvalidLongFlagName"
    | "OptionMustHaveShortOrLongName"
    | "InvalidOptionValueType"
    | "InvalidParameterValueType"
    | "OverlappingOptionNames"
    | "OverlappingParameterNames"
    | "OverlappingSubcommandNames"
    | "OverrodeSpecialHelpFlag"
    | "OverrodeSpecialVersionFlag"
    | "RequiredParamAfterOptional"
    | "InvalidDefault"
    | "FieldsOutOfOrder"
    | "InvalidSetting"
    | "InvalidExample";
  /** The name or field at fault. */
  readonly name: string;
  /** What it clashes with, or why it is wrong. */
  readonly detail?: string;
}

/** A setting that cannot work. `detail` completes a sentence that starts with `name`. */
export function settingMistake(name: string, detail: string): DefinitionMistake {
  return { kind: "InvalidSetting", name, detail };
}
