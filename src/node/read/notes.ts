// What help says of the files that a plugin reads.
import { say } from "../../inside.js";

export const configHelp = (): string => say("config.optionHelp", "Read settings from a file.");
export const envHelp = (): string => say("env.optionHelp", "Read variables from a file.");

export const upward = (file: string): string => say("search.upward", "{file} (here or above)", { file });
export const keyIn = (key: string, file: string): string =>
  say("search.key", "{key} in {file}", { key: `"${key}"`, file });

export function configNote(places: readonly string[], merge: boolean | undefined): string {
  const files = places.join(", ");
  if (places.length < 2) return say("config.readFrom", "Settings are read from {files}.", { files });
  return merge
    ? say("config.readFromAll", "Settings are read from these, and the earliest wins: {files}.", { files })
    : say("config.readFromFirst", "Settings are read from the first of these: {files}.", { files });
}

export function envNote(places: readonly string[]): string {
  const files = places.join(", ");
  return places.length < 2
    ? say("env.readFrom", "Variables are read from {files}.", { files })
    : say("env.readFromAll", "Variables are read from these, and the earliest wins: {files}.", { files });
}
