// Keeps an output from emptying a file that is still to be read.
import type { Readable } from "node:stream";
import { keep } from "../../inside.js";
import { fs } from "../read/builtins.js";
import { deviceOf } from "../read/windows.js";
import { alsoInput } from "./phrases.js";

/** The paths of inputs that the program has not yet used. */
type Unused = Set<{ readonly path: string }>;

let unused: Unused | undefined;
const reading = /* @__PURE__ */ new Map<Readable, string>();

/** Shared by what is parsed in one go, so that an input from an earlier line of a REPL holds up no later output. */
export function unusedInputs(): Unused {
  if (!unused) {
    unused = new Set();
    queueMicrotask(() => {
      unused = undefined;
    });
  }
  return unused;
}

export function startReading(path: string): Readable {
  const stream = fs().createReadStream(path);
  reading.set(stream, path);
  return stream.once("close", () => reading.delete(stream));
}

/** The same for every name of a regular file. A terminal or a device can be read and written at once, and has none. */
function identity(file: string | number): string | undefined {
  if (typeof file === "string" && deviceOf(file)) return undefined;
  try {
    const stats =
      typeof file === "number" ? fs().fstatSync(file, { bigint: true }) : fs().statSync(file, { bigint: true });
    return stats.isFile() && stats.ino ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Opening it will say what is wrong.
    return undefined;
  }
}

export function refuseIfInput(path: string, waiting: Unused = new Set()): void {
  const target = identity(path === "-" ? 1 : path);
  // The shell has opened standard output. If the file still holds something, it did so to append.
  if (!target || (path === "-" && fs().fstatSync(1).size > 0)) return;
  const open = [...reading].filter(([stream]) => !stream.readableEnded && !stream.destroyed).map(([, file]) => file);
  const isInput = [...open, ...[...waiting].map((input) => input.path)].some((file) => identity(file) === target);
  if (isInput || (identity(0) === target && !process.stdin.readableEnded)) throw new Error(keep(() => alsoInput(path)));
}
