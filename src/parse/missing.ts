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

/** Reports a command's parameters, or else the subcommand without which it is not known where they start. */
export function checkMissingPositionals(scan: Scan, frame: Frame): void {
  const { command } = scan.frame;
  if (!command.config.subcommandRequired) {
    for (const slot of frame.parameters) {
      if (isMissing(slot)) scan.errors.push({ kind: "MissingParam", param: slot.field.config });
    }
  } else if (frame === scan.frame) {
    scan.errors.push({ kind: "NoSubcommandCalled", commands: commandNames(command), optionsEnded: scan.optionsEnded });
  }
}
