import type { Arg, CliPlugin, Result } from "../../index.js";
import {
  clip,
  display,
  err,
  mayBeValue,
  NOT_TEXT,
  ok,
  pluginOption,
  promised,
  type Scan,
  type Slot,
  scanWord,
  slotOf,
  tail,
  toCliPlugin,
  toStr,
  warn,
} from "../../inside.js";
import { CONTINUED, HASH, NO_SYNTAX } from "./phrases.js";
import { asGcc, asLines, asWords, type Syntax } from "./syntax.js";
import { expandHome, homeFolder, isAtHome, NO_HOME, paths } from "../read/builtins.js";
import type { Fault } from "../read/decode.js";
import { path as pathParser } from "../paths/path.js";
import { AT_HINT, cycle, TOO_DEEP, TOO_MUCH, unreadable } from "../read/phrases.js";
import { failSource, readText, spend, type TextFile } from "../read/file.js";

const MAX_DEPTH = 16;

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
  const split: Syntax = (text, reader) => ({ words: asWords, lines: asLines, gcc: asGcc })[syntax](text, reader);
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
}

/** The line itself, or one naming of a file: the position in `args` that led to it, and the files that are open. */
interface Use {
  readonly index: number;
  readonly chain: readonly WordFile[];
}

const originOf = ({ chain }: Use, line: number): string | undefined =>
  chain.length > 0 ? `${chain.at(-1)?.path}:${line}` : undefined;

/** Feeds the line to the scanner, whose state says which words name files. */
function expandLine(scan: Scan, args: readonly Arg[], named: Slot | undefined, split: Syntax): void {
  // By position. A file may hold 8 million words, which is too many for an object each.
  const uses: Use[] = [];
  const lines: number[] = [];
  const positions: number[] = [];
  scan.input.expansion = {
    placeOf: (at) => uses[at] && { index: uses[at].index, origin: originOf(uses[at], lines[at] ?? 0) },
    positions,
  };
  // A file that is named again is not read again, so that the limit is reached quickly however small the files are.
  // Nor is it when the line is scanned again for a lazy command, since it may be a pipe.
  scan.input.kept ??= new Map();
  const cache = promised<Map<string, WordFile>>(scan.input.kept);
  let stopped = false;
  /** What was passed over where a value is due. */
  let skipped: { readonly text: string; readonly use: Use; readonly line: number } | undefined;

  const feed = (word: Arg, use: Use, line: number): void => {
    if (scan.position.unbuilt) return;
    const text = typeof word === "string" ? word : display(word);
    if (skipped) settleSkipped(mayBeValue(scan, text));
    const marked = text[0] === "@" && text.length > 1 && !scan.position.awaiting && !scan.position.optionsEnded;
    if (marked && text[1] !== "@") {
      include(tail(word, text, 1), use, line, true);
      return;
    }
    const before = named?.words.length ?? 0;
    if (use.chain.length === 0) positions[use.index] = uses.length;
    uses.push(use);
    lines.push(line);
    scanWord(scan, marked ? tail(word, text, 1) : word);
    const path = named?.words[before];
    if (path !== undefined) include(path, use, line);
  };

  const skip = (text: string, use: Use, line: number): void => {
    const { awaiting, open, unbuilt } = scan.position;
    if (unbuilt || stopped) return;
    const looksLikeValue = open && /^#([\da-f]{3,8}|\d+)(\s*$|\s+[-#])/i.test(text);
    if (awaiting || looksLikeValue) warn(scan, `${originOf(use, line)}: ${text === "\\" ? CONTINUED : HASH}`);
    if (awaiting && skipped?.text !== "\\") skipped = { text, use, line };
  };

  // If no value follows, a backslash was the value, and a comment is why there is none.
  const settleSkipped = (valueFollows: boolean): void => {
    const last = skipped;
    skipped = undefined;
    if (!last || valueFollows) return;
    if (last.text === "\\") feed(last.text, last.use, last.line);
    else {
      if (scan.position.awaiting) scan.position.awaiting.slot.failed = true;
      scan.position.awaiting = undefined;
      scan.position.owed.length = 0;
      failSource(scan, `${originOf(last.use, last.line)}`, { reason: HASH }, scan.position.at);
    }
  };

  const include = (name: Arg, outer: Use, line: number, marked = false): void => {
    if (stopped) return;
    if (isAtHome(display(name)) && !homeFolder()) {
      stop(display(name), outer, line, { reason: unreadable(NO_HOME) });
      return;
    }
    const path = locate(display(name), outer.chain.at(-1));
    const file = toStr(name).ok ? open(path, outer.chain) : err({ reason: unreadable(NOT_TEXT) });
    if (file.ok) {
      const use = { index: outer.index, chain: [...outer.chain, file.value] };
      split(file.value.text, {
        word: (word, line) => feed(word, use, line),
        skipped: (text, line) => skip(text, use, line),
        doubt: (sentence, line) => warn(scan, `${originOf(use, line)}: ${sentence}`),
      });
    } else if (marked && "absent" in file.error && file.error.absent) {
      stop(path, outer, line, { reason: `${file.error.reason} ${AT_HINT}` });
    } else stop(path, outer, line, file.error);
  };

  // The failure takes the place of the file's words, and what follows cannot be judged without them.
  const stop = (path: string, use: Use, line: number, fault: Fault): void => {
    stopped = true;
    uses.push({ index: use.index, chain: [] });
    lines.push(0);
    scan.position.lostAt = ++scan.position.at;
    const [origin, shown] = [originOf(use, line), clip(path, 200) || '""'];
    failSource(scan, origin ? `${origin}: ${shown}` : shown, fault, scan.position.at);
  };

  const open = (path: string, chain: readonly WordFile[]): Result<WordFile, Fault> => {
    const cached = cache.get(path);
    if (cached && !spend(scan, cached.size)) return err({ reason: TOO_MUCH });
    const file = cached ? ok(cached) : load(scan, path, split);
    if (!file.ok) return file;
    cache.set(path, file.value);
    const again = chain.findIndex(({ identity }) => identity === file.value.identity);
    if (again >= 0) return err({ reason: cycle([...chain.slice(again), file.value].map((each) => each.path)) });
    return chain.length < MAX_DEPTH ? file : err({ reason: TOO_DEEP });
  };

  for (const [index, word] of args.entries()) feed(word, { index, chain: [] }, 0);
  settleSkipped(false);
}

/** A name inside a file is relative to that file, and inside a pipe to the working folder. */
function locate(name: string, parent: WordFile | undefined): string {
  const path = expandHome(name);
  if (!parent || parent.piped || !path || paths().isAbsolute(path)) return path;
  const folder = paths().dirname(parent.path);
  // Joining would resolve `..` by the text alone, which is wrong below a linked folder.
  return folder === "." ? path : folder + paths().sep + path;
}

/** Checks a file's syntax, so that the scanner gets no word from one that is malformed. */
function load(scan: Scan, path: string, split: Syntax): Result<WordFile, Fault> {
  const file = readText(scan, path);
  if (!file.ok) return file;
  const fault = split(file.value.text, { word() {}, skipped() {}, doubt() {} });
  return fault ? err(fault) : ok({ ...file.value, path });
}
