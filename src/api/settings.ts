import type { TextStyle } from "../model/config.js";
import type { KebabName, LongName, Mistake, ShortName } from "../model/literals.js";
import type { Parser } from "../model/value-parser.js";

/** The settings of every option and parameter. */
export interface FieldSettings {
  /** What help says about it. */
  readonly help?: string | undefined;
}

/** The settings of every option. It needs `short`, `long` or both. */
export interface OptionSettings<Short extends string = string, Long extends string = string> extends FieldSettings {
  /** One character, typed after `-`. */
  readonly short?: ShortName<Short> | undefined;
  /** A kebab-case name, typed after `--`. */
  readonly long?: LongName<Long> | undefined;
}

/** The settings of every parameter. */
export interface ParamSettings<Name extends string = string> extends FieldSettings {
  /** The kebab-case name that help and messages use. */
  readonly name: KebabName<Name>;
}

/** The settings of a field that takes a value. */
export interface ValueSettings {
  /** The kebab-case name of the value's type, which help shows in capitals. */
  readonly type?: string | undefined;
}

/** The settings of a field that always has exactly one value. */
export interface SingleSettings<T> extends ValueSettings {
  /** The value when none is given, or a function that is called only then. */
  readonly default?: T | (() => T) | Mistake<"Give a default of the type that this field parses to."> | undefined;
}

/** The setting that says how a word becomes a value. */
export interface ParserSettings<T> {
  /** A `Value` parser, a Standard Schema, or a function from text to a `Result`. */
  readonly parser: Parser<T>;
}

/** The settings, or a sentence if they name no option. */
export type Named<Names, Settings> = [Names] extends [never]
  ? "An option needs a name. Give it short, long or both."
  : Settings;

/** The settings of every command. */
export interface CommandSettings<Name extends string = string> {
  /** The kebab-case name that users type. */
  readonly name: KebabName<Name>;
  /** What it does. A list of commands shows the first line. */
  readonly description?: string | undefined;
}

/** The settings of `Cli.finish`. */
export interface CliSettings<Name extends string = string> extends CommandSettings<Name> {
  /** Adds `-V/--version`. */
  readonly version?: string | undefined;
  readonly authors?: readonly string[] | undefined;
  /** `"auto"` unless set. */
  readonly textStyle?: TextStyle | undefined;
}
