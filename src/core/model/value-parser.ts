import { inThisVoice } from "../text/voice.js";
import type { Arg } from "./arg.js";
import type { Completer } from "./completer.js";
import { err, messageOf, type Result } from "./result.js";

/** Turns one word into a `T`. The members of `Value` are such parsers. */
export interface ValueParser<T> extends BasicParser<T> {
  /** What each of the `choices` means, by choice. */
  readonly choiceHelp?: { readonly [choice: string]: string } | undefined;
  /** With `paths`: the endings, each with its dot, to which completion narrows the files. Help lists them. */
  readonly extensions?: readonly string[] | undefined;
}

/** A parser as 1.0.0 knew it, which may have a `choiceHelp` or `extensions` for its own use. */
type BasicParser<T> = {
  /** The kebab-case name that help shows, in capitals. */
  readonly type: string;
  /** Gives the value, or a reason that completes the sentence "The value is invalid: ...". */
  parse(word: Arg): Result<T, string> | Promise<Result<T, string>>;
  /** Spells a value so that `parse` reads it back. Help shows defaults with it, and `Cli.finish` checks them. */
  format?(value: T): string;
  /** Every word that is accepted, if they can be listed. */
  readonly choices?: readonly string[] | undefined;
  /** Gives candidates for completion. */
  readonly complete?: Completer | undefined;
  /** Set if the value is a path, so that completion offers files or only folders. */
  readonly paths?: "file" | "directory" | undefined;
  /** Set if `parse` may give a promise. */
  readonly async?: boolean | undefined;
  /** Why this parser can accept nothing. `Cli.finish` reports it after the field's name. */
  readonly mistake?: string | undefined;
};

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
export type Parser<T> = ValueParser<T> | BasicParser<T> | StandardSchema<T> | ((text: string) => Result<T, string>);

/** Goes on with an answer now, or when it comes. */
export function andThen<A, B>(answer: A | Promise<A>, next: (answer: A) => B | Promise<B>): B | Promise<B> {
  return answer instanceof Promise ? answer.then(inThisVoice(next)) : next(answer);
}

/** Runs a parser. One that throws or rejects has refused the value. */
export function attempt<T>(parser: ValueParser<T>, word: Arg): ReturnType<ValueParser<T>["parse"]> {
  try {
    const answer = parser.parse(word);
    return answer instanceof Promise ? answer.catch(refusal) : answer;
  } catch (thrown) {
    return refusal(thrown);
  }
}

/** `attempt` for any function that answers as a parser does. */
export function guarded<T>(ask: () => ReturnType<ValueParser<T>["parse"]>): ReturnType<ValueParser<T>["parse"]> {
  return attempt({ type: "value", parse: ask }, "");
}

function refusal(thrown: unknown): Result<never, string> {
  return err(messageOf(thrown));
}
