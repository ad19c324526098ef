import type { Arg } from "../model/arg.js";
import type { Command } from "../model/node.js";
import { suggest } from "../text/distance.js";
import { enter, fail, frames, give, type Scan } from "./state.js";

/** Reads a word that is no option: as a subcommand if one can stand here, and otherwise as a parameter. */
export function readPositional(scan: Scan, word: Arg, text: string): void {
  if (scan.lost) return;
  if (!scan.unfilled) {
    if (!scan.optionsEnded && readSubcommand(scan, text)) return;
    scan.unfilled = frames(scan).flatMap((frame) => frame.parameters.toReversed());
  }
  const slot = scan.unfilled.at(-1);
  if (slot) {
    slot.uses++;
    give(slot, word, scan.at);
    if (slot.field.config.plurality !== "many") scan.unfilled.pop();
  } else if (!followsUnknownOption(scan) && !scan.frame.command.config.subcommandRequired) {
    fail(scan, { kind: "ExtraParamProvided", value: text });
  }
}

/** Gives `false` if the word is left for the parameters. */
function readSubcommand(scan: Scan, name: string): boolean {
  const { subcommands, config } = scan.frame.command;
  if (subcommands.length === 0) return false;
  const find = (wanted: string | undefined): Command | undefined =>
    subcommands.find((command) => command.config.name === wanted);
  let command = find(name);
  if (!command) {
    if (followsUnknownOption(scan) && config.subcommandRequired) return true;
    if (!config.subcommandRequired && frames(scan).some((frame) => frame.parameters.length > 0)) return false;
    if (followsUnknownOption(scan)) return true;
    const commands = commandNames(scan.frame.command);
    const suggestion = suggest(name, commands);
    fail(scan, { kind: "UnrecognizedSubcommand", name, suggestion, commands });
    scan.doubted ??= scan.frame;
    command = find(suggestion);
  }
  if (command) enter(scan, command);
  else scan.lost = true;
  return true;
}

export function commandNames(command: Command): string[] {
  return command.config.subcommands.map(({ name }) => name);
}

/** Such a word may be the unknown option's value, so it is no second mistake. */
function followsUnknownOption(scan: Scan): boolean {
  return scan.unknownAt === scan.at - 1;
}
