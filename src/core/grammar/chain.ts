// `Grammar.chain`. Its commands are subcommands, and a sibling's name leaves the one that is being read.
import { commandsNode } from "../builders/subcmd.js";
import type { OptionConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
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
      // A word that nothing has room for is most likely a misspelt command, unless it is an unknown option's value.
      const isSpare = (): boolean =>
        (position.unfilled ?? endSubcommands(scan)).length === 0 &&
        !unknownSlot(scan) &&
        position.unknownAt !== position.at - 1;
      // Whether a form is whole takes a look at all of its words, so that is asked last.
      if ((hasSubcommand(frame.command.config, word) || isSpare()) && mayGoOn(scan)) done.push(leave(scan, frame));
    },
  };

  let sourced: ArgExtractErr[] = [];
  return {
    parts: () => done,
    awake({ found }) {
      sourced = takeSourced(found.errors);
      return [];
    },
    check(scan) {
      const { errors } = scan.found;
      checkParts(scan, done, nameOf);
      // An option set excuses a variable whose member has lost. Another use of the command may still need it.
      const slots = sourced.length > 0 ? all().flatMap((each) => [...each.slots.values()]) : [];
      const needed = new Set(slots.flatMap(({ dormant, origin }) => (dormant ? [] : origin)));
      const kept = new Set(errors);
      for (const error of sourced) if (needed.has(error.origin) && !kept.has(error)) errors.push(error);
      const count = all().length;
      if (count > 0 && count < min) errors.push({ kind: "RuleBroken", reason: tooFewCommands(min, count) });
      // The usage that follows the mistakes is that of the first command which has one.
      const at = Math.min(...errors.slice(0, 100).map(({ index = Number.POSITIVE_INFINITY }) => index));
      if (frame.child && at < frame.child.at) scan.position.blamed = done.findLast((each) => each.at <= at);
    },
    value: (scan) => assembleParts(scan, all(), nameOf),
  };
}

/** The mistakes in variables and configs. Each use of a command has found the same ones, and only the first stay. */
function takeSourced(errors: ArgExtractErr[]): ArgExtractErr[] {
  const sourced = new Map<string, ArgExtractErr>();
  for (const error of errors.splice(0)) {
    const key = error.origin && error.index === undefined ? JSON.stringify(error) : undefined;
    if (key && sourced.has(key)) continue;
    if (key) sourced.set(key, error);
    errors.push(error);
  }
  return [...sourced.values()];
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
