import { type Arg, display, fromBytes } from "../model/arg.js";
import { fileSystem, host } from "./process.js";

/** The words that this process was given, without the runtime and the program. */
export function processArgs(): Arg[] {
  const process = host();
  if (!process?.argv) return [];
  const { versions, execArgv } = process;
  const packaged = versions?.electron && !process.defaultApp && !process.env.ELECTRON_RUN_AS_NODE;
  const evaluated = !versions?.deno && execArgv?.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
  const words = process.argv.slice(packaged || evaluated ? 1 : 2);
  return process.platform === "linux" && words.some((word) => word.includes("\ufffd")) ? withBytes(words) : words;
}

/** The runtime puts U+FFFD for invalid bytes, and the kernel still has the originals. */
export function withBytes(words: string[]): Arg[] {
  try {
    const all = fileSystem()?.readFileSync("/proc/self/cmdline");
    const originals: Uint8Array[] = [];
    for (let start = 0, end = all?.indexOf(0) ?? -1; all && end >= 0; end = all.indexOf(0, start)) {
      originals.push(new Uint8Array(all.subarray(start, end)));
      start = end + 1;
    }
    const own = originals.slice(-words.length);
    // Setting `process.title` overwrites the kernel's copy.
    if (own.length < words.length || own.some((bytes, index) => display(bytes) !== words[index])) return words;
    return own.map(fromBytes);
  } catch {
    return words;
  }
}
