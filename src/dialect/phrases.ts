// The sentences of this entry.
import { quote } from "../inside.js";

export const noDialect = (name: unknown): string =>
  `dialect() takes "commander", "yargs" or "cac", not ${typeof name === "string" ? quote(name) : typeof name}.`;

export const onlyTrueOrFalse = (flag: string): string => `The flag ${flag} takes no value but true or false.`;
export const isOff = (flag: string): string => `${flag} is off, since its value is not "true".`;
export const isEmpty = (option: string): string => `${option} has an empty value, since it is not last in its group.`;
export const countsOnce = (flag: string): string => `${flag} adds one to the count, whatever value it is given.`;
export const keepsQuotes = (option: string): string => `The quotes around the value of ${option} are part of it.`;
export const endsList = (command: string, option: string): string =>
  `${quote(command)} is read as the command, not as a value of ${option}.`;
