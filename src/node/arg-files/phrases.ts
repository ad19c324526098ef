// What is wrong with an argument file. No sentence repeats a word of it, since that may be a secret.
import { say, sentences } from "../../inside.js";

const needsGcc = (): string => say("argFile.escapesAreOff", 'Escapes need a program with argFiles({ syntax: "gcc" }).');

export const escapedQuote = (): string =>
  sentences(
    say(
      "argFile.escapedQuote",
      "A backslash does not escape a quote here. To use a quote as text, put the word in the other kind of quotes.",
    ),
    needsGcc(),
  );
export const escapedSpace = (): string =>
  sentences(
    say(
      "argFile.escapedSpace",
      "A backslash does not escape a space here. Whether you mean the space or the backslash as text, put the word in quotes.",
    ),
    needsGcc(),
  );
export const apostrophe = (): string =>
  say(
    "argFile.apostrophe",
    "Two quote marks are read as quoting what is between them, but may be text, as in it's. Put each whole word in quotes, of the other kind if the marks are text.",
  );
export const hashAsValue = (): string =>
  say(
    "argFile.hashAsValue",
    "A # stands where an option takes its value, and is read as a comment. If it starts the value, put the word in quotes. If it starts a comment, write a space after it.",
  );
export const continued = (): string =>
  say(
    "argFile.loneBackslash",
    'A lone backslash stands where an option takes its value. To give it as the value, write "\\". To go on in the next line, leave it out.',
  );
export const blankLine = (): string =>
  say(
    "argFile.blankLine",
    "The line holds only white space, which is read as a word. If you mean an empty line, remove it.",
  );

export function oddSpace(character: string, inside: boolean): string {
  const space = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return inside
    ? say(
        "argFile.spaceInWord",
        "The space {space} is read as part of a word. Type a plain space, or put the word in quotes.",
        { space },
      )
    : say(
        "argFile.spaceBetweenWords",
        "The space {space} is read as separating two words. Type a plain space, or put the word in quotes.",
        { space },
      );
}

export const optionHelp = (): string => say("argFile.optionHelp", "Read more words from a file.");
export const helpNote = (): string => say("argFile.helpNote", "A word @PATH is replaced by the words in that file.");

export const NO_SYNTAX = 'The syntax of argFiles must be "words", "lines" or "gcc".';
