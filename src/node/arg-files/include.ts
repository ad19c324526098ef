// Reads the files that words name, and hands on the words in them.
import { Arg, Result } from "../../index.js";
import { clip, type Passage, sentences } from "../../inside.js";
import { expandHome, homeFolder, isAtHome, paths } from "../read/builtins.js";
import type { Fault } from "../read/decode.js";
import { asText, faultIn, readText, refund, spend, type TextFile } from "../read/file.js";
import { atHint, cycle, noHome, tooDeep, tooMuch, unreadable } from "../read/phrases.js";
import { startAt } from "../read/windows.js";
import { continued, hashAsValue } from "./phrases.js";
import { asGcc, asLines, asWords, type Syntax } from "./syntax.js";

const MAX_DEPTH = 16;

interface WordFile extends TextFile {
  readonly path: string;
}

/** The line itself, or one naming of a file, with the files that are open. */
export interface Use {
  readonly index: number;
  readonly file?: string;
  readonly chain?: readonly WordFile[];
}

// A file that is named again is not read again, so that the limit is reached quickly however small the files are.
// Nor is it when the line is read again for a lazy command, since it may be a pipe.
const caches = new WeakMap<object, Map<string, WordFile>>();

const originOf = ({ file }: Use, line: number): string | undefined => file && `${file}:${line}`;

export interface Includer {
  /** `marked` says that the name followed an `@`. */
  include(name: Arg, outer: Use, line: number, marked?: boolean): void;
  /** Tells of the next word, or of the line's end. */
  precede(text?: string): void;
}

export function includer(
  passage: Passage,
  syntax: "words" | "lines" | "gcc",
  push: (word: Arg, use: Use, line: number) => void,
): Includer {
  const { parse } = passage;
  const split: Syntax = (text, reader) => ({ words: asWords, lines: asLines, gcc: asGcc })[syntax](text, reader);
  const cache = caches.get(parse) ?? new Map<string, WordFile>();
  caches.set(parse, cache);
  refund(parse);
  let stopped = false;
  /** What was passed over where a value is due. */
  let skipped: { readonly text: string; readonly use: Use; readonly line: number } | undefined;

  const skip = (text: string, use: Use, line: number): void => {
    if (passage.paused() || stopped) return;
    const due = passage.due();
    const looksLikeValue = passage.open() && /^#([\da-f]{3,8}|\d+)(\s*$|\s+[-#])/i.test(text);
    if (due || looksLikeValue) passage.warn(`${originOf(use, line)}: ${text === "\\" ? continued() : hashAsValue()}`);
    if (due && skipped?.text !== "\\") skipped = { text, use, line };
  };

  // If no value follows, a backslash was the value, and a comment is why there is none.
  const precede = (text?: string): void => {
    const last = skipped;
    skipped = undefined;
    if (!last || (text !== undefined && passage.mayBeValue(text))) return;
    if (last.text === "\\") push(last.text, last.use, last.line);
    else passage.refuseValue({ reason: hashAsValue(), origin: `${originOf(last.use, last.line)}` });
  };

  const include = (name: Arg, outer: Use, line: number, marked = false): void => {
    if (stopped) return;
    const shown = Arg.display(name);
    if (isAtHome(shown) && !homeFolder()) {
      stop(shown, outer, line, { reason: unreadable(noHome()) });
      return;
    }
    const { index, chain = [] } = outer;
    const path = locate(shown, chain.at(-1));
    const text = asText(name);
    const file = text.ok ? open(path, chain) : Result.err({ reason: unreadable(text.error) });
    if (file.ok) {
      const use = { index, file: file.value.path, chain: [...chain, file.value] };
      split(file.value.text, {
        word: (word, line) => push(word, use, line),
        skipped: (text, line) => skip(text, use, line),
        doubt: (sentence, line) => passage.warn(`${originOf(use, line)}: ${sentence}`),
      });
    } else if (marked && "absent" in file.error && file.error.absent) {
      stop(path, outer, line, { reason: sentences(file.error.reason, atHint()) });
    } else stop(path, outer, line, file.error);
  };

  const stop = (path: string, use: Use, line: number, fault: Fault): void => {
    stopped = true;
    const [origin, shown] = [originOf(use, line), clip(path, 200) || '""'];
    passage.refuseWords(faultIn(origin ? `${origin}: ${shown}` : shown, fault), use);
  };

  const open = (path: string, chain: readonly WordFile[]): Result<WordFile, Fault> => {
    const cached = cache.get(path);
    if (cached && !spend(parse, cached.size)) return Result.err({ reason: tooMuch() });
    const file = cached ? Result.ok(cached) : load(parse, path, split);
    if (!file.ok) return file;
    cache.set(path, file.value);
    const again = chain.findIndex(({ identity }) => identity === file.value.identity);
    if (again >= 0) return Result.err({ reason: cycle([...chain.slice(again), file.value].map((each) => each.path)) });
    return chain.length < MAX_DEPTH ? file : Result.err({ reason: tooDeep() });
  };

  return { include, precede };
}

/** A name inside a file is relative to that file, and inside a pipe to the working folder. */
function locate(name: string, parent: WordFile | undefined): string {
  const path = expandHome(name);
  if (!parent || parent.piped || !path) return path;
  const folder = paths().dirname(parent.path);
  return folder === "." ? path : startAt(folder, path);
}

/** Checks a file's syntax, so that the scanner gets no word from one that is malformed. */
function load(parse: object, path: string, split: Syntax): Result<WordFile, Fault> {
  const file = readText(parse, path);
  if (!file.ok) return file;
  const fault = split(file.value.text, { word() {}, skipped() {}, doubt() {} });
  return fault ? Result.err(fault) : Result.ok({ ...file.value, path });
}
