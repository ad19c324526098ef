import type { Arg } from "./arg.js";
import type { Result } from "./result.js";

/** Turns one word into a `T`. The members of `Value` are such parsers. */
export interface ValueParser<T> {
  /** The kebab-case name that help shows, in capitals. */
  readonly type: string;
  /** Gives the value, or a reason that completes the sentence "The value is invalid: ...". */
  parse(word: Arg): Result<T, string>;
  /** Spells a value so that `parse` reads it back. Help shows defaults with it, and `Cli.finish` checks them. */
  format?(value: T): string;
  /** Every word that is accepted, if they can be listed. */
  readonly choices?: readonly string[];
}

/** The part of the Standard Schema interface that is used here. zod, valibot and arktype schemas have it. */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** What a Standard Schema says of a value. */
export type SchemaResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** What the `parser` setting takes: a `Value` parser, a Standard Schema, or a function. */
export type Parser<T> = ValueParser<T> | StandardSchema<T> | ((text: string) => Result<T, string>);
