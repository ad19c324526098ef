import { checkRules, checkSets } from "./constraints.js";
import { checkMissingOptions, checkMissingPositionals } from "./missing.js";
import type { Frame, Scan } from "./state.js";

/** Checks a command and those below it: options on the way down, then parameters and rules on the way back up. */
export function check(scan: Scan, frame: Frame): void {
  const { config, body } = frame.command;
  const rules = config.optionSets || config.rules || config.grammar ? checkSets(scan, frame, body) : undefined;
  checkMissingOptions(scan, frame);
  if (frame.child && frame !== scan.position.doubted) check(scan, frame.child);
  if (scan.position.doubted || scan.position.lostAt !== undefined) return;
  checkMissingPositionals(scan, frame);
  frame.readers?.forEach((reader) => void reader.check?.(scan));
  if (rules) checkRules(scan, frame, rules);
}
