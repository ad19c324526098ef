// `Grammar.chain`. Its commands are subcommands, and a sibling's name leaves the one that is being read.
import { commandsNode } from "../builders/subcmd.js";
import type { OptionConfig } from "../model/config.js";
import { settingMistake } from "../model/mistake.js";
import { acceptedSpellings, hasSubcommand } from "../model/names.js";
import { frames, unknownSlot, withdraw } from "../parse/scan/frames.js";
import { endParameters, endSubcommands } from "../parse/scan/positionals.js";
import type { Frame, Readable, Reader, Scan, Slot } from "../parse/state.js";
import { isCount } from "../validate/fields.js";
import { assembleParts, checkParts } from "./blame.js";
import { BAD_BOUNDS, tooFewCommands } from "./phrases.js";

/** `fallback` names the command that a line without a name runs. */
export function chainNode(commands: unknown, min = 1, fallback?: string): Readable {
  const field = { ...commandsNode(commands, min > 0, fallback), chained: true };
  return {
    node: "grammar",
    config: { kind: "chain", parts: [], min },
    inputs: [field],
    parts: [],
    field,
    mistake: isCount(min) ? undefined : settingMistake("Grammar.chain", BAD_BOUNDS),
    read: (frame) => readChain(frame, min),
  };
}

function readChain(frame: Frame, min: number): Reader {
  const done: Frame[] = [];
  const all = (): Frame[] => (frame.child ? [...done, frame.child] : done);
  const nameOf = (nth: number): string => (done[nth] ?? frame.child ?? frame).command.config.name;

  const mayGoOn = ({ position }: Scan): boolean => !position.optionsEnded && !position.frame.parameters.some(wantsWord);
  frame.chain = {
    mayGoOn,
    goOn(scan, word) {
      const { position } = scan;
      if (!mayGoOn(scan)) return;
      // A word that nothing has room for is most likely a misspelt command, unless it is an unknown option's value.
      const isSpare = (): boolean =>
        (position.unfilled ?? endSubcommands(scan)).length === 0 &&
        !unknownSlot(scan) &&
        position.unknownAt !== position.at - 1;
      if (hasSubcommand(frame.command.config, word) || isSpare()) done.push(leave(scan, frame));
    },
  };

  return {
    parts: () => done,
    check(scan) {
      const { errors } = scan.found;
      checkParts(scan, done, nameOf);
      const count = all().length;
      if (count > 0 && count < min) errors.push({ kind: "RuleBroken", reason: tooFewCommands(min, count) });
      // The usage that follows the mistakes is that of the first command which has one.
      const at = Math.min(...errors.slice(0, 100).map(({ index = Number.POSITIVE_INFINITY }) => index));
      if (frame.child && at < frame.child.at) scan.position.blamed = done.findLast((each) => each.at <= at);
    },
    value: (scan) => assembleParts(scan, all(), nameOf),
  };
}

function wantsWord(slot: Slot, position: number, own: readonly Slot[]): boolean {
  const { config } = slot.field;
  if (slot.ahead) return slot.ahead().wanted;
  // A leading list holds the words of the parameters after it until the command ends.
  const leading = own.findIndex(({ field }) => "ends" in field.config && field.config.ends === "leading");
  if (leading >= 0 && position >= leading) {
    return position === leading && slot.words.length < (config.min ?? 0) + own.length - position - 1;
  }
  return config.required && slot.uses < (config.separator ? 1 : (config.min ?? 1));
}

/** Goes back up to the command that has the chain, and gives the one that was left. */
function leave(scan: Scan, frame: Frame): Frame {
  const { position } = scan;
  const left = position.frame;
  endParameters(scan);
  for (const { config } of left.command.options) withdraw(scan, left, config);
  Object.assign(frame, { child: undefined, standby: undefined });
  Object.assign(position, { frame, unfilled: undefined, rest: undefined });
  if (left.command.options.some(({ config }) => config.shadows)) giveBackNames(scan);
  return left;
}

/** The command that was left may have shadowed some names. The deepest command that has one takes it again. */
function giveBackNames(scan: Scan): void {
  const { names } = scan.position;
  const isOptionSlot = (slot: Slot | undefined): slot is Slot<OptionConfig> => slot !== undefined;
  const own = frames(scan).flatMap(({ command, slots }) =>
    command.options.map((field) => slots.get(field)).filter(isOptionSlot),
  );
  for (const slot of [...scan.found.builtIns, ...own].reverse()) {
    if (slot.field.config.local) continue;
    for (const name of acceptedSpellings(slot.field.config, scan.input.program.config.extraPrefixes)) {
      if (!names.has(name)) names.set(name, slot);
    }
  }
}
