import { isOption, spellings } from "../model/names.js";
import type { Frame, Scan, Slot } from "./state.js";
import { commandNames } from "./subcommands.js";

/** Whether a field had to be given and was not. It then has no value for a rule to judge. */
function isMissing(slot: Slot): boolean {
  const missing = slot.uses === 0 && slot.field.config.required && !slot.dormant;
  if (missing || (slot.source === "args" && slot.words.length === 0)) slot.failed = true;
  return missing;
}

export function checkMissingOptions(scan: Scan, frame: Frame): void {
  for (const slot of frame.slots.values()) {
    const option = slot.field.config;
    if (isMissing(slot) && isOption(option) && !spellings(option).some((name) => scan.strays?.has(name))) {
      scan.errors.push({ kind: "MissingOption", option, requiredBy: slot.requiredBy });
    }
  }
}

/** Reports the subcommand, or else the parameters in the order in which they would be typed. */
export function checkMissingPositionals(scan: Scan, entered: readonly Frame[]): void {
  const { command } = scan.frame;
  if (command.config.subcommandRequired) {
    scan.errors.push({ kind: "NoSubcommandCalled", commands: commandNames(command), optionsEnded: scan.optionsEnded });
    return;
  }
  for (const frame of entered.toReversed()) {
    for (const slot of frame.parameters) {
      if (isMissing(slot)) scan.errors.push({ kind: "MissingParam", param: slot.field.config });
    }
  }
}
