import { escapeControls, type Field } from "../inside.js";
import type { Wording } from "./phrases.js";

/** What a field, or one part of a tuple, accepts. */
export type Menu = Pick<Field["config"], "choices" | "choiceHelp">;

/** The kinds of question, as one kind of terminal shows them. They go to stderr, so stdout holds only the program's output. */
export interface Screen {
  readonly wording: Wording;
  confirm(message: string, initial: boolean): Promise<boolean>;
  /** With `none`, that is the label of one more item, which gives `""`. */
  select(message: string, menu: Menu, none: string | undefined, initial: string | undefined): Promise<string>;
  multiselect(message: string, menu: Menu, initial: string[]): Promise<string[]>;
  /** `hint` says what an empty answer does. */
  text(message: string, hint: string | undefined, secret: boolean): Promise<string>;
  complain(sentence: string): void;
}

export interface Item {
  readonly value: string;
  readonly label: string;
  readonly hint: string;
}

export function itemsOf({ choices = [], choiceHelp = {} }: Menu, none?: string): Item[] {
  const hints = new Map(Object.entries(choiceHelp));
  const items = choices.map((value) => ({
    value,
    label: escapeControls(value),
    hint: escapeControls(hints.get(value) ?? ""),
  }));
  return none ? [{ value: "", label: escapeControls(none), hint: "" }, ...items] : items;
}
