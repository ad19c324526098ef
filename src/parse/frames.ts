import type { OptionConfig } from "../model/config.js";
import { mainName, spellings } from "../model/names.js";
import type { Command, Field, Program } from "../model/node.js";
import { reportMisplaced } from "./guess.js";
import { type Frame, type Input, newSlot, type Position, type Scan, type Slot } from "./state.js";

/** What opening a command needs, which is known before there is a scan. */
type Scope = { readonly input: Input; readonly position: Pick<Position, "names" | "at"> };

export function startScan(program: Program): Scan {
  const input = { program };
  const names: Position["names"] = new Map();
  const scope = { input, position: { names, at: -1 } };
  const root = openFrame(scope, program, []);
  return {
    input,
    position: {
      at: -1,
      frame: root,
      named: root,
      names,
      awaiting: undefined,
      optionsEnded: false,
      unfilled: undefined,
      rest: undefined,
      unknownAt: -2,
    },
    found: { root, builtIns: program.builtIns.map((field) => declare(scope, field)), errors: [] },
  };
}

/** Moves into a subcommand that the line names. Its options join the valid ones, and the default's leave. */
export function enter(scan: Scan, command: Command): void {
  for (let standby = scan.position.frame.standby; standby; standby = standby.standby) {
    for (const { config } of standby.command.options) {
      const slot = scan.position.names.get(mainName(config));
      if (slot?.uses) reportMisplaced(scan, mainName(config), slot);
      for (const name of spellings(config, scan.input.program.config.extraPrefixes)) scan.position.names.delete(name);
    }
  }
  scan.position.frame = scan.position.frame.child = openFrame(scan, command, scan.position.frame.path);
  if (!scan.position.doubted) scan.position.named = scan.position.frame;
}

/** Moves into the default subcommand, if there is one. */
export function enterDefault(scan: Scan): boolean {
  const { standby } = scan.position.frame;
  if (standby) scan.position.frame = scan.position.frame.child = standby;
  return standby !== undefined;
}

function openFrame(scope: Scope, command: Command, above: readonly string[]): Frame {
  const { name, defaultSubcommand } = command.config;
  const slots = new Map<Field, Slot>();
  for (const field of command.options) slots.set(field, declare(scope, field));
  const parameters = command.parameters.map(newSlot);
  for (const slot of parameters) slots.set(slot.field, slot);
  if (command.rest) slots.set(command.rest, newSlot(command.rest));
  const frame: Frame = { command, path: above.concat(name), slots, parameters, at: scope.position.at };
  const standby = defaultSubcommand && command.subcommands.find(({ config }) => config.name === defaultSubcommand);
  if (standby) frame.standby = openFrame(scope, standby, frame.path);
  return frame;
}

function declare({ input: { program }, position: { names } }: Scope, field: Field<OptionConfig>): Slot<OptionConfig> {
  const slot = newSlot(field);
  for (const name of spellings(field.config, program.config.extraPrefixes)) names.set(name, slot);
  return slot;
}

/** The commands entered, from the root down. */
export function frames(scan: Scan): Frame[] {
  const entered: Frame[] = [];
  for (let frame: Frame | undefined = scan.found.root; frame; frame = frame.child) entered.push(frame);
  return entered;
}
