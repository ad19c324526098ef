// What a path means on Windows, where Node's own functions do not say.
import { paths } from "./builtins.js";
import { quoteInName, systemFailure, wildcardInName } from "./phrases.js";

export const onWindows = (): boolean => process.platform === "win32";

/** A path with `/` between its names. */
export const withSlashes = (path: string): string => (onWindows() ? path.replaceAll("\\", "/") : path);

/** The path by which Node reaches a device or a named pipe. Given a bare `NUL`, it would make a file of that name. */
export function deviceOf(path: string): string | undefined {
  if (!onWindows()) return undefined;
  const [, name] = /^(nul|con|conin\$|conout\$|prn|aux|com[1-9]|lpt[1-9]):?$/i.exec(path) ?? [];
  if (name) return `\\\\.\\${name.toLowerCase()}`;
  return /^\/\/\.\/(pipe\/.+|[\w$]+)$/i.test(withSlashes(path)) ? path : undefined;
}

/** Why no file can have this path, if the shell is the likely cause. */
export function shellSlip(path: string): string | undefined {
  if (!onWindows()) return undefined;
  if (path.includes('"')) return quoteInName();
  // The `?` of a long path's `\\?\` is no wildcard.
  return /[*?]/.test(path.replace(/^[\\/]{2}\?/, "")) ? wildcardInName() : undefined;
}

/** Why a system call failed on a path. */
export function failureAt(path: string, code: string): string {
  const slip = code === "ENOENT" && shellSlip(path);
  return systemFailure(code) + (slip ? `: ${slip}` : "");
}

/** Starts a path at a folder, unless it has a start of its own. `D:x` has one, though it is not absolute. */
export function startAt(folder: string, path: string): string {
  const { parse, sep } = paths();
  if (parse(path).root || deviceOf(path)) return path;
  // `D:` means that drive's working folder, which `D:\` does not.
  const joint = folder.endsWith(sep) || (onWindows() && /^[a-z]:$/i.test(folder)) ? "" : sep;
  // `join` would resolve `..` by the text alone, which is wrong below a linked folder.
  return folder + joint + path;
}

/** What follows `folder` in a path inside it, from the separator on. Windows ignores case, and takes either slash. */
export function below(folder: string | undefined, path: string): string | undefined {
  const plain = (text: string): string => (onWindows() ? withSlashes(text).toLowerCase() : text);
  const length = withSlashes(folder ?? "").replace(/\/$/, "").length;
  const inside = folder && length > 0 && plain(path.slice(0, length + 1)) === `${plain(folder.slice(0, length))}/`;
  return inside ? path.slice(length) : undefined;
}
