import type { CliPlugin, Result } from "../index.js";
import {
  clip,
  display,
  err,
  hideExcerpts,
  NOT_TEXT,
  ok,
  pluginOption,
  type Scan,
  slotOf,
  toCliPlugin,
  toStr,
} from "../inside.js";
import { expandHome, paths } from "./builtins.js";
import { applyConfig } from "./config-keys.js";
import { isTable, spellingsIn } from "./config-values.js";
import type { Fault } from "./decode.js";
import { parseJson } from "./json.js";
import { path as pathParser } from "./paths.js";
import { LOST_PRECISION, NOT_A_TABLE, noFormat, syntax, unreadable } from "./phrases.js";
import { failSource, readText } from "./read.js";

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /** The long name of an option that names the file: `"config"` adds `--config PATH`. */
  readonly option?: string | undefined;
  /** The files to try when none is named. The first that exists is used. */
  readonly search?: readonly string[] | undefined;
  /** A parser for each further extension, such as `{ ".toml": parse }`. JSON is built in. */
  readonly formats?: { readonly [extension: `.${string}`]: (text: string) => unknown } | undefined;
}

/**
 * A plugin that takes from a file the values that neither the line nor the environment gives.
 *
 * @example configFile({ option: "config", search: ["app.json", "~/.app.json"] })
 */
export function configFile({ option: long, search = [], formats = {} }: ConfigFileSettings): CliPlugin {
  const help = "Read settings from a file.";
  const option =
    long === undefined
      ? undefined
      : pluginOption("optional", pathParser({ kind: "file" }), { long, type: "path", help });
  const parsers = new Map(Object.entries(formats).map(([extension, parse]) => [extension.toLowerCase(), parse]));

  /** Gives `false` if there is no such file, and it was not named. */
  const use = (scan: Scan, name: string, index?: number): boolean => {
    const file = readText(scan, expandHome(name));
    if (!file.ok && file.error.absent && index === undefined) return false;
    const shown = clip(name, 200) || '""';
    const data = file.ok ? parseConfig(file.value.text, paths().extname(name).toLowerCase(), parsers) : file;
    if (!data.ok) failSource(scan, shown, data.error, index);
    else if (file.ok && isTable(data.value)) applyConfig(scan, shown, data.value, spellingsIn(file.value.text));
    // A file with nothing in it sets nothing.
    else if (data.value !== undefined && data.value !== null) failSource(scan, shown, { reason: NOT_A_TABLE }, index);
    return true;
  };

  return toCliPlugin({
    options: option && [option],
    supply(scan) {
      const slot = slotOf(scan, option);
      const [word] = slot?.words ?? [];
      if (!slot?.uses) search.some((name) => use(scan, name));
      // The option has no value, which has been reported.
      else if (word === undefined) scan.found.incomplete = true;
      else if (toStr(word).ok) use(scan, display(word), slot.places[0]);
      else failSource(scan, display(word), { reason: unreadable(NOT_TEXT) }, slot.places[0]);
    },
  });
}

function parseConfig(
  text: string,
  extension: string,
  parsers: Map<string, (text: string) => unknown>,
): Result<unknown, Fault> {
  const parse = parsers.get(extension);
  if (!parse) {
    if (extension === ".json" || extension === "") return parseJson(text);
    return err({ reason: noFormat(extension, [...new Set([".json", ...parsers.keys()])]) });
  }
  try {
    return ok(parse(text));
  } catch (thrown) {
    // smol-toml and yaml each have their own place for the line. After its first line a message quotes the file.
    const { message = thrown, line, linePos } = Object(thrown);
    const [detail = ""] = String(message).split("\n");
    const reason = /lossless/.test(detail) ? LOST_PRECISION : syntax(hideExcerpts(clip(detail, 200), text));
    return err({ reason, line: [line, linePos?.[0]?.line].find(Number.isInteger) });
  }
}
