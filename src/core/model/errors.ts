import type { OptionConfig, ParameterConfig } from "./config.js";
import type { DefinitionMistake } from "./mistake.js";

/** Where a mistake was made. */
export interface ErrorPlace {
  /** The position in `args` of the word at fault. Absent when something is missing. */
  readonly index?: number;
  /** The command that was being read, starting with the program's name. */
  readonly subcommandPath?: readonly string[];
  /** Where a value came from, if it was not typed on the line. */
  readonly origin?: string;
  /** The group of a `Grammar.many`, as in `output 2`, or the command of a chain, that has the mistake. */
  readonly part?: string;
}

/** A value that its parser refused. */
export interface InvalidValue {
  /** The value as text. Absent if it is secret. */
  readonly value?: string;
  readonly reason: string;
  /** The nearest choice. */
  readonly suggestion?: string;
}

/** An option that the command does not have. */
export interface UnrecognizedArg {
  /** The option as typed, without any attached value. */
  readonly name: string;
  readonly suggestion?: string;
  /** The paths of the other commands that do have this option. */
  readonly belongsTo?: readonly (readonly string[])[];
  /** The typographic dash that was typed in place of `--`. */
  readonly dash?: string;
  /** Set when `name` is a known option, and its value follows in the same word without an `=`. */
  readonly joined?: boolean;
  /** The options that start with it, if it is an abbreviation of several. */
  readonly candidates?: readonly string[];
  /** The subcommand that it must come before, if it is a `local` option. */
  readonly before?: string;
}

/** One mistake in a command line. Later releases may add kinds. */
export type ArgExtractErr = ErrorPlace &
  (
    | {
        readonly kind: "NoSubcommandCalled";
        readonly commands: readonly string[];
        /** Whether the line has a `--`, after which no word names a subcommand. */
        readonly optionsEnded?: boolean;
      }
    | {
        readonly kind: "UnrecognizedSubcommand";
        readonly name: string;
        readonly suggestion?: string;
        readonly commands: readonly string[];
      }
    | {
        readonly kind: "MissingOption";
        readonly option: OptionConfig;
        /** The option that it must go with, if it is required only for that reason. */
        readonly requiredBy?: string;
      }
    | { readonly kind: "OptionCanOnlyBeSetOnce"; readonly option: OptionConfig }
    | {
        readonly kind: "NoValueProvidedForOption";
        readonly option: OptionConfig;
        /** The word that followed, and was not taken as the value. */
        readonly next?: string;
      }
    | { readonly kind: "OptionDoesNotExpectValue"; readonly option: OptionConfig }
    | ({ readonly kind: "InvalidOptionValue"; readonly option: OptionConfig } & InvalidValue)
    | ({ readonly kind: "InvalidParamValue"; readonly param: ParameterConfig } & InvalidValue)
    | {
        readonly kind: "MissingParam";
        readonly param: ParameterConfig;
        /** The variadic or detached option that took a word which may have been meant for it. */
        readonly takenBy?: OptionConfig;
      }
    | ({ readonly kind: "UnrecognizedShortArg" } & UnrecognizedArg)
    | ({ readonly kind: "UnrecognizedLongArg" } & UnrecognizedArg)
    | {
        readonly kind: "ExtraParamProvided";
        readonly value: string;
        /** The option just before it, whose optional value it may have been meant as. */
        readonly after?: OptionConfig;
      }
    | { readonly kind: "RuleBroken"; readonly reason: string }
    | { readonly kind: "InvalidSource"; readonly reason: string }
  );

/** A mistake in a definition, found by `Cli.finish`. Later releases may add kinds. */
export interface CliValidationErr extends DefinitionMistake {
  /** The command that holds the mistake, starting with the program's name. */
  readonly subcommandPath: readonly string[];
  /** The first mistake in an example. */
  readonly cause?: ArgExtractErr;
}

/** An `OverlappingOptionNames` as `Cli.finish` gives it, with what its sentence needs and a config does not hold. */
export interface Clash extends CliValidationErr {
  /** The two fields that share the name, or the one that has it twice. */
  readonly fields?: readonly ClashingField[];
}

/** An option that has a name in common with another. */
export interface ClashingField {
  /** As messages name it: `-o/--output`. */
  readonly option: string;
  /** The keys that lead to it, outermost first. Empty if it has none, as a built-in option has. */
  readonly keys: readonly string[];
  readonly subcommandPath: readonly string[];
}
