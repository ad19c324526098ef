import { hasExtension } from "../../completion/extensions.js";
import { Result, type ValueParser } from "../../index.js";
import { fromText, type SchemaParser } from "../../inside.js";
import { codeOf, expandHome, fs, paths } from "../read/builtins.js";
import {
  BAD_EXTENSIONS,
  emptyPath,
  inEntry,
  isFolder,
  notAFolder,
  nulInPath,
  wrongExtension,
} from "../read/phrases.js";
import { deviceOf, failureAt } from "../read/windows.js";

/** What a path must be. */
export interface PathSettings {
  /** Refuses a path at which there is nothing. */
  readonly mustExist?: boolean | undefined;
  /** What must be at the path, if anything is. A pipe or a device counts as a file. */
  readonly kind?: "file" | "directory" | undefined;
  /** The endings of which the name must have one, in any case, such as `[".json", ".tar.gz"]`. The dot may be left out. */
  readonly extensions?: readonly string[] | undefined;
}

export function checkPath(text: string, { mustExist, kind, extensions }: PathSettings): Result<string, string> {
  if (text === "" || text.includes("\0")) return Result.err(text ? nulInPath() : emptyPath());
  const full = expandHome(text);
  if (extensions && !hasExtension(paths().basename(full), extensions)) return Result.err(wrongExtension(extensions));
  // To look at a device is to open it, which would use up a named pipe.
  const device = kind !== "directory" && deviceOf(full);
  if (device) return Result.ok(device);
  if (!mustExist && !kind) return Result.ok(full);
  try {
    const folder = fs().statSync(full).isDirectory();
    return !kind || folder === (kind !== "file") ? Result.ok(full) : Result.err(folder ? isFolder() : notAFolder());
  } catch (error) {
    const code = codeOf(error);
    return code === "ENOENT" && !mustExist ? Result.ok(full) : Result.err(failureAt(full, code));
  }
}

/** The settings with a dot before each extension, and the members that they give a parser. */
function settle(given: PathSettings): [PathSettings, Pick<ValueParser<unknown>, "paths" | "extensions" | "mistake">] {
  const paths = given.kind === "directory" ? "directory" : "file";
  if (given.extensions === undefined) return [given, { paths }];
  // Shells put extensions into patterns, so none may hold a character that is special there.
  const isExtension = (each: unknown): boolean => typeof each === "string" && /^\.?[\w+-]+(?:\.[\w+-]+)*$/.test(each);
  const valid = Array.isArray(given.extensions) && given.extensions.length > 0 && given.extensions.every(isExtension);
  if (!valid)
    return [
      { ...given, extensions: undefined },
      { paths, mistake: BAD_EXTENSIONS },
    ];
  const extensions = given.extensions.map((each) => each.replace(/^\.?/, "."));
  return [
    { ...given, extensions },
    { paths, extensions },
  ];
}

/**
 * A path, with a leading `~` expanded. A relative one stays relative.
 *
 * @example Opt.single({ long: "root", parser: path({ mustExist: true, kind: "directory" }) })
 */
export function path(settings: PathSettings = {}): ValueParser<string> {
  const [wanted, members] = settle(settings);
  const { kind, mustExist = false } = settings;
  const type = kind === undefined ? "path" : kind === "file" ? "file" : "dir";
  const parser: SchemaParser<string> = {
    type,
    "~own": { accepts: { kind: type, mustExist } },
    ...members,
    parse: fromText((text) => checkPath(text, wanted)),
  };
  return parser;
}

function listOfPaths(settings: PathSettings = {}): SchemaParser<string[]> {
  const [wanted, members] = settle(settings);
  return {
    type: "paths",
    "~own": {
      accepts: { kind: "paths", mustExist: settings.mustExist ?? false },
      pathStart: (typed) => typed.lastIndexOf(paths().delimiter) + 1,
    },
    ...members,
    parse: fromText((text) => {
      const found: string[] = [];
      for (const [position, entry] of text.split(paths().delimiter).entries()) {
        // `$UNSET:/usr/lib` is common, and reading its empty entry as "here" would be a guess.
        if (entry === "") continue;
        const result = checkPath(entry, wanted);
        if (!result.ok) return Result.err(inEntry(position + 1, result.error));
        found.push(result.value);
      }
      return Result.ok(found);
    }),
  };
}

/** Paths in one word, separated as in `PATH`. It is a parser, and can be called with what each path must be. */
export const pathList: ValueParser<string[]> & ((settings?: PathSettings) => ValueParser<string[]>) =
  /* @__PURE__ */ Object.assign(listOfPaths, /* @__PURE__ */ listOfPaths());
