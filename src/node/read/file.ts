import { type Arg, Result } from "../../index.js";
import { fromText } from "../../inside.js";
import { codeOf, fs } from "./builtins.js";
import { decode, type Fault } from "./decode.js";
import { emptyPath, nulInPath, tooMuch, unreadable } from "./phrases.js";
import { deviceOf, failureAt } from "./windows.js";

const LIMIT = 16 * 1024 * 1024;

/** The bytes that each parse has read, across all plugins. */
const spent = new WeakMap<object, number>();

/** What each parse has read from pipes, for those that repeat it. */
const pipes = new WeakMap<object, Map<string, TextFile>>();

export interface TextFile {
  readonly text: string;
  readonly size: number;
  /** The same for every path to one file. */
  readonly identity: string;
  /** Whether it is a pipe, a device or a descriptor, and so lies in no folder of the user's. */
  readonly piped?: boolean;
}

/** A word as the text of a path, or the reason why it is none. */
export const asText = (word: Arg): Result<string, string> => fromText(Result.ok<string>)(word);

/** Starts the count of a parse anew, when its line is read again. */
export function refund(parse: object): void {
  spent.delete(parse);
}

/** Counts bytes against a parse's limit, and says whether they fit. */
export function spend(parse: object, size: number): boolean {
  const total = (spent.get(parse) ?? 0) + size;
  spent.set(parse, total);
  return total <= LIMIT;
}

/** Reads a file, a pipe or a device as text, and stops at the limit. `absent` is set if there is no such file. */
export function readText(parse: object, path: string): Result<TextFile, Fault & { readonly absent?: boolean }> {
  if (path === "" || path.includes("\0")) return Result.err({ reason: unreadable(path ? nulInPath() : emptyPath()) });
  const first: object = Object(parse).repeats ?? parse;
  const kept = pipes.get(first)?.get(path);
  if (kept) return spend(parse, kept.size) ? Result.ok(kept) : Result.err({ reason: tooMuch() });
  let descriptor: number | undefined;
  try {
    descriptor = fs().openSync(deviceOf(path) ?? path, "r");
    const stats = fs().fstatSync(descriptor, { bigint: true });
    const identity = stats.ino ? `${stats.dev}:${stats.ino}` : path;
    const piped = !stats.isFile() || /^\/(dev\/stdin$|(dev|proc\/\w+)\/fd\/)/.test(path);
    const bytes = readAll(parse, descriptor);
    if (!bytes) return Result.err({ reason: tooMuch() });
    const text = decode(bytes);
    if (!text.ok) return text;
    const file = { text: text.value, size: bytes.length, identity, piped };
    if (piped) pipes.set(first, (pipes.get(first) ?? new Map<string, TextFile>()).set(path, file));
    return Result.ok(file);
  } catch (error) {
    const code = codeOf(error);
    return Result.err({ reason: unreadable(failureAt(path, code)), absent: code === "ENOENT" || code === "ENOTDIR" });
  } finally {
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }
}

function readAll(parse: object, descriptor: number): Buffer | undefined {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  for (let size = fs().readSync(descriptor, buffer); size > 0; size = fs().readSync(descriptor, buffer)) {
    if (!spend(parse, size)) return undefined;
    chunks.push(Buffer.from(buffer.subarray(0, size)));
  }
  return Buffer.concat(chunks);
}

/** A fault with its place, as a seam takes it. */
export function faultIn(name: string, { reason, line }: Fault): { reason: string; origin: string } {
  return { reason, origin: line === undefined ? name : `${name}:${line}` };
}
