// Marks by which the entries tell each other of their surroundings.

/**
 * A key of an environment whose parse must act as if the process had no terminal, as in a program's test. Its value may
 * hold that test's `answers`. On the plugin `prompts()`, it holds the check of their names.
 */
export const NO_TERMINAL: unique symbol = Symbol.for("weaver-ts.no-terminal");

/** A key of an environment whose parse looks for files in these folders alone. */
export const FOLDERS: unique symbol = Symbol.for("weaver-ts.folders");

export interface Folders {
  readonly working: string;
  readonly home: string | undefined;
}

/** Marks the REPL's listeners. On the one for SIGINT, and on an app's command, it holds the controller of the line. */
export const REPL_LINE: unique symbol = Symbol.for("weaver-ts.repl-line");

/** The controller of the line that a REPL is running, for as long as Ctrl-C is meant for that line alone. */
export function replLine(): AbortController | undefined {
  return Object(process.listeners("SIGINT").findLast((listener) => REPL_LINE in listener))[REPL_LINE];
}
