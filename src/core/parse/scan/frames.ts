import type { OptionConfig } from "../../model/config.js";
import { acceptedSpellings, mainName } from "../../model/names.js";
import type { Command, Field, Program } from "../../model/node.js";
import { abbreviatedEarly } from "../../text/phrases/usage.js";
import { type Frame, type Input, newSlot, type Position, type Readable, type Scan, type Slot, warn } from "../state.js";
import { reportMisplaced } from "./guess.js";

/** What opening a command needs, which is known before there is a scan. */
type Scope = { readonly input: Input; readonly position: Pick<Position, "names" | "unusualNames" | "at"> };

/** The position of a group, which has no name. */
export const NOT_A_COMMAND = -2;

export function startScan(program: Program, parse: Input["parse"] = {}): Scan {
  const input = { program, parse };
  const names: Position["names"] = new Map();
  const scope = { input, position: { names, unusualNames: program.config.extraPrefixes !== undefined, at: -1 } };
  const root = openFrame(scope, program, undefined, true);
  // Only the root's own options can shadow a built-in one before any word is read.
  const builtIns = program.builtIns.map((field) => declare(scope, field, (owner) => !root.slots.has(owner.field)));
  return {
    input,
    position: {
      at: -1,
      texts: [],
      frame: root,
      named: root,
      names,
      unusualNames: scope.position.unusualNames,
      awaiting: undefined,
      owed: [],
      open: undefined,
      optionsEnded: false,
      unfilled: undefined,
      rest: undefined,
      unknownAt: -2,
    },
    found: { root, builtIns, errors: [], dropped: [], ranked: 0 },
  };
}

/** A scan that has entered some commands, and has read no word. */
export function scanAt(program: Program, route: readonly Command[], parse?: Input["parse"]): Scan {
  const scan = startScan(program, parse);
  for (const command of route) enter(scan, command);
  return scan;
}

/** Moves into a subcommand that the line names. Its options become valid; local ones and the default's cease to be. */
export function enter(scan: Scan, command: Command): void {
  const { position } = scan;
  for (let standby = position.frame.standby; standby; standby = standby.standby) {
    for (const { config } of standby.command.options) {
      const slot = withdraw(scan, standby, config);
      if (slot?.uses) reportMisplaced(scan, mainName(config), slot);
    }
  }
  for (const frame of frames(scan)) {
    for (const { config } of frame.command.options) if (config.local) withdraw(scan, frame, config);
  }
  position.frame = position.frame.child = openFrame(scan, command, position.frame, true);
  for (const [name, meant] of position.abbreviated ?? []) {
    const field = position.names.get(name)?.field;
    if (field && position.frame.slots.has(field)) warn(scan, abbreviatedEarly(name, meant, command.config.name));
  }
  if (!position.doubted) position.named = position.frame;
  if (command.config.lazy) position.unbuilt = position.frame.path;
}

/** Stops the scan if a default subcommand that could apply here is still to be built. */
export function needDefaults({ position }: Scan): void {
  for (let standby = position.frame.standby; standby; standby = standby.standby) {
    if (standby.command.config.lazy) position.unbuilt = standby.path;
  }
}

/** Takes away the names that an option still has, and gives its slot if it had any. */
export function withdraw(
  { input, position: { names } }: Scan,
  frame: Frame,
  option: OptionConfig,
): Slot<OptionConfig> | undefined {
  let own: Slot<OptionConfig> | undefined;
  for (const name of acceptedSpellings(option, input.program.config.extraPrefixes)) {
    const slot = names.get(name);
    if (!slot || frame.slots.get(slot.field) !== slot) continue;
    names.delete(name);
    own = slot;
  }
  return own;
}

/** Moves into the default subcommand, if there is one. */
export function enterDefault(scan: Scan): boolean {
  const { standby } = scan.position.frame;
  if (standby) needDefaults(scan);
  if (standby) scan.position.frame = scan.position.frame.child = standby;
  return standby !== undefined;
}

function openFrame(scope: Scope, command: Command, above: Frame | undefined, named: boolean): Frame {
  const shadows = (): boolean => named;
  const frame = freshFields(command, above, scope.position.at, (field) => declare(scope, field, shadows));
  const { defaultSubcommand } = command.config;
  const standby = defaultSubcommand && command.subcommands.find(({ config }) => config.name === defaultSubcommand);
  if (standby) frame.standby = openFrame(scope, standby, frame, false);
  return frame;
}

/** The one way to a new set of fields, for a command, for each use of it in a chain, and for each group. */
export function freshFields(
  command: Command,
  above: Frame | undefined,
  at: number,
  optionSlot: (field: Field<OptionConfig>) => Slot = newSlot,
): Frame {
  const slots = new Map<Field, Slot>();
  for (const field of command.options) slots.set(field, optionSlot(field));
  const parameters = command.parameters.map(newSlot);
  for (const slot of parameters) slots.set(slot.field, slot);
  if (command.rest) slots.set(command.rest, newSlot(command.rest));
  if (command.unknown) slots.set(command.unknown, newSlot(command.unknown));
  const frame: Frame = { command, above, path: [...(above?.path ?? []), command.config.name], slots, parameters, at };
  command.grammar?.forEach((node: Readable) => {
    if (node.read) frame.readers = (frame.readers ?? new Map()).set(node, node.read(frame));
  });
  return frame;
}

/** Makes an option valid. A name that is taken changes hands if its owner `yields`, or if `takes` says so. */
function declare(
  { input, position }: Scope,
  field: Field<OptionConfig>,
  takes: (owner: Slot) => boolean,
): Slot<OptionConfig> {
  const slot = newSlot(field);
  if (field.config.exact) position.unusualNames = true;
  for (const name of acceptedSpellings(field.config, input.program.config.extraPrefixes)) {
    const owner = position.names.get(name);
    if (!owner || (!field.config.yields && (yields(owner) || takes(owner)))) position.names.set(name, slot);
  }
  return slot;
}

function yields({ field }: Slot<OptionConfig>): boolean {
  return field.config.yields === true;
}

/** The commands entered, from the root down. */
export function frames(scan: Scan): Frame[] {
  const entered: Frame[] = [];
  for (let frame: Frame | undefined = scan.found.root; frame; frame = frame.child) entered.push(frame);
  return entered;
}

/** Those, and with each the groups and the earlier commands of its chain. */
export function everyFrame(scan: Scan): Frame[] {
  const withParts = (frame: Frame): Frame | Frame[] =>
    frame.readers
      ? [frame, ...[...frame.readers.values()].flatMap((reader) => reader.parts?.().flatMap(withParts) ?? [])]
      : frame;
  return frames(scan).flatMap(withParts);
}

/** The field of `Opt.unknown` in the deepest command entered that has one. */
export function unknownSlot(scan: Scan): Slot | undefined {
  const frame = frames(scan).findLast(({ command }) => command.unknown);
  return frame?.command.unknown && frame.slots.get(frame.command.unknown);
}
