// Reads one config file.
import { Result } from "../../index.js";
import type { Filling } from "../../inside.js";
import { codeOf, fs, paths } from "../read/builtins.js";
import { decode, type Fault } from "../read/decode.js";
import { faultIn, readText, spend } from "../read/file.js";
import { atKey, notATable, standardInput, systemFailure, tooMuch, unreadable } from "../read/phrases.js";
import { type Found, type SearchEntry, spelledOut } from "../read/search.js";
import { parseConfig, parsePiped } from "./formats.js";
import { applyConfig } from "./keys.js";
import { isTable, spellingsIn } from "./numbers.js";

interface Reading {
  readonly search: readonly SearchEntry[];
  readonly relativeTo: "file" | undefined;
  /** By extension, in lower case. */
  readonly parsers: Map<string, (text: string) => unknown>;
}

/** Gives `false` for a file that lacks the wanted key. */
export function useConfigFile(
  filling: Filling,
  { path, shown: name, key, index, named }: Found,
  { search, relativeTo, parsers }: Reading,
): boolean {
  const { extname, basename, dirname } = paths();
  const stdin = named && path === "-";
  const shown = stdin ? standardInput() : name;
  const refuse = (fault: Fault, place = shown): true => {
    filling.refuse(faultIn(place, fault), index);
    return true;
  };
  const file = stdin ? readStdin(filling.parse) : readText(filling.parse, path);
  if (!file.ok) return refuse(file.error);
  const { text, piped } = file.value;
  const extension = extname(path).toLowerCase();
  // `--config other/package.json` means the key that the search takes from a file of that name.
  const alike = search.map(spelledOut).find((entry) => basename(entry.up ?? entry.path) === basename(path));
  const wanted = named ? alike?.key : key;
  const read = (part?: string): ReturnType<typeof parseConfig> =>
    piped && !extension ? parsePiped(text, parsers) : parseConfig(text, extension, parsers, part);
  const config = read(wanted);
  // What is wrong with a file that never mentions the key is another tool's concern.
  if (!config.ok) return (named || !key || text.includes(key.split(".").at(-1) ?? "")) && refuse(config.error);

  const { table, format } = config.value;
  let keys = wanted === undefined ? [] : Object.hasOwn(table, wanted) ? [wanted] : wanted.split(".");
  let part = keys.reduce<unknown>((at, key) => (isTable(at) && Object.hasOwn(at, key) ? at[key] : undefined), table);
  if (part === undefined && named) {
    const whole = read();
    if (!whole.ok) return refuse(whole.error);
    [part, keys] = [table, []];
  }
  if (part === undefined || part === null) return false;
  if (!isTable(part)) return refuse({ reason: notATable() }, atKey(shown, keys.join(".")));
  const folder = relativeTo && !piped && dirname(path) !== "." ? dirname(path) : undefined;
  applyConfig(filling, { name: shown, folder, spellings: spellingsIn(text, format) }, part, keys);
  return true;
}

/** By its descriptor: Windows has no `/dev/stdin`, and Linux cannot open it if it is a socket. */
function readStdin(parse: object): Result<{ text: string; piped: true }, Fault> {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  for (let size = -1; size !== 0; ) {
    try {
      size = fs().readSync(0, buffer);
      if (!spend(parse, size)) return Result.err({ reason: tooMuch() });
      chunks.push(Buffer.from(buffer.subarray(0, size)));
    } catch (error) {
      const code = codeOf(error);
      // This is how Windows ends a pipe.
      if (code === "EOF") break;
      if (code !== "EAGAIN") return Result.err({ reason: unreadable(systemFailure(code)) });
      // Touching `process.stdin` makes reads return at once, so wait a little for the writer.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  const text = decode(Buffer.concat(chunks));
  return text.ok ? Result.ok({ text: text.value, piped: true }) : text;
}
