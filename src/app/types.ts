import type { Readable, Writable } from "node:stream";
import type { Arg, CliParser, Env, Subcommand } from "../index.js";

/** A stream for output, which may be a terminal. */
export type OutputStream = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** What a command has in place of the process. */
export interface Surroundings {
  readonly env: Env;
  /** Aborted by a signal or a closed output pipe. A handler that reads it gets the `grace` time to end. */
  readonly signal: AbortSignal;
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

/** The second argument of a handler. */
export interface Tools<Globals = unknown, Context = unknown> extends Surroundings {
  readonly globals: Globals;
  readonly context: Context;
  /** The names of the program and of each subcommand that was entered. */
  readonly path: readonly string[];
}

/** The value of a command that needs these globals and this context. It exists in types only. */
export interface Needs<Globals, Context> {
  readonly "~needs": (globals: Globals, context: Context) => void;
}

/** A subcommand with a handler, or a group of them. */
export type AppCommand<Globals, Context, Name extends string = string> = Subcommand<Needs<Globals, Context>, Name>;

/** How a command ended. */
export interface RunOutcome {
  readonly exitCode: number;
  /** What the handler returned, unless it failed. */
  readonly result: unknown;
}

/** A right line, whose handler has not run yet. */
export interface Invocation {
  /** The names of the program and of each subcommand that was entered. */
  readonly path: readonly string[];
  /**
   * Makes the context, runs the handler and cleans up. A failure is written to `stderr`, and the process goes on.
   * What is not given is the process's own, and in a REPL `signal` is that of the line.
   *
   * @example await repl(program.cli, (command) => command.run())
   */
  run(surroundings?: Partial<Surroundings>): Promise<RunOutcome>;
}

/** The surroundings of `program.test`. */
export interface TestSettings<Context> {
  /** The whole environment. It is empty unless set. */
  readonly env?: Env | undefined;
  readonly stdin?: string | Uint8Array | Readable | undefined;
  /** Where config and `.env` files are looked for, and not above. With it, `~` is the `HOME` of `env`, or nothing. */
  readonly cwd?: string | undefined;
  /** Stands in for the `context` of `App.create`, whose `cleanup` then does not run. */
  readonly context?: Context | undefined;
  /** Answers to prompts, by long name or parameter name. They go through the field's parser. */
  readonly answers?:
    | {
        readonly [name: string]:
          | string
          | number
          | bigint
          | boolean
          | readonly (string | number | bigint | boolean | readonly (string | number | bigint | boolean)[])[]
          | undefined;
      }
    | undefined;
}

/** What `program.test` saw. */
export interface TestOutcome extends RunOutcome {
  readonly stdout: string;
  readonly stderr: string;
}

/** A finished program. */
export interface AppProgram<Context = unknown> {
  /** The parser, for manuals, completion and the REPL. Parsing runs no handler. */
  readonly cli: CliParser<Invocation>;
  /** Runs a line as this process: prints, answers signals and sets the exit code. */
  main(args?: readonly Arg[]): Promise<void>;
  /** Runs a line with streams of its own, and gives what happened. */
  test(args: readonly Arg[], settings?: TestSettings<Context>): Promise<TestOutcome>;
}
