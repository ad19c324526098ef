import type { Env } from "../model/cli-parser.js";

/** What the runtimes add to `process`. */
interface HostProcess extends NodeJS.Process {
  /** Set by Electron when it runs an unpackaged app, whose path is then in `argv`. */
  readonly defaultApp?: boolean;
}

/** The process, or `undefined` in a browser. */
export function host(): HostProcess | undefined {
  return globalThis.process;
}

/** `node:fs`, loaded on first use so that a start does not pay for it. */
export function fileSystem(): typeof import("node:fs") | undefined {
  return host()?.getBuiltinModule?.("node:fs");
}

/** One variable. Deno throws where the program has no permission to read it, which counts as unset. */
export function readEnv(name: string, env: Env | undefined): string | undefined {
  try {
    const value = (env ?? host()?.env)?.[name];
    return typeof value === "string" && value !== "" ? value : undefined;
  } catch {
    return undefined;
  }
}
