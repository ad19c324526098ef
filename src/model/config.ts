import type { DefinitionMistake } from "./mistake.js";

/** How many values a field takes: exactly one, at most one, or any number. */
export type Plurality = "one" | "optional" | "many";

/** What options and parameters have in common. Most members are the settings of the same name. */
export interface FieldConfig {
  readonly plurality: Plurality;
  /** Whether leaving it out is an error. Inside an option set, only when its member is used. */
  readonly required: boolean;
  /** The name of the value's type. */
  readonly type: string;
  readonly help?: string;
  readonly choices?: readonly string[];
  /** Set if the value is a path, to any file or only to a folder. */
  readonly paths?: "file" | "directory";
  /** The default as help shows it. Absent when a function gives it, or it is secret. */
  readonly defaultText?: string;
  readonly env?: string;
  readonly secret?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly separator?: string;
}

/** How an option or a subcommand is named and listed. */
export interface ListingConfig {
  readonly aliases?: readonly string[];
  readonly hidden?: boolean;
  readonly deprecated?: string;
  readonly group?: string;
  readonly fuzzy?: number;
}

/** An option that takes a value, a flag, or a counted flag. */
export interface OptionConfig extends FieldConfig, ListingConfig {
  readonly kind: "option" | "flag" | "count";
  readonly short?: string;
  readonly long?: string;
  readonly repeat?: "last";
  readonly negatable?: boolean;
  /** Present when the value is optional: what a bare use stands for, or `""` if that cannot be shown. */
  readonly implicitText?: string;
  /** Set on the options that the library answers itself. */
  readonly role?: "help" | "version" | "info" | "plugin";
}

/** A field that is filled by position: a parameter, a fixed word, or the words after `--`. */
export interface ParameterConfig extends FieldConfig {
  readonly kind: "parameter" | "keyword" | "rest";
  readonly name: string;
  readonly endOfOptions?: boolean;
  /** The word that ends this list. It is also the next of the command's parameters. */
  readonly keyword?: string;
}

/** Options of which exactly one, at most one, or all or none are given. */
export interface OptionSetConfig {
  readonly kind: "oneOf" | "maybeOneOf" | "together";
  /** Each member lists inner sets, and options as messages name them: `-o/--output`. */
  readonly members: readonly (readonly (string | OptionSetConfig)[])[];
}

/** A rule, or a condition inside one. */
export interface RuleConfig {
  readonly kind: "given" | "equals" | "includes" | "all" | "any" | "not" | "requires" | "conflicts" | "iff";
  /** The sentence that demands it. */
  readonly text: string;
  /** The fields that it reads itself, as messages name them. */
  readonly fields: readonly string[];
  readonly parts: readonly RuleConfig[];
}

/** One command, with everything below it. */
export interface CommandConfig extends ListingConfig {
  readonly name: string;
  readonly description?: string;
  readonly options: readonly OptionConfig[];
  readonly subcommands: readonly CommandConfig[];
  readonly subcommandRequired: boolean;
  readonly defaultSubcommand?: string;
  readonly parameters: readonly ParameterConfig[];
  readonly rest?: ParameterConfig;
  readonly optionSets?: readonly OptionSetConfig[];
  readonly rules?: readonly RuleConfig[];
  readonly banner?: string;
  readonly footer?: string;
  readonly examples?: readonly string[];
  readonly helpOnEmpty?: boolean;
  /** A mistake that showed while the builders were put together. `Validate.validateCli` reports it. */
  readonly mistake?: DefinitionMistake;
}

/** The measures of a help page, in columns. */
export interface Layout {
  /** Before each row. 2 unless set. */
  readonly indent?: number;
  /** The widest name that has its text beside it. 32 unless set. */
  readonly columnWidth?: number;
  /** Where lines wrap. Unless set, the terminal's width up to 100, or 80 without a terminal. */
  readonly width?: number;
}

/** A whole definition as plain data. Parsing, validation and help all read it. */
export interface CliConfig extends CommandConfig {
  readonly version?: string;
  readonly authors?: readonly string[];
  /** The options that every command has, such as `--help`. */
  readonly builtIns: readonly OptionConfig[];
  readonly extraPrefixes?: readonly string[];
  readonly layout?: Layout;
  /** What plugins add to every help page. */
  readonly notes?: readonly string[];
}

/** How text is styled. `"auto"` uses colour on a terminal, and obeys `NO_COLOR`, `FORCE_COLOR` and `TERM=dumb`. */
export type TextStyle = "auto" | "color" | "plain";
