import type { Arg, CliPlugin, Result } from "../index.js";
import {
  clip,
  display,
  err,
  NOT_TEXT,
  ok,
  type Place,
  pluginOption,
  promised,
  type Scan,
  type Slot,
  scanWord,
  slotOf,
  tail,
  toCliPlugin,
  toStr,
} from "../inside.js";
import { expandHome, paths } from "./builtins.js";
import type { Fault } from "./decode.js";
import { path as pathParser } from "./paths.js";
import { AT_HINT, cycle, TOO_DEEP, TOO_MUCH, unreadable } from "./phrases.js";
import { failSource, readText, spend, type TextFile } from "./read.js";
import { wordsOf } from "./words.js";

const MAX_DEPTH = 16;

/** The settings of `argFiles`. */
export interface ArgFilesSettings {
  /** The long name of an option that does what `@path` does. */
  readonly option?: string | undefined;
}

/**
 * A plugin that replaces `@path` with the words of that file. `@@x` is the word `@x`.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [argFiles()] })
 */
export function argFiles({ option: long }: ArgFilesSettings = {}): CliPlugin {
  const help = "Read more words from a file.";
  const option =
    long === undefined ? undefined : pluginOption("many", pathParser({ kind: "file" }), { long, type: "path", help });
  return toCliPlugin({
    options: option && [option],
    note: "A word @PATH is replaced by the words in that file.",
    read: (scan, args) => expandLine(scan, args, slotOf(scan, option)),
  });
}

interface WordFile extends Omit<TextFile, "text"> {
  readonly path: string;
  readonly lines: readonly { readonly origin: string; readonly words: readonly string[] }[];
}

/** Feeds the line to the scanner, whose state says which words name files. */
function expandLine(scan: Scan, args: readonly Arg[], named: Slot | undefined): void {
  const places: Place[] = [];
  const positions: number[] = [];
  scan.input.expansion = { places, positions };
  // A file that is named again is not read again, so that the limit is reached quickly however small the files are.
  // Nor is it when the line is scanned again for a lazy command, since it may be a pipe.
  scan.input.kept ??= new Map();
  const cache = promised<Map<string, WordFile>>(scan.input.kept);
  let stopped = false;

  const feed = (word: Arg, place: Place, chain: readonly WordFile[]): void => {
    if (scan.position.unbuilt) return;
    const text = typeof word === "string" ? word : display(word);
    const marked = text[0] === "@" && text.length > 1 && !scan.position.awaiting && !scan.position.optionsEnded;
    if (marked && text[1] !== "@") {
      include(tail(word, text, 1), place, chain, true);
      return;
    }
    const before = named?.words.length ?? 0;
    if (chain.length === 0) positions[place.index] = places.length;
    places.push(place);
    scanWord(scan, marked ? tail(word, text, 1) : word);
    const path = named?.words[before];
    if (path !== undefined) include(path, place, chain);
  };

  const include = (name: Arg, place: Place, chain: readonly WordFile[], marked = false): void => {
    if (stopped) return;
    const path = locate(display(name), chain.at(-1));
    const file = toStr(name).ok ? open(path, chain) : err({ reason: unreadable(NOT_TEXT) });
    if (file.ok) {
      const deeper = [...chain, file.value];
      for (const { origin, words } of file.value.lines) {
        const inside = { index: place.index, origin };
        for (const word of words) feed(word, inside, deeper);
      }
      return;
    }
    // The failure takes the place of the file's words, and what follows cannot be judged without them.
    stopped = true;
    places.push({ index: place.index });
    scan.position.lostAt = ++scan.position.at;
    const shown = clip(path, 200) || '""';
    const fault =
      marked && "absent" in file.error && file.error.absent
        ? { reason: `${file.error.reason} ${AT_HINT}` }
        : file.error;
    failSource(scan, place.origin ? `${place.origin}: ${shown}` : shown, fault, scan.position.at);
  };

  const open = (path: string, chain: readonly WordFile[]): Result<WordFile, Fault> => {
    const cached = cache.get(path);
    if (cached && !spend(scan, cached.size)) return err({ reason: TOO_MUCH });
    const file = cached ? ok(cached) : load(scan, path);
    if (!file.ok) return file;
    cache.set(path, file.value);
    const again = chain.findIndex(({ identity }) => identity === file.value.identity);
    if (again >= 0) return err({ reason: cycle([...chain.slice(again), file.value].map((each) => each.path)) });
    return chain.length < MAX_DEPTH ? file : err({ reason: TOO_DEEP });
  };

  for (const [index, word] of args.entries()) feed(word, { index }, []);
}

/** A name inside a file is relative to that file. */
function locate(name: string, parent: WordFile | undefined): string {
  const path = expandHome(name);
  if (!parent || !path || paths().isAbsolute(path)) return path;
  const folder = paths().dirname(parent.path);
  // Joining would resolve `..` by the text alone, which is wrong below a linked folder.
  return folder === "." ? path : folder + paths().sep + path;
}

function load(scan: Scan, path: string): Result<WordFile, Fault> {
  const file = readText(scan, path);
  if (!file.ok) return file;
  const lines: WordFile["lines"][number][] = [];
  for (const [index, line] of file.value.text.split("\n").entries()) {
    if (line === "") continue;
    const words = wordsOf(line);
    if (!words.ok) return err({ reason: words.error, line: index + 1 });
    if (words.value.length > 0) lines.push({ origin: `${path}:${index + 1}`, words: words.value });
  }
  return ok({ path, lines, size: file.value.size, identity: file.value.identity });
}
