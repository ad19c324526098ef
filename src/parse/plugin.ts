import type { Arg } from "../model/arg.js";
import { promised } from "../model/casts.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { OptionConfig } from "../model/config.js";
import type { Field, Program } from "../model/node.js";
import type { Scan, Slot } from "./state.js";

/** The seam through which the other entries attach. Each hook stands in for, or follows, one stage. */
export interface Plugin {
  /** An option that every command gets. The plugin reads its words from the scan. */
  readonly option?: Field<OptionConfig>;
  /** A sentence for every help page. */
  readonly note?: string;
  /** Feeds the words to the scanner. */
  read?(scan: Scan, args: readonly Arg[]): void;
  /** Fills the fields that neither the line nor the environment gave. */
  supply?(scan: Scan): void;
}

export function pluginsOf({ plugins }: Pick<Program, "plugins">): readonly Plugin[] {
  return promised(plugins);
}

export function toCliPlugin(plugin: Plugin): CliPlugin {
  return promised(plugin);
}

/** What the line gave a plugin's option. */
export function slotOf(scan: Scan, option: Field | undefined): Slot | undefined {
  return scan.builtIns.find((slot) => slot.field === option);
}
