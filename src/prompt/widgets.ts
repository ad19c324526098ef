// The questions as they are drawn: on stderr, so that stdout holds only the program's output.

import { escapeControls, exitWith, type Field } from "../inside.js";
import { NONE } from "./phrases.js";

export type Clack = typeof import("@clack/prompts");

/** What a field, or one part of a tuple, accepts. */
export type Menu = Pick<Field["config"], "choices" | "choiceHelp">;

const CANCELLED = 130;

const common = (message: string) => ({ message: escapeControls(message), output: process.stderr });

function answered<T>(answer: T | symbol): T {
  return typeof answer === "symbol" ? exitWith("", CANCELLED) : answer;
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
  return answered<boolean>(await clack.confirm({ ...common(message), initialValue }));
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
  return answered<string>(await clack.select({ ...common(message), options, initialValue }));
}

export async function multiselect(
  clack: Clack,
  message: string,
  menu: Menu,
  initialValues: string[],
): Promise<string[]> {
  const options = optionsOf(menu);
  return answered<string[]>(await clack.multiselect({ ...common(message), options, initialValues, required: false }));
}

/** `hint` says what an empty answer does. */
export async function text(clack: Clack, message: string, hint: string | undefined, secret: boolean): Promise<string> {
  const answer = secret
    ? clack.password(common(hint ? `${message} (${hint})` : message))
    : clack.text({ ...common(message), placeholder: hint && escapeControls(hint) });
  return answered<string | undefined>(await answer) ?? "";
}

export function complain(clack: Clack, sentence: string): void {
  clack.log.error(escapeControls(sentence), { output: process.stderr });
}
