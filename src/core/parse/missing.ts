import { isOption, spellings } from "../model/names.js";
import { commandNames } from "./scan/subcommands.js";
import type { Frame, Scan, Slot } from "./state.js";

/** Whether a field had to be given and was not. It then has no value for a rule to judge. */
function isMissing(slot: Slot): boolean {
  const missing = slot.uses === 0 && slot.field.config.required && !slot.dormant;
  if (missing || (slot.source === "args" && slot.words.length === 0 && !slot.emptied && !slot.each)) slot.failed = true;
  return missing;
}

export function checkMissingOptions(scan: Scan, frame: Frame): void {
  for (const slot of frame.slots.values()) {
    const option = slot.field.config;
    if (isMissing(slot) && isOption(option) && !spellings(option).some((name) => scan.found.strays?.has(name))) {
      const { env, requiredBy } = slot;
      scan.found.errors.push({
        kind: "MissingOption",
        option: env === option.env ? option : { ...option, env },
        requiredBy,
      });
    }
  }
}

/** Reports a command's parameters, or else the subcommand without which it is not known where they start. */
export function checkMissingPositionals(scan: Scan, frame: Frame): void {
  const { command } = scan.position.frame;
  const { subcommandRequired } = command.config;
  const { takenBy } = scan.found;
  const missing = frame.parameters.filter(
    (slot) => (!subcommandRequired || slot.field.config.beforeCommand) && isMissing(slot),
  );
  for (const { field } of missing)
    scan.found.errors.push({ kind: "MissingParam", param: field.config, ...(takenBy && { takenBy }) });
  if (subcommandRequired && frame === scan.position.frame && missing.length === 0) {
    scan.found.errors.push({
      kind: "NoSubcommandCalled",
      commands: commandNames(command),
      optionsEnded: scan.position.optionsEnded,
    });
  }
}
