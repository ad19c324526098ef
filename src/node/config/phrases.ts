// What is wrong with a config file. No sentence quotes a value, which may be a secret.
import { quote } from "../../inside.js";

export const FENCE = "The file holds a Markdown code fence. Remove the lines that start with ```.";
export const ODD_SPACE = "There is a no-break space or another unusual space here. Type a plain space in its place.";
export const inNoFormat = (faults: readonly string[]): string => `The text is in no known format. ${faults.join(" ")}`;
export const asFormat = (extension: string, line: number | undefined, reason: string): string =>
  `As ${extension}${line ? `, line ${line}` : ""}: ${reason}`;
export const HASH_COMMENT = "a comment in JSON starts with //, not #";

export const renamedKey = (old: string, now: string): string => `The key ${quote(old)} is now ${quote(now)}.`;
export const negatedKey = (key: string): string => `A key has no negative form. Set ${quote(key)} to false.`;
export const EXPECTED_PATH = "Expected a path, not true or false.";
export const TRUTH_AS_PATH = "true or false is read as a file of that name. Give a path, in quotes, or remove the key.";
export const CONTROL_IN_PATH =
  "The path holds a tab, a line break or another control character. In double quotes, write each backslash twice, or use /.";
export const delimiterInPath = (delimiter: string): string => `A path in this list cannot hold ${quote(delimiter)}.`;
export const EXPECTED_PAIRS = 'Expected a table with one value for each key, and no "=" in a key.';
export const EXPECTED_TABLES = "Expected a list of tables, one for each group.";
