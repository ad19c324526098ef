import type { Subcommand } from "../../model/builder.js";
import type { CliPlugin } from "../../model/cli-parser.js";
import type { CompleteSetting } from "../../model/completer.js";
import type { Layout, TextStyle } from "../../model/config.js";
import type { ArgExtractErr } from "../../model/errors.js";
import type { HelpPage } from "../../model/help-page.js";
import type { ExactName, KebabName, KeepLiteral, Mistake } from "../../model/type-state/literals.js";
import type { Parser, StandardSchema } from "../../model/value-parser.js";
import type { Catalog } from "../../text/catalog.js";
import type { Theme } from "../../text/style.js";
import type { OptionNames } from "../option-names.js";

/** The settings of every option and parameter. */
export interface FieldSettings {
  /** What help says about it. */
  readonly help?: string | undefined;
  /** What help shows in place of the default, also of one that a function gives. */
  readonly defaultText?: string | undefined;
  /** The environment variable that is read when the line does not give it. An empty one is unset. */
  readonly env?: string | undefined;
  /** With the plugin `prompts()`, asks for it when no source gives it. A string is the question. */
  readonly prompt?: boolean | string | undefined;
}

/** How an option or a subcommand is named and listed. */
export interface ListingSettings {
  /** More names. */
  readonly aliases?: readonly string[] | undefined;
  /** Names that it once had. They work with a warning, and are never listed. */
  readonly formerly?: readonly string[] | undefined;
  /** More names, which work without a warning and are never listed. */
  readonly unlisted?: readonly string[] | undefined;
  /** Leaves it out of help, suggestions and completion. */
  readonly hidden?: boolean | undefined;
  /** Warns on use, with this advice. */
  readonly deprecated?: string | undefined;
  /** The heading under which help lists it. */
  readonly group?: string | undefined;
  /** Accepts a misspelling up to this many edits away, with a warning, if nothing else is as near. */
  readonly fuzzy?: number | undefined;
}

/** The settings of every option. It needs `short`, `long` or both. */
export interface OptionSettings<Short extends string = string, Long extends string = string>
  extends OptionNames<Short, Long>,
    FieldSettings,
    Omit<ListingSettings, "aliases"> {
  /** Once this is given, with its value, what follows is read as if after `--`. */
  readonly endOfOptions?: boolean | undefined;
  /** Makes it valid only before its command's subcommand, so that subcommands may use its names. */
  readonly local?: boolean | undefined;
  /** Takes the names that it shares with an option of a command above, or with a built-in flag. */
  readonly shadows?: boolean | undefined;
}

/** The settings of every parameter. */
export interface ParamSettings<Name extends string = string> extends FieldSettings {
  /** The kebab-case name, or the `Name.exact`, that help and messages use. */
  readonly name: KebabName<Name>;
  /** Once this has a word, what follows is read as if after `--`. */
  readonly endOfOptions?: boolean | undefined;
}

/** The settings of a field that takes a value. */
export interface ValueSettings {
  /** The kebab-case name of the value's type, which help shows in capitals. A `Name.exact` is shown as it is. */
  readonly type?: string | undefined;
  /** Keeps the value out of messages, quoted lines, help and completion. */
  readonly secret?: boolean | undefined;
  /** Gives candidates for completion. */
  readonly complete?: CompleteSetting | undefined;
}

/** The settings of a field that always has exactly one value. */
export interface SingleSettings<T> extends ValueSettings {
  /** The value when none is given, or a function that is called only then. */
  readonly default?:
    | T
    | (() => T | KeepLiteral)
    | Mistake<"Give a default of the type that this field parses to.">
    | undefined;
}

/** The settings of a field that collects values. */
export interface ListSettings<T> extends ValueSettings {
  /** The values when none are given, or a function that is called only then. */
  readonly default?:
    | readonly T[]
    | (() => readonly (T | KeepLiteral)[])
    | Mistake<"Give a default of the type that this field parses to.">
    | undefined;
  /** The fewest values. Above 0, the list is required unless it has a default. */
  readonly min?: number | undefined;
  /** The most values. */
  readonly max?: number | undefined;
  /** Splits each word, so that `a,b` is two values. */
  readonly separator?: string | undefined;
}

/** The settings that make an option's value optional. */
export interface ImplicitSettings<T> {
  /** The value of a bare `--name`. Any other value must then be attached: `--name=value`. */
  readonly implicit?: T | Mistake<"Give an implicit value of the type that this option parses to."> | undefined;
  /** With `implicit`, also takes the next word as the value, unless it is an option or a subcommand. */
  readonly detached?: boolean | undefined;
}

/** The setting that lets an option be repeated. */
export interface RepeatSettings {
  /** Makes a repeat no error: the last one wins. */
  readonly repeat?: "last" | undefined;
}

/** The settings of an option that has exactly one value. */
export interface SingleOptionSettings<T> extends SingleSettings<T>, ImplicitSettings<T>, RepeatSettings {}

/** The settings of an option that may be absent. */
export interface MaybeOptionSettings<T> extends ValueSettings, ImplicitSettings<T>, RepeatSettings {}

/** The settings of an option that collects values. */
export interface ListOptionSettings<T> extends ListSettings<T>, ImplicitSettings<T> {
  /** Goes on taking words, as in `--files a b c`, until an option, a subcommand, `--` or `max`. */
  readonly variadic?: boolean | undefined;
  /** Adds `--no-name`, which empties the list so far. */
  readonly negatable?: boolean | undefined;
  /** Gives `--no-name` a row of its own in help, with this text. */
  readonly negatedHelp?: string | undefined;
}

