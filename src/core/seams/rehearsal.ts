// Which fields to ask for. It rehearses the checks, so that nobody answers questions for a line that then fails anyway.

import type { Condition } from "../model/node.js";
import { hasCommands } from "../model/tree.js";
import { assemble, isGiven, slotsUnder } from "../parse/assemble.js";
import { checkSets } from "../parse/constraints.js";
import { checkMissingOptions, checkMissingPositionals } from "../parse/missing.js";
import { everyFrame } from "../parse/scan/frames.js";
import type { Frame, Scan, Slot } from "../parse/state.js";

/** The fields still to ask for, in order. There are none if the line has a mistake that no answer can mend. */
export function openSlots(scan: Scan, asked: ReadonlySet<Slot>): Slot[] {
  const slots = everyFrame(scan).flatMap((frame) => [...frame.slots.values()]);
  const wanted = slots.filter(
    (slot) => slot.field.config.prompt && slot.uses === 0 && !asked.has(slot) && !("sequenced" in slot.field.config),
  );
  if (wanted.length === 0 || scan.found.incomplete) return [];
  const marks = slots.map(({ failed, dormant, requiredBy }) => ({ failed, dormant, requiredBy }));
  const open = rehearse({ ...scan, found: { ...scan.found, errors: [...scan.found.errors] } }, wanted);
  for (const [at, slot] of slots.entries()) Object.assign(slot, marks[at]);
  return open;
}

function rehearse(scan: Scan, wanted: readonly Slot[]): Slot[] {
  const rules = everyFrame(scan).flatMap((frame) =>
    checkSets(scan, frame, frame.command.body).map((rule) => ({ frame, rule })),
  );
  const open = new Set(wanted.filter((slot) => !slot.dormant));
  // A dormant field is not reported as missing.
  for (const slot of open) slot.dormant = true;
  for (const frame of everyFrame(scan)) {
    checkMissingOptions(scan, frame);
    checkMissingPositionals(scan, frame);
    if (hasWrongCount(frame)) return [];
  }
  if (scan.found.errors.length > 0) return [];

  const forbidden = new Set<Slot>();
  for (const { frame, rule } of rules) {
    const { holds, waitsFor } = judge(scan, frame, rule, open);
    if (scan.found.errors.length > 0 || (holds === false && waitsFor.size === 0)) return [];
    for (const slot of holds ? waitsFor : []) {
      if (!slot.field.config.required && judge(scan, frame, rule, open, slot).holds === false) forbidden.add(slot);
    }
  }
  return [...open].filter((slot) => !forbidden.has(slot));
}

/** Whether there are too few or too many groups, or too few commands in a chain. */
function hasWrongCount({ command, readers, child }: Frame): boolean {
  return (command.grammar ?? []).some((node) => {
    const { kind, min = 0, max = Number.POSITIVE_INFINITY } = node.config;
    const count = (readers?.get(node)?.parts?.().length ?? 0) + Number(kind === "chain" && child !== undefined);
    return count < min || count > max;
  });
}

interface Judgement {
  /** `undefined` if it depends on a value that is not known yet. */
  readonly holds: boolean | undefined;
  /** The open fields that the rule looked at. */
  readonly waitsFor: ReadonlySet<Slot>;
}

/** Tries a rule as things stand, or as if the field `supposed` were given. */
function judge(scan: Scan, frame: Frame, rule: Condition, open: ReadonlySet<Slot>, supposed?: Slot): Judgement {
  const waitsFor = new Set<Slot>();
  let unsure = false;
  const holds = rule.holds({
    given(node) {
      const slots = slotsUnder(frame, node);
      for (const slot of slots) if (open.has(slot)) waitsFor.add(slot);
      unsure ||= hasCommands(node);
      return slots.some((slot) => slot === supposed || isGiven(slot));
    },
    value(node) {
      unsure ||= hasCommands(node) || slotsUnder(frame, node).some((slot) => open.has(slot));
      if (unsure) return undefined;
      const value = assemble(scan, frame, node);
      unsure = scan.found.errors.length > 0;
      // The real check then finds the value, so that no mapper runs twice.
      if (!unsure) frame.known = (frame.known ?? new Map()).set(node, value);
      return value;
    },
  });
  return { holds: unsure ? undefined : holds, waitsFor };
}
