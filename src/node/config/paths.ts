// The paths among a config's values.
import { Result, type ValueParser } from "../../index.js";
import { isAtHome, paths } from "../read/builtins.js";
import { startAt } from "../read/windows.js";
import { delimiterInPath } from "./phrases.js";

export const isPathList = ({ type }: ValueParser<unknown>): boolean => type === "paths";

/** A parser that also takes something else, such as a URL, has another type. */
export const takesPaths = (parser: ValueParser<unknown>): boolean =>
  isPathList(parser) || (parser.paths !== undefined && ["path", "file", "dir"].includes(parser.type));

/** Starts the relative paths in a word at `folder`. The field will split it at `separator`. */
export function placePaths(
  word: string,
  parser: ValueParser<unknown>,
  separator: string | undefined,
  folder: string | undefined,
): Result<string, string> {
  if (!folder) return Result.ok(word);
  const { delimiter } = paths();
  const marks = [separator, isPathList(parser) && delimiter].flatMap((mark) => mark || []);
  const place = (text: string, [mark, ...inner]: string[]): string => {
    if (mark) return Array.from(text.split(mark), (piece) => place(piece, inner)).join(mark);
    return text === "" || text === "-" || isAtHome(text) ? text : startAt(folder, text);
  };
  const placed = place(word, marks);
  const clash = placed !== word && marks.find((mark) => folder.includes(mark));
  return clash ? Result.err(delimiterInPath(clash)) : Result.ok(placed);
}
