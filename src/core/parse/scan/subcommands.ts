import type { ParameterConfig } from "../../model/config.js";
import { commandSpellings, hasSubcommand, isCalled } from "../../model/names.js";
import type { Command } from "../../model/node.js";
import { fuzzyMatch, suggest } from "../../text/distance.js";
import { assumed, renamed } from "../../text/phrases/usage.js";
import { quote } from "../../text/quote.js";
import { type Frame, fail, type Scan, type Slot, warn } from "../state.js";
import { enter, frames } from "./frames.js";

/** The parameter of `SubCmd.after` that the next word is for. `help` is followed by names alone. */
export function parameterBeforeCommand({ position, found }: Scan): Slot<ParameterConfig> | undefined {
  if (found.helpCommand) return undefined;
  return position.frame.parameters.find(({ field, uses }) => field.config.beforeCommand && uses === 0);
}

/** Whether a word is the name of a subcommand that may come here. */
export function namesSubcommand(scan: Scan, word: string): boolean {
  const { above } = scan.position.frame;
  if (above?.chain && hasSubcommand(above.command.config, word) && above.chain.mayGoOn(scan)) return true;
  if (scan.position.unfilled || parameterBeforeCommand(scan)) return false;
  for (let frame: Frame | undefined = scan.position.frame; frame; frame = frame.standby) {
    if (hasSubcommand(frame.command.config, word)) return true;
  }
  return false;
}

/** Reads a word as a subcommand's name. Gives `false` if the word is left for the default or the parameters. */
export function readSubcommand(scan: Scan, name: string): boolean {
  const { position, found } = scan;
  const { frame } = position;
  const { subcommands, config } = frame.command;
  if (subcommands.length === 0) return false;

  const named = subcommands.find((command) => isCalled(command.config, name));
  if (named) {
    if (named.config.formerly?.includes(name)) warn(scan, renamed("command", quote(name), quote(named.config.name)));
    enter(scan, named);
    return true;
  }
  if (name === "help" && config.subcommandRequired) {
    found.helpCommand = true;
    return true;
  }
  const owners = new Map(
    listed(frame.command).flatMap((each) => commandSpellings(each.config).map((spelling) => [spelling, each] as const)),
  );
  const near = fuzzyMatch(name, [...owners.keys()], (spelling) => owners.get(spelling)?.config);
  if (near) warn(scan, assumed(quote(name), quote(near)));
  else if (!found.helpCommand && (enterExternal(scan) || takesOtherWords(scan, frame, name))) return false;
  // It may be an unknown option's value, which is no second mistake.
  else if (position.unknownAt === position.at - 1) return true;

  const meant = near ?? reportUnknown(scan, name, [...owners.keys()]);
  const command = owners.get(meant ?? "");
  // A guess is not worth loading a command for.
  if (command && (near || !command.config.lazy)) enter(scan, command);
  else if (meant === "help") found.helpCommand = true;
  else position.lostAt = position.at;
  return true;
}

/** Reports a word that names no subcommand, and gives what was most likely meant. */
export function reportUnknown(scan: Scan, name: string, names: readonly string[]): string | undefined {
  const { frame } = scan.position;
  const { command } = frame;
  const suggestion =
    suggest(name, command.config.subcommandRequired ? [...names, "help"] : names) ?? pathTo(command, name);
  fail(scan, { kind: "UnrecognizedSubcommand", name, suggestion, commands: commandNames(command) });
  scan.position.doubted ??= frame;
  return suggestion;
}

/** The names that lead to a command of this name further down. */
function pathTo(command: Command, name: string): string | undefined {
  for (const child of listed(command)) {
    const below = isCalled(child.config, name) ? "" : pathTo(child, name);
    if (below !== undefined) return `${child.config.name} ${below}`.trimEnd();
  }
  return undefined;
}

/** Enters the external subcommand, if there is one. This word and all after it are its parameters. */
function enterExternal(scan: Scan): boolean {
  const { position } = scan;
  const external = position.frame.command.subcommands.find(({ config }) => config.external);
  if (!external) return false;
  enter(scan, external);
  position.optionsEnded = true;
  position.unfilled = position.frame.parameters.toReversed();
  return true;
}

/** Whether a word that names none of a command's subcommands can still mean something. */
function takesOtherWords(scan: Scan, frame: Frame, name: string): boolean {
  const { standby, command } = frame;
  const hasRoom = ({ parameters, command }: Frame): boolean =>
    command.unknown !== undefined || parameters.some((slot) => slot.uses === 0);
  if (!standby) return !command.config.subcommandRequired && [...frames(scan), frame].some(hasRoom);
  const below = standby.command.config;
  const enters =
    hasSubcommand(below, name) ||
    below.subcommands.some(({ external }) => external) ||
    below.parameters[0]?.beforeCommand;
  return enters || frame.parameters.some((slot) => slot.uses === 0) || takesOtherWords(scan, standby, name);
}

/** The subcommands that a message may name. */
function listed({ subcommands }: Command): Command[] {
  return subcommands.filter(({ config }) => !config.hidden && !config.external);
}

export function commandNames(command: Command): string[] {
  return listed(command).map(({ config }) => config.name);
}
