// What is wrong with a file of variables. No sentence quotes a value, which may be a secret.
import { say } from "../../inside.js";

export const noEntry = (): string => say("env.notAnEntry", "Expected NAME=value, or a comment that starts with #.");
export const afterQuote = (): string =>
  say(
    "env.afterQuote",
    "The value must end at its first closing quote. To use a quote as text, put the value in the other kind.",
  );
export const curlyQuote = (): string =>
  say(
    "env.curlyQuote",
    "A curly quote does not quote anything. Use straight quotes, around it if it is meant as text.",
  );
export const cutShort = (): string =>
  say("env.cutShort", "A # would cut the value short. Put the value in single quotes, or a space before a comment.");
export const notExpanded = (): string =>
  say(
    "env.notExpanded",
    "Variables are not expanded. Write the value out, or put it in single quotes if the $ is text.",
  );
export const backslash = (): string =>
  say("env.backslash", "In double quotes a backslash can only be the line break \\n. Put the value in single quotes.");
export const noReference = (): string =>
  say(
    "env.badReference",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is how a file writes them
    "Only $NAME, ${NAME} and ${NAME:-text} are expanded, and a $ cannot be escaped. If it is text, put the value in single quotes.",
  );
export const tooLong = (): string => say("env.tooLong", "The value expands to more than 1 MiB.");
export const unsetSecret = (): string =>
  say("env.unsetSecret", "A variable in the value is not set. If the $ is text, put the value in single quotes.");
export const unset = (variable: string): string =>
  say(
    "env.unset",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is how a file writes it
    "The variable {variable} is not set, here or on an earlier line. Set it, write ${{variable}:-text}, or put the value in single quotes if the $ is text.",
    { variable },
  );

export const atVariable = (file: string, line: number, variable: string): string =>
  say("origin.fileVariable", "{file}:{line}, variable {variable}", { file, line, variable });
