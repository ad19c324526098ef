import { noHome } from "./phrases.js";

// Loaded on use: a static import of `node:fs` alone costs a start more than a whole parse does.
export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
const os = (): typeof import("node:os") => process.getBuiltinModule("node:os");
export const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");
export const readline = (): typeof import("node:readline") => process.getBuiltinModule("node:readline");

/** The code of a failed system call. */
export function codeOf(error: unknown): string {
  return String(Object(error).code ?? error);
}

/** Whether a write failed because the reader has left. */
export function isClosedPipe(error: unknown): boolean {
  return /^(EPIPE|EOF|ECONNRESET)$/.test(codeOf(error));
}

/** The home folder. A container's user may have none, and an empty or relative `HOME` is none. */
export function homeFolder(): string | undefined {
  try {
    const home = os().homedir();
    return paths().isAbsolute(home) ? home : undefined;
  } catch {
    return undefined;
  }
}

export function isAtHome(path: string): boolean {
  return path[0] === "~" && (path === "~" || path[1] === "/" || path[1] === paths().sep);
}

/** Replaces a leading `~`, which a shell leaves alone in `--out=~/a` and in files. It throws if there is no home. */
export function expandHome(path: string): string {
  if (!isAtHome(path)) return path;
  const home = homeFolder();
  if (!home) throw new Error(noHome());
  return home + path.slice(1);
}
