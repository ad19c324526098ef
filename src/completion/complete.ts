import { Arg, type CliParser } from "../index.js";
import { lookAhead, readEnv } from "../inside.js";
import { hasExtension } from "./extensions.js";
import { type Candidate, candidate, isShowable } from "./offers.js";
import { type Paths, plan } from "./plan/plan.js";

/**
 * The candidates for the last of `words`, which has no program name and ends with `""` for a new word.
 * Of the program's functions, only `complete` callbacks, the parser of a `Param.listWhile`, and those of the lazy
 * commands that the words enter run.
 *
 * @example await complete(cli, ["remote", "--ver"]) // [{ value: "--verbose", description: "Say more." }]
 */
export async function complete(cli: CliParser<unknown>, words: readonly Arg[]): Promise<Candidate[]> {
  const word = Arg.display(words.at(-1) ?? "");
  const { ready, later, paths } = plan(await lookAhead(cli, words.slice(0, -1), true), word);
  const listed = paths?.certain ? listPaths(word.slice(paths.lead.length), paths) : [];
  return unique([...ready, ...((await later) ?? []), ...listed]);
}

export function unique(candidates: readonly Candidate[]): Candidate[] {
  const byValue = new Map<string, Candidate>();
  for (const each of candidates) if (!byValue.has(each.value)) byValue.set(each.value, each);
  return [...byValue.values()];
}

/** The paths that start with `prefix`. A folder ends with a slash, and a hidden name needs its dot typed. */
function listPaths(prefix: string, { kind, lead, extensions }: Paths): Candidate[] {
  const fits = (name: string): boolean => kind === "file" && (!extensions || hasExtension(name, extensions));
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const start = prefix.slice(folder.length);
  const real = folder.replace(/^~(?=\/)/, () => readEnv("HOME", undefined) ?? "~") || "./";
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  try {
    return (fs?.readdirSync(real, { withFileTypes: true }) ?? [])
      .filter(({ name }) => isShowable(name) && name.startsWith(start) && (start !== "" || name[0] !== "."))
      .flatMap((entry) => {
        // Only a folder, or a link to one, exists with a slash after its name.
        const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && fs?.existsSync(`${real}${entry.name}/`));
        return isFolder ? `${folder}${entry.name}/` : fits(entry.name) ? folder + entry.name : [];
      })
      .sort()
      .map((path) => candidate(lead + path, "", path.endsWith("/")));
  } catch {
    return [];
  }
}
