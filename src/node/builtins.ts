// Loaded on use: a static import of `node:fs` alone costs a start more than a whole parse does.
export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const os = (): typeof import("node:os") => process.getBuiltinModule("node:os");
export const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");
export const readline = (): typeof import("node:readline") => process.getBuiltinModule("node:readline");

/** The code of a failed system call. */
export function codeOf(error: unknown): string {
  return String(Object(error).code ?? error);
}

/** Replaces a leading `~`, which a shell leaves alone in `--out=~/a` and in files. */
export function expandHome(path: string): string {
  if (!path.startsWith("~")) return path;
  return path === "~" || path[1] === "/" || path[1] === paths().sep ? os().homedir() + path.slice(1) : path;
}
