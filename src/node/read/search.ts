// Finds the files of `configFile` and `envFile`.
import { Arg } from "../../index.js";
import { clip, type Filling, keep, readEnv } from "../../inside.js";
import { codeOf, fs, homeFolder, isAtHome, paths } from "./builtins.js";
import { asText, faultIn } from "./file.js";
import * as notes from "./notes.js";
import { noHome, unreadable } from "./phrases.js";
import { below, onWindows } from "./windows.js";

/** Where to look: a path, or a name to look for from the working folder upward. `key` takes only that key of the file. */
export type SearchEntry =
  | string
  | { readonly path: string; readonly up?: undefined; readonly key?: string | undefined }
  | { readonly up: string; readonly path?: undefined; readonly key?: string | undefined };

export interface Found {
  readonly path: string;
  /** Its name in messages. */
  readonly shown: string;
  readonly key?: string | undefined;
  /** The position of the word that named it. */
  readonly index?: number | undefined;
  readonly named?: boolean;
}

export const spelledOut = (entry: SearchEntry): Exclude<SearchEntry, string> =>
  typeof entry === "string" ? { path: entry } : entry;

interface Search {
  readonly search: readonly SearchEntry[];
  readonly merge: boolean | undefined;
  readonly nearest?: boolean | undefined;
}

/** Offers `use` the files that the option names, or else those of the search, by rank. It gives `false` to pass one over. */
export function eachFile(filling: Filling, settings: Search, use: (file: Found) => boolean): void {
  if (filling.named.length === 0) eachFound(filling, settings, use);
  for (const { word, at: index } of filling.named.slice(settings.merge ? 0 : -1).toReversed()) {
    const name = Arg.display(word);
    const shown = clip(name, 200) || '""';
    const text = asText(word);
    const path = name === "-" ? name : locate(name, filling.folders);
    if (filling.isFull()) return;
    if (text.ok && path !== undefined) use({ path, shown, index, named: true });
    else filling.refuse(faultIn(shown, { reason: unreadable(text.ok ? noHome() : text.error) }), index);
  }
}

function eachFound({ folders }: Filling, { search, merge, nearest }: Search, use: (file: Found) => boolean): void {
  const entries = search.map(spelledOut);
  const places = entries.flatMap((entry) =>
    (entry.up === undefined || folders ? [entry.up ?? entry.path] : upward(entry.up)).map((name = "", distance) => ({
      entry,
      name,
      distance,
    })),
  );
  const above = nearest && places.filter(({ entry }) => entry.up).sort((a, b) => a.distance - b.distance);
  const seen = new Set<string>();
  const done = new Set<object>();
  const isUsed = ({ entry, name }: (typeof places)[number]): boolean => {
    const path = locate(folders ? fromHome(name, folders.working) : name, folders);
    if (done.has(entry) || path === undefined || !isThere(path, entry.up !== undefined)) return false;
    // An upward search often ends at the file that the next entry names.
    const identity = `${paths().resolve(path)}\0${entry.key}`;
    if (!seen.has(identity) && !use({ path, shown: clip(name, 200) || '""', key: entry.key })) return false;
    seen.add(identity);
    done.add(entry);
    return true;
  };
  for (const entry of entries) {
    // With `nearest`, each `up` entry stands for the nearest file that is left of any of them.
    const own = (entry.up && above) || places.filter((place) => place.entry === entry);
    if (own.some(isUsed) && !merge) return;
  }
}

/** The path that a name stands for, unless it needs a home folder and there is none. */
function locate(name: string, folders: Filling["folders"]): string | undefined {
  if (!isAtHome(name)) return folders && name ? paths().resolve(folders.working, name) : name;
  const home = folders ? folders.home : homeFolder();
  return home ? home + name.slice(1) : undefined;
}

/** A path in the real home folder as `~/...`, unless it lies in the folder `kept`. `appDirs` gives such paths. */
function fromHome(path: string, kept?: string): string {
  const restIn = (folder: string | undefined): string | undefined => below(folder && paths().resolve(folder), path);
  const rest = restIn(homeFolder());
  return rest && !restIn(kept) ? `~${rest}` : path;
}

/** The name in the working folder and in each above it, as far as a repository's root or the home folder. */
function upward(name: string): string[] {
  const { join, dirname } = paths();
  const home = realFolder(homeFolder(), true);
  const found: string[] = [];
  for (let folder = realFolder("."); folder; folder = dirname(folder)) {
    found.push(join(folder, name));
    const isHome = home !== undefined && realFolder(folder, true) === home;
    if (isHome || folder === dirname(folder) || fs().existsSync(join(folder, ".git"))) break;
  }
  return found;
}

/**
 * A folder without links. With `exact` it is also spelt as on the disk, where `c:\users` and `C:\Users` are one.
 * That is only for comparing, since it also replaces a mapped drive by what it stands for.
 */
function realFolder(path: string | undefined, exact = false): string | undefined {
  try {
    return path && (exact ? fs().realpathSync.native(path) : fs().realpathSync(path));
  } catch {
    // Some drives, such as a RAM disk, cannot tell.
    return exact ? realFolder(path) : undefined;
  }
}

/** Anyone can put a file in a shared folder such as `/tmp`, so an upward search takes only the user's own and root's. */
function isThere(path: string, ownOnly: boolean): boolean {
  try {
    const file = fs().statSync(path);
    const isOwn = ({ uid }: { uid: number }): boolean => !uid || uid === (process.getuid?.() ?? uid);
    return !file.isDirectory() && (!ownOnly || (isOwn(file) && isOwn(fs().lstatSync(path))));
  } catch (error) {
    // Reading the file reports any other failure.
    return !["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes(codeOf(error));
  }
}

/** A path without the name of the user's folder, so that a manual does not hold its author's. */
function forAnyone(path: string): string {
  for (const variable of onWindows() ? ["APPDATA", "LOCALAPPDATA", "USERPROFILE", "HOME"] : ["HOME"]) {
    const rest = below(readEnv(variable, undefined), path);
    if (rest) return (variable.endsWith("APPDATA") ? `%${variable}%` : "~") + rest;
  }
  return path;
}

/** The sentence for help. */
export function searchNote(search: readonly SearchEntry[], sentence: (places: string[]) => string): string {
  const entries = search.map(spelledOut).map((entry) => ({ ...entry, path: entry.path && forAnyone(entry.path) }));
  const placeOf = ({ path, up = "", key }: (typeof entries)[number]): string => {
    const file = path ?? notes.upward(up);
    return key ? notes.keyIn(key, file) : file;
  };
  return entries.length > 0 ? keep(() => sentence(entries.map(placeOf))) : "";
}
