import type { Arg } from "../model/arg.js";
import type { CliParser, CliPlugin, Env } from "../model/cli-parser.js";
import type { CliConfig, FilesConfig, OptionConfig } from "../model/config.js";
import type { Field, Program } from "../model/node.js";
import type { Speaker } from "../text/voice.js";
import type { Scan, Slot } from "./state.js";

/** What a plugin adds to a definition. */
export interface Additions {
  /** Options that every command gets. */
  readonly options?: readonly Field<OptionConfig>[];
  /** A sentence for every help page. */
  readonly note?: string;
  /** What the config says of the files that it reads. */
  readonly files?: FilesConfig;
  /** Settings that hold unless the program has its own. */
  readonly defaults?: Pick<CliConfig, "dialect" | "repeat" | "usageExitCode">;
}

/** Where the pipeline calls a plugin. Only `seams/` writes these hooks, since they see the scanner's state. */
export interface Plugin extends CliPlugin, Additions {
  /** Feeds the words to the scanner. */
  read?(scan: Scan, args: readonly Arg[]): void;
  /** Gives text to show in place of a value. It loses to help and version, and wins over mistakes. */
  answer?(scan: Scan, call: Call): string | Promise<string | undefined> | undefined;
  /** Fills fields from variables that rank below the real ones. */
  env?(scan: Scan, call: Call): void;
  /** Fills the fields that neither the line nor a variable gave. */
  config?(scan: Scan, call: Call): void;
  /** Fills and converts fields that no source gave, before the checks. */
  ask?(scan: Scan, call: Call): Promise<void> | undefined;
}

/** How a parser was called. */
export interface Call {
  readonly cli: CliParser<unknown>;
  readonly args: readonly Arg[];
  readonly env: Env | undefined;
  /** Gives a variable's value, or `undefined` if it is unset or empty. */
  readonly readEnv: (name: string) => string | undefined;
  /** Runs work in the user's language. A hook is called in it, and has to go back into it after each wait. */
  readonly speak: Speaker;
  /** Whether the caller can wait. Otherwise no hook may give a promise. */
  readonly async: boolean;
}

export function pluginsOf({ plugins }: Program): readonly Plugin[] {
  return plugins;
}

/** What the line gave a plugin's option. */
export function slotOf(scan: Scan, option: Field | undefined): Slot | undefined {
  return scan.found.builtIns.find((slot) => slot.field === option);
}
