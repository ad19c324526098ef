// What is wrong with an argument file. No sentence repeats a word of it, since that may be a secret.
const QUOTE_IT = "put the word in quotes";
const GCC = 'Escapes need a program with argFiles({ syntax: "gcc" }).';

export const TOO_MANY_WORDS = "The argument files for one command line hold more than 2,000,000 words in all.";
export const ESCAPED_QUOTE = `A backslash does not escape a quote here. To use a quote as text, put the word in the other kind of quotes. ${GCC}`;
export const ESCAPED_SPACE = `A backslash does not escape a space here. Whether you mean the space or the backslash as text, ${QUOTE_IT}. ${GCC}`;
export const APOSTROPHE =
  "Two quote marks may be text, as in it's, or may quote what is between them. Put each whole word in quotes, of the other kind if the marks are text.";
export const HASH = `A # stands where an option takes its value. If it starts the value, ${QUOTE_IT}. If it starts a comment, write a space and the comment after it.`;
export const oddSpace = (space: string): string =>
  `The space U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")} may separate two words or be part of one. Type a plain space, or ${QUOTE_IT}.`;
export const NO_SYNTAX = 'The syntax of argFiles must be "words", "lines" or "gcc".';
