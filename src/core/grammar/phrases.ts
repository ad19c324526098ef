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
export const nth = (name: string, number: number): string => `${name} ${number}`;
export const beforeFirst = (option: string, name: string, starts: string): string =>
  `The option ${option} must come after ${starts}, which starts each ${name}.`;
export const leftOver = (option: string, name: string, last: string): string =>
  `The option ${option} belongs to no ${name}. Put it before the ${last} that it is for.`;
export const tooFew = (name: string, min: number, count: number): string =>
  `Expected at least ${min} ${name} group${min === 1 ? "" : "s"}, but found ${count}.`;
export const tooMany = (name: string, max: number, count: number): string =>
  `Expected at most ${max} ${name} group${max === 1 ? "" : "s"}, but found ${count}.`;
export const tooFewCommands = (min: number, count: number): string =>
  `Expected at least ${min} commands, but found ${count}.`;
