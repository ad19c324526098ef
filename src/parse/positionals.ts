import type { Arg } from "../model/arg.js";
import type { OptionConfig, ParameterConfig } from "../model/config.js";
import { mainName } from "../model/names.js";
import { suggest } from "../text/distance.js";
import { detached, expectedKeyword } from "../text/phrases/usage.js";
import { enterDefault, frames } from "./frames.js";
import { fail, give, type Scan, type Slot, touch, warn } from "./state.js";
import { hasSubcommands, readSubcommand } from "./subcommands.js";

/** Reads a word that is no option: as a subcommand if one can stand here, and otherwise as a parameter. */
export function readPositional(scan: Scan, word: Arg, text: string): void {
  if (scan.position.lostAt !== undefined) return;
  if (!scan.position.unfilled && !scan.position.optionsEnded && hasSubcommands(scan) && readSubcommand(scan, text))
    return;
  const unfilled = scan.position.unfilled ?? endSubcommands(scan);
  const rest = scan.position.optionsEnded && scan.position.rest;
  if (rest) {
    touch(scan, rest);
    give(rest, word, scan.position.at);
    return;
  }

  if (unfilled[unfilled.length - 1]?.field.config.keyword === text) unfilled.pop();
  const slot = unfilled[unfilled.length - 1];
  if (!slot) {
    extra(scan, text);
    return;
  }
  const { config } = slot.field;
  touch(scan, slot);
  if (scan.position.bare) warnIfDetached(scan, text);
  if (config.kind === "keyword") checkKeyword(scan, config, text);
  else give(slot, word, scan.position.at);
  if (config.plurality !== "many") unfilled.pop();
  if (config.endOfOptions) scan.position.optionsEnded = true;
}

/** No subcommand can be named any more, so the defaults apply and the parameters are known. */
export function endSubcommands(scan: Scan): Slot<ParameterConfig>[] {
  while (enterDefault(scan));
  scan.position.unfilled = [];
  for (const { parameters, slots, command } of frames(scan)) {
    scan.position.unfilled.push(...parameters.toReversed());
    if (command.rest) scan.position.rest = slots.get(command.rest);
  }
  return scan.position.unfilled;
}

function bareBefore({ position: { bare, at } }: Scan): OptionConfig | undefined {
  return bare?.at === at - 1 ? bare.option : undefined;
}

function warnIfDetached(scan: Scan, text: string): void {
  const option = bareBefore(scan);
  const values = option?.type === "bool" ? ["true", "false"] : option?.choices;
  if (option && values?.includes(text)) warn(scan, detached(mainName(option), text));
}

function extra(scan: Scan, value: string): void {
  // After an unknown option, the word may be its value. Without the subcommand, nothing is known of the word.
  const excused =
    scan.position.unknownAt === scan.position.at - 1 || scan.position.frame.command.config.subcommandRequired;
  if (!excused) fail(scan, { kind: "ExtraParamProvided", value, after: bareBefore(scan) });
}

function checkKeyword(scan: Scan, param: ParameterConfig, value: string): void {
  if (value === param.name) return;
  fail(scan, { kind: "InvalidParamValue", param, value, reason: expectedKeyword(param.name) });
  if (!suggest(value, [param.name])) scan.position.lostAt = scan.position.at;
}
