// The words of a help page.
import { say } from "../voice.js";

export const usage = (): string => say("heading.usage", "Usage");
export const anyOptions = (): string => say("usage.options", "options");
export const anyCommand = (): string => say("usage.command", "command");
export const commands = (): string => say("heading.commands", "Commands");
export const parameters = (): string => say("heading.arguments", "Arguments");
export const options = (): string => say("heading.options", "Options");
export const inherited = (): string => say("heading.inherited", "Inherited options");
export const rules = (): string => say("heading.rules", "Rules");
export const examples = (): string => say("heading.examples", "Examples");

export const helpCommand = (): string => say("help.helpCommand", "Show the help page of a command.");
export const isDefault = (): string => say("note.defaultCommand", "default");
export const required = (): string => say("note.required", "required");
export const repeatable = (): string => say("note.repeatable", "repeatable");
export const inOrder = (): string => say("note.inOrder", "repeatable, in order");
export const local = (): string => say("note.local", "only before a command");
export const endsOptions = (): string => say("note.endsOptions", "ends the options");
export const dashless = (): string => say("help.dashless", "The first word may be short options without their dash.");
export const abbreviations = (): string =>
  say("help.abbreviations", "A long option may be cut short, if no other starts the same.");

export const defaultOptions = (command: string | undefined): string =>
  say("heading.defaultOptions", "Options of {command}, the default", { command });
export const heading = (title: string): string => say("heading.punctuated", "{title}:", { title });
export const choices = (words: readonly string[], number?: number): string =>
  number
    ? say("note.choicesOfWord", "choices for word {number}: {choices}", { number, choices: words.join(", ") })
    : say("note.choices", "choices: {choices}", { choices: words.join(", ") });
export const extensions = (endings: readonly string[], number?: number): string =>
  number
    ? say("note.extensionsOfWord", "extensions for word {number}: {extensions}", {
        number,
        extensions: endings.join(", "),
      })
    : say("note.extensions", "extensions: {extensions}", { extensions: endings.join(", ") });
export const deprecatedCommand = (advice: string): string =>
  say("help.deprecatedCommand", "This command is deprecated: {advice}", { advice });
export const implicit = (value: string): string => say("note.implicit", "without a value: {value}", { value });
export const byDefault = (value: string): string => say("note.default", "default: {value}", { value });
export const env = (variable: string): string => say("note.variable", "env: {variable}", { variable });
export const deprecated = (advice: string): string => say("note.deprecated", "deprecated: {advice}", { advice });
export const starts = (group: string): string => say("note.startsGroup", "starts each {group}", { group });
export const forEach = (group: string): string => say("note.inGroup", "for each {group}", { group });

export function bounds(min = 0, max = Number.POSITIVE_INFINITY): string {
  if (min === max)
    return say("note.exactly", { one: "exactly {count} value", other: "exactly {count} values" }, { count: min });
  if (max === Number.POSITIVE_INFINITY)
    return say("note.atLeast", { one: "at least {count} value", other: "at least {count} values" }, { count: min });
  return min === 0
    ? say("note.atMost", { one: "at most {count} value", other: "at most {count} values" }, { count: max })
    : say("note.between", "{min} to {count} values", { min, count: max });
}
