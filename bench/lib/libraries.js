import { readFileSync } from "node:fs";
import { releases } from "../../compat/history/releases.js";
import { inBench } from "./paths.js";

export const ours = "weaver-ts";

/** The same CLI with the four plugins that a shipped tool has. It is measured for start-up and size. */
export const finished = "weaver-ts-finished";

/** The same CLI as a program of `weaver-ts/app`. It is measured for start-up. */
export const program = "weaver-ts-app";

/** The large CLI with lazy commands. */
export const lazy = "weaver-ts-lazy";

/** `app@version` is the app with another version of its library. lib/install.js writes its file. */
export const at = (library, version) => `${library}@${version}`;

/** An app with each release of weaver-ts. */
export const released = (library) => Object.keys(releases).map((version) => at(library, version));

export const commander15 = at("commander", 15);

/** The libraries that parse the one CLI, as `--only` names them. */
export const parsers = [
  ours,
  ...released(ours),
  "commander",
  commander15,
  "yargs",
  "cac",
  "cmd-ts",
  "optique",
  "stricli",
  "mri",
  "parse-args",
];

const notes = {
  [finished]: "weaver-ts with four plugins",
  [program]: "weaver-ts as an App program",
  [lazy]: "weaver-ts with lazy commands",
  mri: "mri (tokenizer)",
  "parse-args": "util.parseArgs (tokenizer)",
  empty: "an empty package",
};

export function label(library) {
  const [app, version] = library.split("@");
  const text = notes[app] ?? app;
  return version ? text.replace(/^\S+/, `$& ${version}`) : text;
}

export function versions() {
  const read = (path) => JSON.parse(readFileSync(inBench(path, "package.json"), "utf8"));
  const names = [ours, ...Object.keys(read(".").dependencies).filter((name) => !name.startsWith("node-"))];
  return names.map((name) => `${name} ${read(`node_modules/${name}`).version}`);
}
