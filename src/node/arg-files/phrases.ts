// What is wrong with an argument file. No sentence repeats a word of it, since that may be a secret.
const QUOTE_IT = "put the word in quotes";
const GCC = 'Escapes need a program with argFiles({ syntax: "gcc" }).';

export const ESCAPED_QUOTE = `A backslash does not escape a quote here. To use a quote as text, put the word in the other kind of quotes. ${GCC}`;
export const ESCAPED_SPACE = `A backslash does not escape a space here. Whether you mean the space or the backslash as text, ${QUOTE_IT}. ${GCC}`;
export const APOSTROPHE =
  "Two quote marks are read as quoting what is between them, but may be text, as in it's. Put each whole word in quotes, of the other kind if the marks are text.";
export const HASH = `A # stands where an option takes its value, and is read as a comment. If it starts the value, ${QUOTE_IT}. If it starts a comment, write a space after it.`;
export const CONTINUED =
  'A lone backslash stands where an option takes its value. To give it as the value, write "\\". To go on in the next line, leave it out.';
export const oddSpace = (space: string, inside: boolean): string =>
  `The space U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")} is read as ${inside ? "part of a word" : "separating two words"}. Type a plain space, or ${QUOTE_IT}.`;
export const NO_SYNTAX = 'The syntax of argFiles must be "words", "lines" or "gcc".';
export const BLANK_LINE =
  "The line holds only white space, which is read as a word. If you mean an empty line, remove it.";
