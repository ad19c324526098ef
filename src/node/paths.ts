import type { Result, ValueParser } from "../index.js";
import { err, fromText, ok } from "../inside.js";
import { codeOf, expandHome, fs, paths } from "./builtins.js";
import { EMPTY_PATH, IS_FOLDER, inEntry, NOT_A_FOLDER, NUL_IN_PATH, systemFailure } from "./phrases.js";

/** What a path must be. */
export interface PathSettings {
  /** Refuses a path at which there is nothing. */
  readonly mustExist?: boolean | undefined;
  /** What must be at the path, if anything is. A pipe or a device counts as a file. */
  readonly kind?: "file" | "directory" | undefined;
}

export function checkPath(text: string, { mustExist, kind }: PathSettings): Result<string, string> {
  if (text === "" || text.includes("\0")) return err(text ? NUL_IN_PATH : EMPTY_PATH);
  const full = expandHome(text);
  if (!mustExist && !kind) return ok(full);
  try {
    const isFolder = fs().statSync(full).isDirectory();
    return !kind || isFolder === (kind !== "file") ? ok(full) : err(isFolder ? IS_FOLDER : NOT_A_FOLDER);
  } catch (error) {
    const code = codeOf(error);
    return code === "ENOENT" && !mustExist ? ok(full) : err(systemFailure(code));
  }
}

/**
 * A path, with a leading `~` expanded. A relative one stays relative.
 *
 * @example Opt.single({ long: "root", parser: path({ mustExist: true, kind: "directory" }) })
 */
export function path(settings: PathSettings = {}): ValueParser<string> {
  const { kind } = settings;
  return {
    type: kind === undefined ? "path" : kind === "file" ? "file" : "dir",
    paths: kind === "directory" ? "directory" : "file",
    parse: fromText((text) => checkPath(text, settings)),
  };
}

function listOfPaths(settings: PathSettings = {}): ValueParser<string[]> {
  return {
    type: "paths",
    paths: settings.kind === "directory" ? "directory" : "file",
    parse: fromText((text) => {
      const found: string[] = [];
      for (const [position, entry] of text.split(paths().delimiter).entries()) {
        // `$UNSET:/usr/lib` is common, and reading its empty entry as "here" would be a guess.
        if (entry === "") continue;
        const result = checkPath(entry, settings);
        if (!result.ok) return err(inEntry(position + 1, result.error));
        found.push(result.value);
      }
      return ok(found);
    }),
  };
}

/** Paths in one word, separated as in `PATH`. It is a parser, and can be called with what each path must be. */
export const pathList: ValueParser<string[]> & ((settings?: PathSettings) => ValueParser<string[]>) =
  /* @__PURE__ */ Object.assign(listOfPaths, /* @__PURE__ */ listOfPaths());
