import { isOption, spellings } from "../model/names.js";
import { commandNames } from "./positionals.js";
import { frames, type Scan } from "./state.js";

/** Reports what is required and was not given, in the order in which it would be typed. */
export function checkMissing(scan: Scan): void {
  const entered = frames(scan);
  const certain = scan.doubted ? entered.slice(0, scan.doubted.path.length) : entered;
  for (const frame of certain) {
    for (const { field, uses } of frame.slots.values()) {
      const option = field.config;
      if (uses > 0 || !option.required || !isOption(option)) continue;
      if (!spellings(option).some((name) => scan.strays?.has(name)))
        scan.errors.push({ kind: "MissingOption", option });
    }
  }
  if (scan.doubted) return;
  if (scan.frame.command.config.subcommandRequired) {
    scan.errors.push({
      kind: "NoSubcommandCalled",
      commands: commandNames(scan.frame.command),
      optionsEnded: scan.optionsEnded,
    });
    return;
  }
  for (const frame of entered.reverse()) {
    for (const { field, uses } of frame.parameters) {
      if (uses === 0 && field.config.required) scan.errors.push({ kind: "MissingParam", param: field.config });
    }
  }
}
