import type { CliPlugin } from "../../index.js";
import { pluginOption, toCliPlugin } from "../../inside.js";
import { eachFile, searchNote, spelledOut } from "../read/search.js";
import { useEnvFile } from "./read.js";
import { path as pathParser } from "../paths/path.js";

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
  return toCliPlugin({
    options: option && [option],
    note: searchNote("Variables", search, true),
    files: { kind: "env", search: search.map(spelledOut) },
    supplyEnv: (scan) => eachFile(scan, { option, search, merge: true }, (file) => useEnvFile(scan, file)),
  });
}
