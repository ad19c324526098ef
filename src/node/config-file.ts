import type { CliPlugin, Result } from "../index.js";
import { err, ok, pluginOption, type Scan, toCliPlugin } from "../inside.js";
import { codeOf, fs, paths } from "./builtins.js";
import { parseConfig, parsePiped } from "./config-formats.js";
import { applyConfig } from "./config-keys.js";
import { isTable, spellingsIn } from "./config-numbers.js";
import { eachFile, type Found, type SearchEntry, searchNote, spelledOut } from "./config-search.js";
import { decode, type Fault } from "./decode.js";
import { path as pathParser } from "./paths.js";
import { atKey, NOT_A_TABLE, systemFailure, TOO_MUCH, unreadable } from "./phrases.js";
import { failSource, readText, spend } from "./read.js";

/** The settings of `configFile`. */
export interface ConfigFileSettings<Entry extends SearchEntry = string> {
  /** The long name of an option that names the file: `"config"` adds `--config PATH`. `-` is standard input. */
  readonly option?: string | undefined;
  /** The files to try when none is named. The first that exists is used. */
  readonly search?: readonly Entry[] | undefined;
  /** Reads every entry of `search` that is found. For each field the earliest wins. */
  readonly merge?: boolean | undefined;
  /** `"file"` starts a relative path at the folder of the file that gives it, not at the working folder. */
  readonly relativeTo?: "file" | undefined;
  /** A parser for each further extension, such as `{ ".toml": parse }`. JSON is built in. */
  readonly formats?: { readonly [extension: `.${string}`]: (text: string) => unknown } | undefined;
}

/**
 * A plugin that takes from a file the values that neither the line nor the environment gives.
 *
 * @example configFile({ option: "config", search: [{ up: "app.json" }, "~/.app.json"], merge: true })
 */
export function configFile(settings: ConfigFileSettings<SearchEntry>): CliPlugin {
  const { option: long, search = [], merge, relativeTo, formats = {} } = settings;
  const help = "Read settings from a file.";
  const option =
    long === undefined
      ? undefined
      : pluginOption("optional", pathParser({ kind: "file" }), { long, type: "path", help });
  const parsers = new Map(Object.entries(formats).map(([extension, parse]) => [extension.toLowerCase(), parse]));

  const use = (scan: Scan, { path, shown: name, key, index, named }: Found): boolean => {
    const { extname, basename, dirname } = paths();
    const stdin = named && path === "-";
    const shown = stdin ? "Standard input" : name;
    const refuse = (fault: Fault, place = shown): true => {
      failSource(scan, place, fault, index);
      return true;
    };
    const file = stdin ? readStdin(scan) : readText(scan, path);
    if (!file.ok) return refuse(file.error);
    const { text, piped } = file.value;
    const extension = extname(path).toLowerCase();
    const config = piped && !extension ? parsePiped(text, parsers) : parseConfig(text, extension, parsers);
    if (!config.ok) return refuse(config.error);

    const { table, format } = config.value;
    // `--config other/package.json` means the key that the search takes from a file of that name.
    const alike = search.map(spelledOut).find((entry) => basename(entry.up ?? entry.path) === basename(path));
    const wanted = named ? alike?.key : key;
    let keys = wanted === undefined ? [] : Object.hasOwn(table, wanted) ? [wanted] : wanted.split(".");
    let part = keys.reduce<unknown>((at, key) => (isTable(at) && Object.hasOwn(at, key) ? at[key] : undefined), table);
    if (part === undefined && named) [part, keys] = [table, []];
    if (part === undefined || part === null) return false;
    if (!isTable(part)) return refuse({ reason: NOT_A_TABLE }, atKey(shown, keys.join(".")));
    const folder = relativeTo && !piped && dirname(path) !== "." ? dirname(path) : undefined;
    applyConfig(scan, { name: shown, folder, spellings: spellingsIn(text, format) }, part, keys);
    return true;
  };

  return toCliPlugin({
    options: option && [option],
    note: searchNote("Settings", search, merge),
    files: {
      kind: "config",
      search: search.map(spelledOut),
      formats: [...parsers.keys()],
      ...(merge && { merge }),
      ...(relativeTo && { relativeTo }),
    },
    supply: (scan) => eachFile(scan, { option, search, merge }, (file) => use(scan, file)),
  });
}

/** By its descriptor: Windows has no `/dev/stdin`, and Linux cannot open it if it is a socket. */
function readStdin(scan: Scan): Result<{ text: string; piped: true }, Fault> {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  for (let size = -1; size !== 0; ) {
    try {
      size = fs().readSync(0, buffer);
      if (!spend(scan, size)) return err({ reason: TOO_MUCH });
      chunks.push(Buffer.from(buffer.subarray(0, size)));
    } catch (error) {
      const code = codeOf(error);
      // This is how Windows ends a pipe.
      if (code === "EOF") break;
      if (code !== "EAGAIN") return err({ reason: unreadable(systemFailure(code)) });
      // Touching `process.stdin` makes reads return at once, so wait a little for the writer.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  const text = decode(Buffer.concat(chunks));
  return text.ok ? ok({ text: text.value, piped: true }) : text;
}
