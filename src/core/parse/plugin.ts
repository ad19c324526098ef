import type { Arg } from "../model/arg.js";
import { promised } from "../model/casts.js";
import type { CliParser, CliPlugin, Env } from "../model/cli-parser.js";
import type { FilesConfig, OptionConfig } from "../model/config.js";
import type { Field, Program } from "../model/node.js";
import type { EnvReader } from "./fill.js";
import type { Scan, Slot } from "./state.js";

/** The seam through which the other entries attach. Each hook stands in for, or follows, one stage. */
export interface Plugin {
  /** Options that every command gets. The plugin reads their words from the scan. */
  readonly options?: readonly Field<OptionConfig>[];
  /** A sentence for every help page. */
  readonly note?: string;
  /** What the config says of the files that it reads. */
  readonly files?: FilesConfig;
  /** Feeds the words to the scanner. */
  read?(scan: Scan, args: readonly Arg[]): void;
  /** Gives text to show in place of a value. It loses to help and version, and wins over mistakes. It may be a promise only if the call is async. */
  answer?(scan: Scan, call: Call): string | Promise<string | undefined> | undefined;
  /** Fills fields from variables that rank below the real ones. It comes before every `supply`. */
  supplyEnv?(scan: Scan): void;
  /** Fills the fields that neither the line nor the environment gave. */
  supply?(scan: Scan): void;
  /** Fills and converts fields that no source gave, before the checks. It may give a promise only if the call is async. */
  ask?(scan: Scan, call: Call): Promise<void> | undefined;
}

/** How a parser was called. */
export interface Call {
  readonly cli: CliParser<unknown>;
  readonly args: readonly Arg[];
  readonly env: Env | undefined;
  readonly readEnv: EnvReader;
  /** Whether the caller can wait for a promise. */
  readonly async: boolean;
}

export function pluginsOf({ plugins }: Pick<Program, "plugins">): readonly Plugin[] {
  return promised(plugins);
}

export function toCliPlugin(plugin: Plugin): CliPlugin {
  return promised(plugin);
}

/** What the line gave a plugin's option. */
export function slotOf(scan: Scan, option: Field | undefined): Slot | undefined {
  return scan.found.builtIns.find((slot) => slot.field === option);
}
