import type { Arg } from "./arg.js";
import type { CliConfig, TextStyle } from "./config.js";
import type { ArgExtractErr } from "./errors.js";

/** Environment variables by name. */
export type Env = { readonly [name: string]: string | undefined };

/** The surroundings of one parse. */
export interface ParseSettings {
  /** Used in place of the process's environment. */
  readonly env?: Env | undefined;
}

/** What a command line asked for. */
export type ArgParserResult<T> =
  | { readonly kind: "SuccessfullyParsed"; readonly data: T; readonly warnings: string[] }
  | { readonly kind: "ShowHelp"; readonly subcommandPath: string[] }
  | { readonly kind: "ShowVersion" }
  | { readonly kind: "ShowInfo"; readonly text: string }
  | { readonly kind: "IncorrectUsage"; readonly errors: ArgExtractErr[]; readonly subcommandPath: string[] };

/** The value, or the text to show in its place: on stdout when `exitCode` is 0, on stderr when it is 2. */
export type ParseOutcome<T> =
  | { readonly ok: true; readonly value: T; readonly warnings: string[] }
  | { readonly ok: false; readonly error: string; readonly exitCode: 0 | 2 };

/** A finished definition that parses to `T`. */
export interface CliParser<T> {
  /** The definition as plain data. */
  readonly config: CliConfig;
  readonly textStyle: TextStyle;
  /** Parses words, without the program's name. Keeps no state and prints nothing. */
  readonly parser: (args?: readonly Arg[], settings?: ParseSettings) => ArgParserResult<T>;
  /** The help page of the command at `path`, which starts with the program's name. */
  readonly help: (path?: readonly string[]) => string;
  /** The usage of the command at `path`, which starts with the program's name. */
  readonly usage: (path?: readonly string[]) => string;
  /** The sentence for one mistake. */
  readonly formatError: (error: ArgExtractErr) => string;
  /** Exists in types only, for `Infer`. */
  readonly "~value": T;
}

/** Something for the `plugins` setting of `Cli.finish`. The other entries of this package make them. */
export interface CliPlugin {
  readonly "~plugin": true;
}
