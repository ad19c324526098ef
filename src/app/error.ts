import { badExitCode } from "./phrases.js";

/** The settings of a `CliError`. */
export interface CliErrorSettings {
  /** From 0 to 255. It is 1 unless set, or 2 with `usage`. */
  readonly exitCode?: number | undefined;
  /** What to do about it, shown below the message. */
  readonly hint?: string | undefined;
  readonly cause?: unknown;
  /** Adds the command's usage. */
  readonly usage?: boolean | undefined;
}

// Registered, because a program may load both formats of this entry, each with a class of its own.
const MARK = Symbol.for("weaver-ts.CliError");

/**
 * A failure that the user can act on. It is printed without a stack, and an empty message only sets the exit code.
 *
 * @example throw new CliError("There is no task 7.", { hint: "Try todo list." })
 */
export class CliError extends Error {
  override readonly name: string = "CliError";
  readonly exitCode: number;
  readonly hint: string | undefined;
  readonly usage: boolean;

  constructor(message: string, settings: CliErrorSettings = {}) {
    const { usage = false, exitCode = usage ? 2 : 1, hint, cause } = settings;
    super(message, cause === undefined ? undefined : { cause });
    // The system keeps one byte, so 256 would read as success.
    if (!Number.isInteger(exitCode) || exitCode < 0 || exitCode > 255) throw new RangeError(badExitCode(exitCode));
    this.exitCode = exitCode;
    this.hint = hint;
    this.usage = usage;
    Object.defineProperty(this, MARK, { value: true });
  }
}

export function isCliError(error: unknown): error is CliError {
  return MARK in Object(error);
}
