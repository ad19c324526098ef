// What is wrong with a config file. No sentence quotes a value, which may be a secret.
import { quote, say, sentences } from "../../inside.js";

export const codeFence = (): string =>
  say("file.codeFence", "The file holds a Markdown code fence. Remove the lines that start with ```.");
export const oddSpace = (): string =>
  say("file.oddSpace", "There is a no-break space or another unusual space here. Type a plain space in its place.");
export const inNoFormat = (faults: readonly string[]): string =>
  sentences(say("config.unknownFormat", "The text is in no known format."), ...faults);
export const asFormat = (extension: string, line: number | undefined, reason: string): string =>
  line
    ? say("config.asFormatAtLine", "As {extension}, line {line}: {reason}", { extension, line, reason })
    : say("config.asFormat", "As {extension}: {reason}", { extension, reason });
export const hashComment = (): string => say("json.hashComment", "a comment in JSON starts with //, not #");

export const renamedKey = (old: string, now: string): string =>
  say("config.renamedKey", "The key {old} is now {key}.", { old: quote(old), key: quote(now) });
export const negatedKey = (key: string): string =>
  say("config.negatedKey", "A key has no negative form. Set {key} to false.", { key: quote(key) });
export const expectedPath = (): string => say("config.expectedPath", "Expected a path, not true or false.");
export const truthAsPath = (): string =>
  say("config.boolAsPath", "true or false is read as a file of that name. Give a path, in quotes, or remove the key.");
export const controlInPath = (): string =>
  say(
    "config.controlInPath",
    "The path holds a tab, a line break or another control character. In double quotes, write each backslash twice, or use /.",
  );
export const delimiterInPath = (delimiter: string): string =>
  say("config.delimiterInPath", "A path in this list cannot hold {delimiter}.", { delimiter: quote(delimiter) });
export const expectedPairs = (): string =>
  say("config.expectedPairs", 'Expected a table with one value for each key, and no "=" in a key.');
export const expectedTables = (): string =>
  say("config.expectedTables", "Expected a list of tables, one for each group.");
export const disputed = (): string =>
  say(
    "config.disputed",
    "The commands on the line share this option, but their tables give it different values. Type it, or run them one at a time.",
  );
