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
import { HASH, NO_SYNTAX, TOO_MANY_WORDS } from "./arg-phrases.js";
import { asGcc, asLines, asWords, type Syntax } from "./arg-syntax.js";
import { expandHome, homeFolder, isAtHome, NO_HOME, paths } from "./builtins.js";
import type { Fault } from "./decode.js";
import { path as pathParser } from "./paths.js";
import { AT_HINT, cycle, TOO_DEEP, TOO_MUCH, unreadable } from "./phrases.js";
import { failSource, readText, spend, type TextFile } from "./read.js";

const MAX_DEPTH = 16;
const MAX_WORDS = 2_000_000;

/** The settings of `argFiles`. */
export interface ArgFilesSettings {
  /** The long name of an option that does what `@path` does. */
  readonly option?: string | undefined;
  /** `"words"` (the default) has quotes and comments, `"lines"` one word a line, and `"gcc"` backslash escapes. */
  readonly syntax?: "words" | "lines" | "gcc" | undefined;
}

/**
 * A plugin that replaces `@path` with the words of that file. `@@x` is the word `@x`.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [argFiles()] })
 */
export function argFiles({ option: long, syntax = "words" }: ArgFilesSettings = {}): CliPlugin {
  if (!["words", "lines", "gcc"].includes(syntax)) throw new TypeError(NO_SYNTAX);
  const split: Syntax = (text, give) => ({ words: asWords, lines: asLines, gcc: asGcc })[syntax](text, give);
  const help = "Read more words from a file.";
  const option =
    long === undefined ? undefined : pluginOption("many", pathParser({ kind: "file" }), { long, type: "path", help });
  return toCliPlugin({
    options: option && [option],
    note: "A word @PATH is replaced by the words in that file.",
    files: { kind: "args", syntax },
    read: (scan, args) => expandLine(scan, args, slotOf(scan, option), split),
  });
}

interface WordFile extends TextFile {
  readonly path: string;
  readonly count: number;
}

/** A line of a file. There may be millions, so its name is only put together when it is asked for. */
class Line implements Place {
  readonly #use: { readonly index: number; readonly path: string };
  readonly number: number;

  constructor(use: { readonly index: number; readonly path: string }, number: number) {
    this.#use = use;
    this.number = number;
  }

  get index(): number {
    return this.#use.index;
  }

  get origin(): string {
    return `${this.#use.path}:${this.number}`;
  }
}

/** Feeds the line to the scanner, whose state says which words name files. */
function expandLine(scan: Scan, args: readonly Arg[], named: Slot | undefined, split: Syntax): void {
  const places: Place[] = [];
  const positions: number[] = [];
  scan.input.expansion = { places, positions };
  // A file that is named again is not read again, so that the limit is reached quickly however small the files are.
  // Nor is it when the line is scanned again for a lazy command, since it may be a pipe.
  scan.input.kept ??= new Map();
  const cache = promised<Map<string, WordFile>>(scan.input.kept);
  let stopped = false;
  let room = MAX_WORDS;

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
    if (isAtHome(display(name)) && !homeFolder()) {
      stop(display(name), place, { reason: unreadable(NO_HOME) });
      return;
    }
    const path = locate(display(name), chain.at(-1));
    const file = toStr(name).ok ? open(path, chain) : err({ reason: unreadable(NOT_TEXT) });
    if (file.ok) {
      const deeper = [...chain, file.value];
      const use = { index: place.index, path };
      let inside = new Line(use, 0);
      const fault = split(file.value.text, (word, line, comment) => {
        if (comment) return !stopped && mayBeValue(scan, word) ? HASH : undefined;
        if (inside.number !== line) inside = new Line(use, line);
        feed(word, inside, deeper);
        return undefined;
      });
      if (fault) {
        // The option is not also reported as lacking its value.
        if (scan.position.awaiting) scan.position.awaiting.slot.failed = true;
        scan.position.awaiting = undefined;
        scan.position.owed.length = 0;
        stop(path, place, fault);
      }
    } else if (marked && "absent" in file.error && file.error.absent) {
      stop(path, place, { reason: `${file.error.reason} ${AT_HINT}` });
    } else stop(path, place, file.error);
  };

  // The failure takes the place of the file's words, and what follows cannot be judged without them.
  const stop = (path: string, place: Place, fault: Fault): void => {
    stopped = true;
    places.push({ index: place.index });
    scan.position.lostAt = ++scan.position.at;
    const shown = clip(path, 200) || '""';
    failSource(scan, place.origin ? `${place.origin}: ${shown}` : shown, fault, scan.position.at);
  };

  const open = (path: string, chain: readonly WordFile[]): Result<WordFile, Fault> => {
    const cached = cache.get(path);
    if (cached && !spend(scan, cached.size)) return err({ reason: TOO_MUCH });
    const file = cached ? ok(cached) : load(scan, path, split, room);
    if (!file.ok) return file;
    cache.set(path, file.value);
    room -= file.value.count;
    if (room < 0) return err({ reason: TOO_MANY_WORDS });
    const again = chain.findIndex(({ identity }) => identity === file.value.identity);
    if (again >= 0) return err({ reason: cycle([...chain.slice(again), file.value].map((each) => each.path)) });
    return chain.length < MAX_DEPTH ? file : err({ reason: TOO_DEEP });
  };

  for (const [index, word] of args.entries()) feed(word, { index }, []);
}

/** Whether a comment stands where an option needs a value, or is a colour or a number where it could take one. */
function mayBeValue({ position: { awaiting, open, unbuilt } }: Scan, comment: string): boolean {
  return !unbuilt && Boolean(awaiting || (open && /^#([\da-f]{3,8}|\d+)(\s*$|\s+[-#])/i.test(comment)));
}

/** A name inside a file is relative to that file, and inside a pipe to the working folder. */
function locate(name: string, parent: WordFile | undefined): string {
  const path = expandHome(name);
  if (!parent || parent.piped || !path || paths().isAbsolute(path)) return path;
  const folder = paths().dirname(parent.path);
  // Joining would resolve `..` by the text alone, which is wrong below a linked folder.
  return folder === "." ? path : folder + paths().sep + path;
}

/** Checks and counts a file's words, so that the scanner gets none from a file that is malformed or too long. */
function load(scan: Scan, path: string, split: Syntax, room: number): Result<WordFile, Fault> {
  const file = readText(scan, path);
  if (!file.ok) return file;
  let count = 0;
  const fault = split(file.value.text, (_word, _line, comment) =>
    !comment && ++count > room ? TOO_MANY_WORDS : undefined,
  );
  return fault ? err(fault) : ok({ ...file.value, path, count });
}
