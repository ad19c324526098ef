import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A path under bench/. */
export const inBench = (...parts) => join(import.meta.dirname, "..", ...parts);

/** Generated files. Git ignores the folder, and from it they can import the benchmark's packages. */
export const scratch = inBench(".scratch");

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
