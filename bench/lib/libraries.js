import { readFileSync } from "node:fs";
import { inBench } from "./paths.js";

export const ours = "weaver-ts";

/** The names of the files in apps/, and of the libraries in `--only`. */
export const parsers = [ours, "commander", "yargs", "cac", "cmd-ts", "optique", "stricli", "mri", "parse-args"];

const notes = { mri: "mri (tokenizer)", "parse-args": "util.parseArgs (tokenizer)", empty: "an empty package" };

export const label = (library) => notes[library] ?? library;

export function versions() {
  const read = (path) => JSON.parse(readFileSync(inBench(path, "package.json"), "utf8"));
  const names = [ours, ...Object.keys(read(".").dependencies)];
  return names.map((name) => `${name} ${read(`node_modules/${name}`).version}`);
}
