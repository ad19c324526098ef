import { label } from "../model/names.js";
import type { Condition, Node, SetNode } from "../model/node.js";
import { fieldsUnder, hasCommands } from "../model/tree.js";
import { exclusive, oneRequired } from "../text/phrases/usage.js";
import { resay } from "../text/voice.js";
import { assemble, isGiven, slotsUnder } from "./assemble.js";
import { highestSource } from "./fill.js";
import type { Frame, Scan, Slot } from "./state.js";

/** Checks the option sets under a node, and puts their unused members to sleep. Gives the rules that still apply. */
export function checkSets(scan: Scan, frame: Frame, node: Node): Condition[] {
  if (node.node === "field" || node.node === "commands") return [];
  const awake =
    node.node === "set" ? chooseMember(scan, frame, node) : (frame.readers?.get(node)?.awake?.(scan) ?? node.inputs);
  return [...awake.flatMap((input) => checkSets(scan, frame, input)), ...(node.node === "rules" ? node.rules : [])];
}

function chooseMember(scan: Scan, frame: Frame, node: SetNode): Node[] {
  // A `--no-x` that was typed must not be dropped, though a false flag is not given.
  const inUse = (slot: Slot): boolean => isGiven(slot) || slot.source === "args";
  const slots = slotsUnder(frame, node).filter(inUse);
  // The choice is one value, so the highest source that makes it wins.
  const source = highestSource(slots);
  const members = node.inputs.map((input) => ({
    input,
    given: slotsUnder(frame, input).find((slot) => inUse(slot) && slot.source === source),
  }));
  const used = members.flatMap(({ given }) => given ?? []).sort((a, b) => (b.at ?? -1) - (a.at ?? -1));
  const broken = used.length > 1 || (used.length === 0 && node.kind === "oneOf");
  for (const { input, given } of members) {
    for (const slot of slotsUnder(frame, input)) {
      slot.failed ||= broken;
      slot.dormant = broken || !given;
      slot.requiredBy = given && label(given.field.config);
    }
  }
  // What a lower source gave a member that has lost is not used, so it cannot be at fault.
  const lost = slotsUnder(frame, node).flatMap((slot) => (slot.dormant && !broken && slot.origin) || []);
  if (lost.length > 0) {
    const kept = scan.found.errors.splice(0).filter(({ origin = "" }) => !lost.includes(origin));
    for (const error of kept) scan.found.errors.push(error);
  }
  if (used.length > 1) breakRule(scan, exclusive(used.map(({ field }) => label(field.config))), used);
  else if (broken && !scan.found.strays) breakRule(scan, oneRequired(node.inputs.flatMap(memberNames)), []);
  return broken ? [] : members.flatMap(({ input, given }) => (given ? input : []));
}

/** The options with which a member can be started. */
function memberNames(node: Node): string[] {
  if (node.node === "set") return node.inputs.flatMap(memberNames);
  const visible = fieldsUnder(node).filter(({ config }) => !("hidden" in config && config.hidden));
  const first = visible.find(({ config }) => config.required) ?? visible[0];
  return first ? [label(first.config)] : [];
}

export function checkRules(scan: Scan, frame: Frame, rules: readonly Condition[]): void {
  for (const rule of rules) checkRule(scan, frame, rule);
}

/** Checks one rule. A rule about a value that is itself at fault is no second mistake. */
function checkRule(scan: Scan, frame: Frame, rule: Condition): void {
  const given: Slot[] = [];
  let unsure = false;
  const holds = rule.holds({
    given(node) {
      const slots = slotsUnder(frame, node).filter(isGiven);
      given.push(...slots);
      return slots.length > 0 || (hasCommands(node) && frame.child !== undefined && frame.child !== frame.standby);
    },
    value(node) {
      const before = scan.found.errors.length;
      const slots = slotsUnder(frame, node);
      given.push(...slots.filter(isGiven));
      unsure ||= slots.some((slot) => slot.failed) || (before > 0 && hasCommands(node));
      if (unsure) return undefined;
      const value = assemble(scan, frame, node);
      unsure = scan.found.errors.length > before;
      for (const slot of slots) slot.failed = unsure;
      frame.known ??= new Map();
      frame.known.set(node, value);
      return value;
    },
  });
  if (!holds && !unsure) breakRule(scan, resay(rule.config.text), given);
}

/** The place is the last of the fields on the line; the others are named by where they came from. */
export function breakRule(scan: Scan, reason: string, given: readonly Slot[]): void {
  const places = given.flatMap((slot) => slot.at ?? []);
  const origin = [...new Set(given.flatMap((slot) => slot.origin ?? []))].join(", ") || undefined;
  scan.found.errors.push({
    kind: "RuleBroken",
    reason,
    index: places.length > 0 ? Math.max(...places) : undefined,
    origin,
  });
}
