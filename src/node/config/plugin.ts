import type { CliPlugin, FilesConfig } from "../../index.js";
import { sourcePlugin } from "../../inside.js";
import { fileOption } from "../paths/option.js";
import { configHelp, configNote } from "../read/notes.js";
import { eachFile, type SearchEntry, searchNote, spelledOut } from "../read/search.js";
import { useConfigFile } from "./read.js";

/** The settings of `configFile`. */
export interface ConfigFileSettings<Entry extends SearchEntry = string> {
  /** The long name of an option that names the file: `"config"` adds `--config PATH`. `-` is standard input. */
  readonly option?: string | undefined;
  /** The files to try when none is named. The first that exists is used. */
  readonly search?: readonly Entry[] | undefined;
  /** Reads every entry of `search` that is found. For each field the earliest wins. The option can then be repeated. */
  readonly merge?: boolean | undefined;
  /** Among the `up` entries, ranks a nearer file before a farther one. */
  readonly nearest?: boolean | undefined;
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
  const { option: long, search = [], merge, nearest, relativeTo, formats = {} } = settings;
  const options = fileOption(long, merge ? "many" : "optional", configHelp);
  const parsers = new Map(Object.entries(formats).map(([extension, parse]) => [extension.toLowerCase(), parse]));

  const files: FilesConfig = {
    kind: "config",
    search: search.map(spelledOut),
    formats: [...parsers.keys()],
    ...(merge && { merge }),
    ...(nearest && { nearest }),
    ...(relativeTo && { relativeTo }),
  };
  const note = searchNote(search, (places) => configNote(places, merge));
  return sourcePlugin({ options, note, files }, "config", (filling) =>
    eachFile(filling, { search, merge, nearest }, (file) =>
      useConfigFile(filling, file, { search, relativeTo, parsers }),
    ),
  );
}
