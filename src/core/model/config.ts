import type { DefinitionMistake } from "./mistake.js";

/** How many values a field takes: exactly one, at most one, or any number. */
export type Plurality = "one" | "optional" | "many";

/** What a parser is known to accept. */
export interface AcceptsConfig {
  /**
   * `"int"`, `"f32"`, `"f64"`, `"dec"`, `"arg"`, `"bytes"`, `"or"` or `"map"`. For any other parser it is the parser's own
   * `type`, such as `"str"`, `"choice"` or `"duration"`, whatever the field calls it.
   */
  readonly kind: string;
  /** The least value. A `bigint` is its digits, and a date its ISO text. */
  readonly min?: number | string;
  /** The greatest value, written as `min` is. */
  readonly max?: number | string;
  /** A float that every value exceeds. */
  readonly above?: number;
  /** A float that every value stays under. */
  readonly below?: number;
  /** The source of a regular expression that must find a match. */
  readonly pattern?: string;
  /** The flags of `pattern`. */
  readonly flags?: string;
  /** Set on a path at which there must be something. */
  readonly mustExist?: boolean;
  /** The two parsers of `Value.or`, or the one of `Value.map`. */
  readonly of?: readonly AcceptsConfig[];
  /** The words of a parser inside `Value.or`. Those of a whole field are in its own `choices`. */
  readonly choices?: readonly string[];
}

/** What options and parameters have in common. Most members are the settings of the same name. */
export interface FieldConfig {
  readonly plurality: Plurality;
  /** Whether leaving it out is an error. Inside an option set, only when its member is used. */
  readonly required: boolean;
  /** The name of the value's type. */
  readonly type: string;
  /** Absent in a config that 1.0.0 saved, and where it could show the choices of a secret. */
  readonly accepts?: AcceptsConfig;
  readonly help?: string;
  readonly choices?: readonly string[];
  /** Set if `type` is to be shown as it is, not in capitals. */
  readonly exactType?: boolean;
  /** What each of the `choices` means, by choice. */
  readonly choiceHelp?: { readonly [choice: string]: string };
  /** Set if the value is a path, to any file or only to a folder. */
  readonly paths?: "file" | "directory";
  /** The endings of which a path must have one, each with its dot. */
  readonly extensions?: readonly string[];
  /** The default as help shows it, without a URL's credentials. Unless it was set, absent when a function gives it, or it is secret. */
  readonly defaultText?: string;
  readonly env?: string;
  readonly prompt?: boolean | string;
  readonly secret?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly separator?: string;
}

/** How an option or a subcommand is named and listed. */
export interface ListingConfig {
  /** Set if it has a `Name.exact`. All of its names are then as they are typed, an option's with their prefixes. */
  readonly exact?: boolean;
  readonly aliases?: readonly string[];
  readonly formerly?: readonly string[];
  readonly unlisted?: readonly string[];
  readonly hidden?: boolean;
  readonly deprecated?: string;
  readonly group?: string;
  readonly fuzzy?: number;
}

/** One word of a value that takes several. */
export interface TuplePartConfig
  extends Pick<FieldConfig, "type" | "accepts" | "choices" | "choiceHelp" | "paths" | "extensions"> {}

/** An option that takes a value, a flag, or a counted flag. */
export interface OptionConfig extends FieldConfig, ListingConfig {
  readonly kind: "option" | "flag" | "count";
  readonly short?: string;
  readonly long?: string;
  readonly repeat?: "last";
  readonly negatable?: boolean;
  readonly negatedHelp?: string;
  /** Set by `Opt.orFalse`, which also sets `negatable`. */
  readonly orFalse?: boolean;
  /** Present when the value is optional: what a bare use stands for, or `""` if that cannot be shown. */
  readonly implicitText?: string;
  /** Present when each value takes several words. */
  readonly tuple?: readonly TuplePartConfig[];
  readonly variadic?: boolean;
  readonly detached?: boolean;
  readonly endOfOptions?: boolean;
  readonly local?: boolean;
  readonly shadows?: boolean;
  /** Set on an option that the library adds, which leaves each of its names to any other option that has it. */
  readonly yields?: boolean;
  /** Set on a member of `Opt.sequence`, which is never required and may be repeated. */
  readonly sequenced?: boolean;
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
  /** Set if the name is a `Name.exact`. */
  readonly exact?: boolean;
  /** How a list ends, if not at a keyword or with the line: before the parameters after it, or at a refused word. */
  readonly ends?: "leading" | "refused";
  /** Set on the parameters of `SubCmd.after`, which come first among their command's. */
  readonly beforeCommand?: boolean;
  /** Set on `Opt.unknown`, whose kind is `"rest"`. */
  readonly unknown?: boolean;
  /** Set on the list that stands for the parameters of a `Grammar.oneOf` or `Grammar.many`, which are in its `parts`. */
  readonly collects?: boolean;
}

/** A `Grammar.oneOf`, `many` or `chain`. The other members are its settings. */
export interface GrammarConfig {
  readonly kind: "oneOf" | "many" | "chain";
  /**
   * Each form under its key, or the one group under its name. Their options are also among the command's own, where
   * one is `required` only inside its part. A chain has none: its commands are the subcommands.
   */
  readonly parts: readonly CommandConfig[];
  readonly min?: number;
  readonly max?: number;
  /** The option that opens each group, as messages name it: `-H/--host`. */
  readonly starts?: string;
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
  /** The field of `Opt.unknown`. */
  readonly unknown?: ParameterConfig;
  /** Set on `SubCmd.external`. Its two parameters are the word that entered it and the words after that. */
  readonly external?: boolean;
  /** Set on `SubCmd.lazy` until it is built. Till then it has its listing, and no fields. */
  readonly lazy?: boolean;
  readonly optionSets?: readonly OptionSetConfig[];
  readonly rules?: readonly RuleConfig[];
  readonly grammar?: readonly GrammarConfig[];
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

/** The files that a plugin reads: `argFiles`, `configFile` or `envFile`. The other members are its settings. */
export interface FilesConfig {
  readonly kind: "args" | "config" | "env";
  readonly syntax?: string;
  readonly search?: readonly {
    readonly path?: string | undefined;
    readonly up?: string | undefined;
    readonly key?: string | undefined;
  }[];
  readonly merge?: boolean;
  readonly nearest?: boolean;
  readonly expand?: boolean;
  readonly relativeTo?: "file";
  /** The extensions that are read beside `.json`. */
  readonly formats?: readonly string[];
}

/** A whole definition as plain data. Parsing, validation and help all read it. */
export interface CliConfig extends CommandConfig {
  readonly version?: string;
  readonly authors?: readonly string[];
  /** The options that every command has, such as `--help`. */
  readonly builtIns: readonly OptionConfig[];
  readonly extraPrefixes?: readonly string[];
  readonly repeat?: "last";
  readonly abbreviations?: boolean;
  readonly dashless?: boolean;
  readonly usageExitCode?: number;
  /** Each option that it gives a variable has that as its `env`. */
  readonly envPrefix?: string;
  /** The library whose way of reading a line a plugin has brought. */
  readonly dialect?: string;
  readonly layout?: Layout;
  /** What plugins add to every help page. */
  readonly notes?: readonly string[];
  readonly files?: readonly FilesConfig[];
}

/** How text is styled. `"auto"` uses colour on a terminal, and obeys `NO_COLOR`, `FORCE_COLOR` and `TERM=dumb`. */
export type TextStyle = "auto" | "color" | "plain";
