import type { CliPlugin, FilesConfig } from "../../index.js";
import { pluginOption, sourcePlugin } from "../../inside.js";
import { path as pathParser } from "../paths/path.js";
import { eachFile, searchNote, spelledOut } from "../read/search.js";
import { useEnvFile } from "./read.js";

/** The settings of `envFile`. */
export interface EnvFileSettings {
  /** The long name of an option that names the file: `"dotenv"` adds `--dotenv PATH`. */
  readonly option?: string | undefined;
  /** The files to read when none is named. All that exist are read, and for each variable the earliest wins. */
  readonly search?: readonly (string | { readonly up: string })[] | undefined;
}

/**
 * A plugin that takes variables from `.env` files. They rank below the real ones and above config, and `process.env`
 * is not changed.
 *
 * @example envFile({ search: [".env.local", ".env"] })
 */
export function envFile({ option: long, search = [] }: EnvFileSettings): CliPlugin {
  const help = "Read variables from a file.";
  const option =
    long === undefined
      ? undefined
      : pluginOption("optional", pathParser({ kind: "file" }), { long, type: "path", help });
  const files: FilesConfig = { kind: "env", search: search.map(spelledOut) };
  const note = searchNote("Variables", search, true);
  return sourcePlugin({ options: option && [option], note, files }, "env", (filling) =>
    eachFile(filling, { search, merge: true }, (file) => useEnvFile(filling, file)),
  );
}
