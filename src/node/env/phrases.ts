// What is wrong with a file of variables. No sentence quotes a value, which may be a secret.

export const NO_ENTRY = "Expected NAME=value, or a comment that starts with #.";
export const QUOTE =
  "The value must end at its first closing quote. To use a quote as text, put the value in the other kind.";
export const CURLY_QUOTE =
  "A curly quote does not quote anything. Use straight quotes, around it if it is meant as text.";
export const CUT_SHORT = "A # would cut the value short. Put the value in single quotes, or a space before a comment.";
export const NOT_EXPANDED =
  "Variables are not expanded. Write the value out, or put it in single quotes if the $ is text.";
export const BACKSLASH = "In double quotes a backslash can only be the line break \\n. Put the value in single quotes.";
export const NO_REFERENCE =
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is how a file writes them
  "Only $NAME, ${NAME} and ${NAME:-text} are expanded, and a $ cannot be escaped. If it is text, put the value in single quotes.";
export const TOO_LONG = "The value expands to more than 1 MiB.";
export const UNSET = "A variable in the value is not set. If the $ is text, put the value in single quotes.";
export const unset = (name: string): string =>
  `The variable ${name} is not set, here or on an earlier line. Set it, write \${${name}:-text}, or put the value in single quotes if the $ is text.`;

export const atVariable = (file: string, line: number, name: string): string => `${file}:${line}, variable ${name}`;
