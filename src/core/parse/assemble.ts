import { display } from "../model/arg.js";
import type { MapNode, Node, SequenceNode, SetNode, SourceNode } from "../model/node.js";
import { fieldsUnder, hasCommands } from "../model/tree.js";
import { NOT_A_RESULT, NOT_PLAIN } from "../text/phrases/misuse.js";
import { refused } from "../text/phrases/usage.js";
import { reveals } from "../text/reasons.js";
import { secretSlots, secretTexts } from "./secrets.js";
import { type Frame, isOff, originAt, type Scan, type Slot } from "./state.js";

/** Builds a node's value from the converted slots. A refusal by `tryMap` is added to the scan's errors. */
export function assemble(scan: Scan, frame: Frame, node: Node): unknown {
  if (frame.known?.has(node)) return frame.known.get(node);
  if (node.node === "field") return fieldValue(frame.slots.get(node));
  if (node.node === "commands") return frame.child && assemble(scan, frame.child, frame.child.command.body);
  if (node.node === "grammar") return frame.readers?.get(node)?.value(scan);
  if (node.node === "set") return memberValue(scan, frame, node);
  if (node.node === "sequence") return sequenceValue(scan, frame, node);

  const errorsBefore = scan.found.errors.length;
  const values = node.inputs.map((input) => assemble(scan, frame, input));
  if (scan.found.errors.length > errorsBefore) return undefined;
  if (node.node === "record") return toRecord(node.keys, values);
  return node.node === "rules" ? values[0] : derive(scan, frame, node, values);
}

function derive(scan: Scan, frame: Frame, node: MapNode | SourceNode, values: unknown[]): unknown {
  if (node.node === "map") {
    if (node.seesParse) values.push({ parse: scan.input.parse, secrets: () => secretTexts(scan) });
    const result = node.apply(...values);
    if (typeof result?.ok !== "boolean") throw new TypeError(NOT_A_RESULT);
    return result.ok ? result.value : reject(scan, frame, node, String(result.error));
  }
  const [slot] = slotsUnder(frame, node);
  const sourced = { value: values[0], source: slot?.source };
  return node.withOrigin ? { ...sourced, origin: slot?.origin ?? originAt(scan, slot?.places.at(-1)) } : sourced;
}

export function slotsUnder(frame: Frame, node: Node): Slot[] {
  return fieldsUnder(node).flatMap((field) => frame.slots.get(field) ?? []);
}

/** Whether any source but a default gave a field. A false flag, a count of 0 and an option that is off are not given. */
export function isGiven(slot: Slot): boolean {
  const { kind } = slot.field.config;
  return (
    slot.uses > 0 &&
    !slot.dormant &&
    !isOff(slot) &&
    !((kind === "flag" || kind === "count") && slot.values.length > 0 && !slot.values.at(-1) && !slot.failed)
  );
}

function fieldValue(slot: Slot | undefined): unknown {
  // A default is kept, since it may be a secret to mask. Without a fallback, the slot may hold that of a schema.
  if (!slot?.uses && slot?.field.fallback) slot.values[0] = slot.field.fallback();
  if (!slot?.uses) return slot?.values[0];
  const { kind, plurality } = slot.field.config;
  if (isOff(slot)) return false;
  if (kind === "count") return slot.values.reduce((sum: number, count) => sum + Number(count), 0);
  return plurality === "many" ? slot.values : slot.values.at(-1);
}

export function memberValue(scan: Scan, frame: Frame, { kind, keys, inputs }: SetNode): unknown {
  const chosen = inputs.findIndex((input) => slotsUnder(frame, input).some((slot) => !slot.dormant));
  const input = inputs[chosen];
  if (!input) return undefined;
  const value = assemble(scan, frame, input);
  return kind === "together" ? value : { name: keys[chosen], value };
}

/** Each use is assembled as if it were the member's only one. */
export function sequenceValue(scan: Scan, frame: Frame, { keys, inputs }: SequenceNode): unknown[] {
  const uses = inputs.flatMap((input, member) =>
    slotsUnder(frame, input).flatMap(({ each = [] }) => each.map((use) => ({ use, input, name: keys[member] }))),
  );
  return uses
    .sort((a, b) => (a.use.rank ?? 0) - (b.use.rank ?? 0))
    .map(({ use, input, name }) => {
      const alone = { ...frame, slots: new Map([[use.field, use]]), known: undefined };
      return { name, value: assemble(scan, alone, input) };
    });
}

function toRecord(keys: readonly (string | undefined)[], values: unknown[]): object {
  let record: Record<string, unknown> = {};
  keys.forEach((key, position) => {
    const value = values[position];
    if (key === undefined) record = { ...record, ...plainRecord(value) };
    // Assigning to `__proto__` would set the prototype.
    else if (key === "__proto__") record = { ...record, [key]: value };
    else record[key] = value;
  });
  return record;
}

/** Spreading an instance of a class would lose what its prototype gives. */
function plainRecord(value: unknown): object {
  const prototype = Object.getPrototypeOf(Object(value));
  if (!prototype || !Object.getPrototypeOf(prototype)) return Object(value);
  throw new TypeError(NOT_PLAIN);
}

/** The mistake has a place if exactly one word lies behind the value. */
export function reject(scan: Scan, frame: Frame, node: Node, reason: string): undefined {
  const slots = slotsUnder(frame, node);
  const only = slots.length === 1 && slots[0]?.words.length === 1 ? slots[0] : undefined;
  const seen = hasCommands(node)
    ? secretSlots(scan)
    : slots.filter(({ field, veiled }) => field.config.secret || veiled);
  const leaks = seen.some(({ words }) => words.some((word = "") => reveals(reason, display(word))));
  scan.found.errors.push({
    kind: "RuleBroken",
    reason: leaks ? refused() : reason,
    index: only?.places[0],
    origin: only?.origin,
  });
}
