// The sentences of this entry.
import { quote, say } from "../inside.js";

export const noDialect = (name: unknown): string =>
  `dialect() takes "commander", "yargs" or "cac", not ${typeof name === "string" ? quote(name) : typeof name}.`;

export const onlyTrueOrFalse = (flag: string): string =>
  say("dialect.onlyTrueOrFalse", "The flag {flag} takes no value but true or false.", { flag });
export const isOff = (flag: string): string =>
  say("dialect.flagOff", '{flag} is off, since its value is not "true".', { flag });
export const isEmpty = (option: string): string =>
  say("dialect.emptyValue", "{option} has an empty value, since it is not last in its group.", { option });
export const countsOnce = (flag: string): string =>
  say("dialect.countsOnce", "{flag} adds one to the count, whatever value it is given.", { flag });
export const keepsQuotes = (option: string): string =>
  say("dialect.keepsQuotes", "The quotes around the value of {option} are part of it.", { option });
export const endsList = (command: string, option: string): string =>
  say("dialect.endsList", "{command} is read as the command, not as a value of {option}.", {
    command: quote(command),
    option,
  });
