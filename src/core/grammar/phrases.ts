import { say } from "../text/voice.js";

// What is wrong with a definition. Each completes a sentence that starts with the name of what has it.
export const NO_FORMS = "needs at least one form";
export const NOT_PLAIN =
  "holds only options, parameters and keywords: no subcommand, Opt.rest, Opt.unknown or other Grammar field";
export const READ_LATE =
  "is in a form, which is chosen when the line has ended. So it cannot be Param.listWhile or have endOfOptions";
export const NEVER_CHOSEN =
  "can never be chosen, because earlier forms fit all of its lines. Move it up, or give it an option";
export const ONE_WORD =
  "is in a group, whose words are counted. It must be a required single parameter without endOfOptions";
export const NO_SOURCES = "is in a group, so it cannot have env or prompt";
export const NEEDS_STARTS = "has only options, so it needs starts: the key of the option that opens each group";
export const NO_STARTS = "has parameters, so a group ends at the last of them, and it takes no starts";
export const BAD_STARTS = "needs starts to be the key of one option of its builder";
export const BAD_BOUNDS = "needs whole numbers, not below 0, for min and max, and min not above max";

// Misuse by a caller without types.
export const NOT_FORMS = "Grammar.oneOf takes a record of builders, with a key for each form.";
export const NEEDS_NAME = 'Grammar.many needs the name of one group, as in Grammar.many(builder, { name: "item" }).';

export const theForm = (key: string): string => `the form "${key}"`;
export const theGroup = (name: string): string => `the group "${name}"`;

// What is wrong with a line.
export const nth = (group: string, number: number): string => say("group.nth", "{group} {number}", { group, number });
export const beforeFirst = (option: string, group: string, starts: string): string =>
  say("group.beforeFirst", "The option {option} must come after {starts}, which starts each {group}.", {
    option,
    group,
    starts,
  });
export const leftOver = (option: string, group: string, parameter: string): string =>
  say("group.leftOver", "The option {option} belongs to no {group}. Put it before the {parameter} that it is for.", {
    option,
    group,
    parameter,
  });
export const tooFew = (group: string, count: number, found: number): string =>
  say(
    "group.tooFew",
    {
      one: "Expected at least {count} {group} group, but found {found}.",
      other: "Expected at least {count} {group} groups, but found {found}.",
    },
    { group, count, found },
  );
export const tooMany = (group: string, count: number, found: number): string =>
  say(
    "group.tooMany",
    {
      one: "Expected at most {count} {group} group, but found {found}.",
      other: "Expected at most {count} {group} groups, but found {found}.",
    },
    { group, count, found },
  );
export const tooFewCommands = (count: number, found: number): string =>
  say("command.tooFew", "Expected at least {count} commands, but found {found}.", { count, found });
