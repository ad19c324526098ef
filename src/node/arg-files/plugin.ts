import type { CliPlugin } from "../../index.js";
import { keep, wordsPlugin } from "../../inside.js";
import { fileOption } from "../paths/option.js";
import { helpNote, NO_SYNTAX, optionHelp } from "./phrases.js";
import { expander } from "./stage.js";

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
  const options = fileOption(long, "many", optionHelp);
  const note = keep(helpNote);
  return wordsPlugin({ options, note, files: { kind: "args", syntax } }, "expand", (passage) =>
    expander(passage, options[0], syntax),
  );
}
