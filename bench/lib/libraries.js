import { readFileSync } from "node:fs";
import { inBench } from "./paths.js";

export const ours = "weaver-ts";

/** The same CLI with the four plugins that a shipped tool has. It is measured for start-up and size. */
export const finished = "weaver-ts-finished";

/** The same CLI as a program of `weaver-ts/app`. It is measured for start-up. */
export const program = "weaver-ts-app";

/** The large CLI with lazy commands. */
export const lazy = "weaver-ts-lazy";

/** The names of the files in apps/, and of the libraries in `--only`. */
export const parsers = [ours, "commander", "yargs", "cac", "cmd-ts", "optique", "stricli", "mri", "parse-args"];

const notes = {
  [finished]: "weaver-ts with four plugins",
  [program]: "weaver-ts as an App program",
  [lazy]: "weaver-ts with lazy commands",
  mri: "mri (tokenizer)",
  "parse-args": "util.parseArgs (tokenizer)",
  empty: "an empty package",
};

export const label = (library) => notes[library] ?? library;

export function versions() {
  const read = (path) => JSON.parse(readFileSync(inBench(path, "package.json"), "utf8"));
  const names = [ours, ...Object.keys(read(".").dependencies)];
  return names.map((name) => `${name} ${read(`node_modules/${name}`).version}`);
}
