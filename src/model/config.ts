import type { DefinitionMistake } from "./errors.js";

/** How many values a field takes: exactly one, at most one, or any number. */
export type Plurality = "one" | "optional" | "many";

/** What options and parameters have in common. */
export interface FieldConfig {
  readonly plurality: Plurality;
  /** Whether leaving it out is an error. */
  readonly required: boolean;
  /** The name of the value's type. */
  readonly type: string;
  readonly help?: string;
  readonly choices?: readonly string[];
  /** The default as help shows it. Absent when a function gives it. */
  readonly defaultText?: string;
}

/** An option that takes a value, a flag, or a counted flag. */
export interface OptionConfig extends FieldConfig {
  readonly kind: "option" | "flag" | "count";
  readonly short?: string;
  readonly long?: string;
  /** Set on the options that the library answers itself. */
  readonly role?: "help" | "version";
}

/** A field that is filled by position. */
export interface ParameterConfig extends FieldConfig {
  readonly kind: "parameter";
  readonly name: string;
}

/** One command, with everything below it. */
export interface CommandConfig {
  readonly name: string;
  readonly description?: string;
  readonly options: readonly OptionConfig[];
  readonly subcommands: readonly CommandConfig[];
  readonly subcommandRequired: boolean;
  readonly parameters: readonly ParameterConfig[];
  /** A mistake that showed while the builders were put together. `Validate.validateCli` reports it. */
  readonly mistake?: DefinitionMistake;
}

/** A whole definition as plain data. Parsing, validation and help all read it. */
export interface CliConfig extends CommandConfig {
  readonly version?: string;
  readonly authors?: readonly string[];
  /** The options that every command has, such as `--help`. */
  readonly builtIns: readonly OptionConfig[];
}

/** How text is styled. `"auto"` uses colour on a terminal, and obeys `NO_COLOR`, `FORCE_COLOR` and `TERM=dumb`. */
export type TextStyle = "auto" | "color" | "plain";
