// The words that a manual adds to a definition's own.
import type { OptionSetConfig } from "../index.js";
import { listOf, quote, say } from "../inside.js";

const all = (items: readonly string[]): string => listOf(items, "and", Number.POSITIVE_INFINITY);

export const group = (): string => say("heading.manual", "Manual");
export const formatHelp = (): string => say("manual.optionHelp", "Show the manual. The format can be left out.");
export const verbosityHelp = (): string => say("manual.verbosityHelp", "How much the manual says.");
export const searchHelp = (): string => say("manual.searchHelp", "Show the parts of the manual that hold this text.");

export const deprecated = (): string => say("heading.deprecated", "Deprecated");
export const aliases = (): string => say("heading.aliases", "Aliases");
export const inheritance = (): string => say("heading.inheritance", "Inherited");
export const optionSets = (): string => say("heading.optionSets", "Option sets");
export const notes = (): string => say("heading.notes", "Notes");
export const environment = (): string => say("heading.environment", "Environment");
export const exitStatus = (): string => say("heading.exitStatus", "Exit status");
export const authors = (): string => say("heading.authors", "Authors");
export const contents = (): string => say("heading.contents", "Contents");
export const title = (name: string): string => say("manual.title", "{name} manual", { name });

export const manName = (): string => say("man.name", "NAME");
export const manSynopsis = (): string => say("man.synopsis", "SYNOPSIS");
export const manDescription = (): string => say("man.description", "DESCRIPTION");
export const manSeeAlso = (): string => say("man.seeAlso", "SEE ALSO");
export const manVolume = (): string => say("man.userCommands", "User Commands");
export const noSummary = (): string => say("man.defaultSummary", "command-line reference");

export function meaningOf(kind: OptionSetConfig["kind"]): string {
  if (kind === "oneOf") return say("manual.exactlyOne", "Give exactly one of these.");
  return kind === "maybeOneOf"
    ? say("manual.atMostOne", "Give at most one of these.")
    : say("manual.allOrNone", "Give these together, or none of them.");
}

export const success = (): string => say("manual.exitSuccess", "Success, or the help or version was shown.");
export const usageMistake = (): string => say("manual.exitUsage", "A mistake in how the program was called.");

export const inherited = (commands: readonly string[], lost: readonly string[]): string =>
  lost.length > 0
    ? say("manual.inheritsExcept", "Also takes the options and parameters of {commands}, except their {options}.", {
        commands: all(commands),
        options: all(lost),
      })
    : say("manual.inherits", "Also takes the options and parameters of {commands}.", { commands: all(commands) });

export const sets = (field: string, commands: readonly string[]): string =>
  say("manual.variableSets", "Sets {field} of {commands}.", { field, commands: all(commands) });

export const matching = (search: string): string =>
  say("manual.onlyMatches", "Only the parts that match {search} are shown.", { search: quote(search) });

export const noMatch = (search: string): string =>
  say("manual.noMatch", "Nothing in this manual matches {search}. Try a shorter word, or leave out the search.", {
    search: quote(search),
  });
