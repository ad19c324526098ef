import { quoted } from "../phrases.js";

export const form = (name: string): string => `the form ${quoted(name)}`;
export const group = (name: string): string => `the group ${quoted(name)}`;
export const sentence = (text: string): string => text.replace(/^the /, "The ");
export const within = (part: string, message: string): string => `In ${part}: ${message}`;

// Forms and groups

export const nowBelongs = (name: string, part: string): string => `${name} now belongs to ${quoted(part)} alone.`;
export const keepsWordsFrom = (name: string): string => `A form or a group may now take the words of ${name}.`;

// Forms

export const nowCounts = (name: string): string =>
  `${name} no longer belongs to another form, so its variable or config key now counts.`;
export const shadowed = (name: string): string => `Some lines may now choose ${form(name)}, which comes first.`;
export const NEAREST = "A line with too few or too many words may now choose another form.";
export const keyShared = (key: string): string =>
  `The config key ${quoted(key)} now also gives a parameter of another kind, in another form.`;

// Groups

export const noGroup = (subject: string): string => sentence(`${subject} was removed, or is no longer repeated.`);
export const nowRepeated = (subject: string): string => `Some fields can now be repeated, as ${subject}.`;
export const startsWith = (subject: string, option: string | undefined): string =>
  sentence(`${subject} now ${option ? `starts with ${option}` : "ends at its last parameter"}.`);
export const fewest = (subject: string, min = 0): string =>
  sentence(`${subject} must now be given at least ${times(min)}.`);
export const most = (subject: string, max = 0): string =>
  sentence(`${subject} can now be given at most ${times(max)}.`);
const times = (count: number): string => (count === 1 ? "once" : `${count} times`);
export const left = (name: string, subject: string): string => `${name} is no longer in ${subject}.`;
export const keysMoved = (name: string): string => `Some config keys are now in the tables under ${quoted(name)}.`;

// Chains

export const CHAINED = "Several commands can now stand on one line.";
export const NOT_CHAINED = "Only one command can now stand on a line.";
export const fewestCommands = (min = 0): string => `A line now needs at least ${min} commands.`;
export const startsNext = (name: string, field: string): string =>
  `${quoted(name)} now starts the next command. It was a word for ${field}.`;
export const MAY_END_EARLY = "A new name starts the next command, and may have been a word for this lazy one.";
export const ENDS_ELSEWHERE = "The next command of the chain may now start at another word.";
