// The questions as they are drawn: on stderr, so that stdout holds only the program's output.

import { escapeControls, exitWith, type Field, replLine } from "../inside.js";
import { NONE } from "./phrases.js";

export type Clack = typeof import("@clack/prompts");

/** What a field, or one part of a tuple, accepts. */
export type Menu = Pick<Field["config"], "choices" | "choiceHelp">;

const CANCELLED = 130;

interface Common {
  readonly message: string;
  readonly output: typeof process.stderr;
  readonly signal: AbortSignal;
}

/** Shows one question, which may be cancelled. */
async function show<T>(message: string, draw: (common: Common) => Promise<T | symbol>): Promise<T> {
  const { stdin, stderr } = process;
  const controller = new AbortController();
  // Ctrl-D pauses stdin and leaves the question open for ever. An answer pauses it too, but settles before the timer.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const giveUp = (): void => {
    timer ??= setTimeout(() => controller.abort());
  };
  stdin.on("pause", giveUp);
  try {
    const answer = await draw({ message: escapeControls(message), output: stderr, signal: controller.signal });
    return typeof answer === "symbol" ? cancel() : answer;
  } finally {
    stdin.off("pause", giveUp);
    clearTimeout(timer);
  }
}

/** Ends the process, or in a REPL only the line. */
function cancel(): never {
  const line = replLine() ?? exitWith("", CANCELLED);
  line.abort();
  throw line.signal.reason;
}

function optionsOf({ choices = [], choiceHelp = {} }: Menu): { value: string; label: string; hint?: string }[] {
  const hints = new Map(Object.entries(choiceHelp));
  return choices.map((value) => ({
    value,
    label: escapeControls(value),
    hint: escapeControls(hints.get(value) ?? ""),
  }));
}

export async function confirm(clack: Clack, message: string, initialValue: boolean): Promise<boolean> {
  return show<boolean>(message, (common) => clack.confirm({ ...common, initialValue }));
}

/** Gives `""` for no choice, which is offered if the question is `optional`. */
export async function select(
  clack: Clack,
  message: string,
  menu: Menu,
  optional: boolean,
  initialValue: string | undefined,
): Promise<string> {
  const options = [...(optional ? [{ value: "", label: NONE }] : []), ...optionsOf(menu)];
  return show<string>(message, (common) => clack.select({ ...common, options, initialValue }));
}

export async function multiselect(
  clack: Clack,
  message: string,
  menu: Menu,
  initialValues: string[],
): Promise<string[]> {
  const options = optionsOf(menu);
  return show<string[]>(message, (common) => clack.multiselect({ ...common, options, initialValues, required: false }));
}

/** `hint` says what an empty answer does. */
export async function text(clack: Clack, message: string, hint: string | undefined, secret: boolean): Promise<string> {
  const answer = await show<string | undefined>(secret && hint ? `${message} (${hint})` : message, (common) =>
    secret ? clack.password(common) : clack.text({ ...common, placeholder: hint && escapeControls(hint) }),
  );
  return answer ?? "";
}

export function complain(clack: Clack, sentence: string): void {
  clack.log.error(escapeControls(sentence), { output: process.stderr });
}
