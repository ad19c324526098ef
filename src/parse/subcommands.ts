import { commandSpellings, hasSubcommand } from "../model/names.js";
import type { Command } from "../model/node.js";
import { fuzzyMatch, suggest } from "../text/distance.js";
import { quote } from "../text/escape.js";
import { assumed } from "../text/phrases/usage.js";
import { enter, enterDefault, frames } from "./frames.js";
import { type Frame, fail, type Scan, warn } from "./state.js";

export function hasSubcommands(scan: Scan): boolean {
  return scan.position.frame.command.subcommands.length > 0;
}

/** Reads a word as a subcommand's name. Gives `false` if the word is left for the parameters. */
export function readSubcommand(scan: Scan, name: string): boolean {
  const { frame } = scan.position;
  const { subcommands, config } = frame.command;
  const find = (wanted = ""): Command | undefined =>
    subcommands.find((command) => commandSpellings(command.config).includes(wanted));

  let command = find(name);
  if (!command && name === "help" && config.subcommandRequired) {
    scan.found.helpCommand = true;
    return true;
  }
  if (!command) {
    const owners = new Map(
      config.subcommands.flatMap((each) =>
        each.hidden ? [] : commandSpellings(each).map((spelling) => [spelling, each] as const),
      ),
    );
    const visible = [...owners.keys()];
    const near = fuzzyMatch(name, visible, (spelling) => owners.get(spelling));
    if (near) warn(scan, assumed(quote(name), quote(near)));
    else {
      if (!scan.found.helpCommand && takesOtherWords(scan, frame, name))
        return enterDefault(scan) && hasSubcommands(scan) && readSubcommand(scan, name);
      // It may be an unknown option's value, which is no second mistake.
      if (scan.position.unknownAt === scan.position.at - 1) return true;
    }
    const suggestion = near ?? suggest(name, visible);
    if (!near) {
      fail(scan, { kind: "UnrecognizedSubcommand", name, suggestion, commands: commandNames(frame.command) });
      scan.position.doubted ??= frame;
    }
    command = find(suggestion);
  }
  if (command) enter(scan, command);
  else scan.position.lostAt = scan.position.at;
  return true;
}

/** Whether a word that names none of a command's subcommands can still mean something. */
function takesOtherWords(scan: Scan, frame: Frame, name: string): boolean {
  const { standby, command, parameters } = frame;
  if (!standby) {
    return !command.config.subcommandRequired && [...frames(scan), frame].some((each) => each.parameters.length > 0);
  }
  return hasSubcommand(standby.command.config, name) || parameters.length > 0 || takesOtherWords(scan, standby, name);
}

export function commandNames(command: Command): string[] {
  return command.config.subcommands.flatMap(({ name, hidden }) => (hidden ? [] : name));
}
