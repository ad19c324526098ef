import type { CliPlugin, FilesConfig } from "../../index.js";
import { sourcePlugin } from "../../inside.js";
import { fileOption } from "../paths/option.js";
import { envHelp, envNote } from "../read/notes.js";
import { eachFile, searchNote, spelledOut } from "../read/search.js";
import { useEnvFile } from "./read.js";

/** The settings of `envFile`. */
export interface EnvFileSettings {
  /** The long name of an option that names the file: `"dotenv"` adds `--dotenv PATH`. It can be repeated, and the later wins. */
  readonly option?: string | undefined;
  /** The files to read when none is named. All that exist are read, and for each variable the earliest wins. */
  readonly search?: readonly (string | { readonly up: string })[] | undefined;
  /** Replaces `$NAME`, `${NAME}` and `${NAME:-text}`, from the real variables and then from earlier lines. */
  readonly expand?: boolean | undefined;
}

/**
 * A plugin that takes variables from `.env` files. They rank below the real ones and above config, and `process.env`
 * is not changed.
 *
 * @example envFile({ search: [".env.local", ".env"] })
 */
export function envFile({ option: long, search = [], expand = false }: EnvFileSettings): CliPlugin {
  const options = fileOption(long, "many", envHelp);
  const files: FilesConfig = { kind: "env", search: search.map(spelledOut), ...(expand && { expand }) };
  const note = searchNote(search, envNote);
  return sourcePlugin({ options, note, files }, "env", (filling) =>
    eachFile(filling, { search, merge: true }, (file) => useEnvFile(filling, file, expand)),
  );
}
