/** What a `complete` callback gives: words, alone or with a description. No space follows one that has `more`. */
export type Candidates = readonly (
  | string
  | { readonly value: string; readonly description?: string | undefined; readonly more?: boolean | undefined }
)[];

/** What a `complete` callback can know of the line before the cursor. */
export interface CompletionLine {
  /** The program's name, and those of the subcommands that the line has entered. */
  readonly path: readonly string[];
  /** Aborted when the answer is no longer awaited. */
  readonly signal: AbortSignal;
  /**
   * What has been typed for an option (`"--region"`, or any other of its names) or a parameter (`"file"`), in order
   * and unparsed. It is empty if nothing has, or if no field here has that name.
   */
  words(name: string): string[];
}

/**
 * Gives the candidates for where `prefix` has been typed. Those that do not start with it are dropped.
 *
 * @example complete: (prefix, line) => podsIn(line.words("--namespace").at(-1) ?? "default", line.signal)
 */
export interface Completer {
  // A callback is written against the first signature. The second lets a program that knows its own callback call it
  // with a prefix alone and get strings, as 1.0.0 allowed. The compiler erases type parameters when it compares
  // overloads, so the second demands nothing of a callback; and it infers the types of a callback's parameters only if
  // both signatures declare the same ones.
  <_Rest extends CompletionLine[], _Word extends string>(
    prefix: string,
    line: CompletionLine,
  ): Candidates | Promise<Candidates>;
  <Rest extends CompletionLine[], Word extends string>(
    prefix: string,
    ...rest: Rest
  ): readonly Word[] | Promise<readonly Word[]>;
}

/**
 * What a `complete` setting takes: a `Completer`, or a callback that needs only the prefix and may have further
 * parameters of its own with defaults.
 *
 * An inline callback gets its types from the signatures that have enough parameters for it, and none from a member in
 * which those have unlike type parameters. So the first member types `(prefix, max = 9)`, the second types
 * `(prefix, line)`, and the third accepts any `Completer`. Each can be called with a prefix alone, so the union can.
 */
export type CompleteSetting =
  | ((prefix: string) => Words)
  | {
      (prefix: string): Words;
      <_Unlike>(prefix: string): Words;
      (prefix: string, line: CompletionLine): Candidates | Promise<Candidates>;
    }
  | {
      // biome-ignore lint/suspicious/noExplicitAny: callbacks give Candidates, and callers of 1.0.0 expect Words
      (prefix: string, ...rest: never[]): any;
      <_Unlike>(prefix: string, line: CompletionLine): Candidates | Promise<Candidates>;
    };

type Words = readonly string[] | Promise<readonly string[]>;

/** Calls a callback. The second parameter of `(prefix, limit = 5)` is its own, and keeps its default. */
export function callCompleter(
  complete: Completer,
  prefix: string,
  line: CompletionLine,
): Candidates | Promise<Candidates> {
  return complete.length === 1 ? complete(prefix) : complete(prefix, line);
}