/** The settings of a flag. */
export interface FlagSettings extends RepeatSettings {
  /** Adds `--no-name`. The last of the two wins. */
  readonly negatable?: boolean | undefined;
  /** Gives `--no-name` a row of its own in help, with this text. */
  readonly negatedHelp?: string | undefined;
  /** The value when no source gives one. `false` unless set. */
  readonly default?: SingleSettings<boolean>["default"];
}

/** The setting that says how a word becomes a value. */
export interface ParserSettings<T> {
  /** A `Value` parser, a Standard Schema, or a function from text to a `Result`. */
  readonly parser:
    | Parser<T>
    // The sentence is a parser too, so that this member can be passed on as one.
    | (Mistake<"Give a Value parser or a schema. A parser function returns Result.ok(value) or Result.err(reason)."> &
        StandardSchema<never>);
}

/** What the compiler says of an option that has no name. */
export type NoName = "An option needs a name. Give it short, long or both.";

/** The settings of every command. */
export interface CommandSettings<Name extends string = string> {
  /** The kebab-case name, or the `Name.exact`, that users type. */
  readonly name: KebabName<Name> | ExactName<Name>;
  /** What it does. A list of commands shows the first line. */
  readonly description?: string | undefined;
  /** Text above its help page, shown as written. */
  readonly banner?: string | undefined;
  /** Text below its help page. */
  readonly footer?: string | undefined;
  /** Whole command lines, shown in help. `Cli.finish` rejects one that does not scan. */
  readonly examples?: readonly string[] | undefined;
  /** Shows help when nothing follows its name. */
  readonly helpOnEmpty?: boolean | undefined;
  /** Gives a sentence in place of the usual one for a mistake, or `undefined` to leave it to the parent. */
  readonly onError?: ((error: ArgExtractErr) => string | undefined) | undefined;
  /** Gives a help page in place of the usual one, a string to print as it is, or `undefined` to leave it to the parent. */
  readonly onHelp?: ((page: HelpPage) => HelpPage | string | undefined) | undefined;
}

/** The settings of a subcommand. */
export interface SubcommandSettings<Name extends string = string> extends CommandSettings<Name>, ListingSettings {}

/** The settings of `SubCmd.lazy`: how the command is listed, and one function that gives it. */
export type LazySettings<T, Name extends string = string> = Pick<CommandSettings<Name>, "name" | "description"> &
  ListingSettings &
  (
    | {
        /** Makes the command. */
        readonly build: () => Subcommand<T>;
        readonly load?: undefined;
      }
    | {
        /** Gives the command, or a module whose default export is the command. */
        readonly load: () => PromiseLike<
          Subcommand<T> | { readonly default: Subcommand<T> | { readonly default: Subcommand<T> } }
        >;
        readonly build?: undefined;
      }
  );

/** The names of a flag that the library answers. It needs `short`, `long` or both. */
export interface BuiltInFlag {
  readonly short?: string | undefined;
  readonly long?: string | undefined;
  /** More names. One character is a short name. */
  readonly aliases?: readonly string[] | undefined;
  /** What help says about it. */
  readonly help?: string | undefined;
}

/** A flag that prints text and stops, such as `--license`. */
export interface InfoFlag extends BuiltInFlag {
  /** The text, or a function that is called only when it is asked for. */
  readonly text: string | (() => string);
}

/** The settings of `Cli.finish`. */
export interface CliSettings<Name extends string = string> extends CommandSettings<Name> {
  /** Adds `-V/--version`. */
  readonly version?: string | undefined;
  readonly authors?: readonly string[] | undefined;
  /** `"auto"` unless set. */
  readonly textStyle?: TextStyle | undefined;
  readonly theme?: Theme | undefined;
  /** A catalogue that is always used, or a list from which `LC_ALL`, `LC_MESSAGES` and `LANG` choose. English is the fallback. */
  readonly messages?: Catalog | readonly Catalog[] | undefined;
  /** The names to use in place of `-h/--help`, or `false` for none. */
  readonly helpFlag?: BuiltInFlag | false | undefined;
  /** The names to use in place of `-V/--version`, or `false` for none. */
  readonly versionFlag?: BuiltInFlag | false | undefined;
  readonly infoFlags?: readonly InfoFlag[] | undefined;
  /** More prefixes for options: with `["/", "-"]`, `/v` and `-name` are options where they name one exactly. */
  readonly extraPrefixes?: readonly string[] | undefined;
  /** Makes a repeat of any option no error: the last one wins. */
  readonly repeat?: "last" | undefined;
  /** Accepts a prefix of a long name, such as `--verb`, if only one option has it. */
  readonly abbreviations?: boolean | undefined;
  /** Reads a first word without a dash as a group of short options, as in `tar xf a.tar`. */
  readonly dashless?: boolean | undefined;
  /** The exit code of a mistake in the line, from 1 to 255. It is 2 unless set, and always in a `ParseOutcome`. */
  readonly usageExitCode?: number | undefined;
  /** With `"APP"`, an option `--dry-run` that has no `env` reads `APP_DRY_RUN`, in any command. */
  readonly envPrefix?: string | undefined;
  readonly layout?: Layout | undefined;
  /** What the other entries of this package add: config files, argument files and more. */
  readonly plugins?: readonly CliPlugin[] | undefined;
}
