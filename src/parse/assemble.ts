import type { Node } from "../model/node.js";
import type { Frame, Scan, Slot } from "./state.js";

/** Builds a node's value from the converted slots. A refusal by `tryMap` is added to the scan's errors. */
export function assemble(scan: Scan, frame: Frame, node: Node): unknown {
  if (node.node === "field") return fieldValue(frame.slots.get(node));
  if (node.node === "commands") return frame.child && assemble(scan, frame.child, frame.child.command.body);

  const errorsBefore = scan.errors.length;
  const values = node.inputs.map((input) => assemble(scan, frame, input));
  if (scan.errors.length > errorsBefore) return undefined;
  if (node.node === "record") return toRecord(node.keys, values);

  const result = node.apply(...values);
  if (result.ok) return result.value;
  scan.errors.push({ kind: "RuleBroken", reason: result.error, index: placeOf(frame, node) });
  return undefined;
}

function fieldValue(slot: Slot | undefined): unknown {
  if (!slot) return undefined;
  const { field, values } = slot;
  if (values.length === 0) return field.fallback?.();
  if (field.config.kind === "count") return values.length;
  return field.config.plurality === "many" ? values : values.at(-1);
}

function toRecord(keys: readonly (string | undefined)[], values: unknown[]): object {
  let record: Record<string, unknown> = {};
  keys.forEach((key, position) => {
    const value = values[position];
    if (key === undefined) record = { ...record, ...Object(value) };
    // Assigning to `__proto__` would set the prototype.
    else if (key === "__proto__") record = { ...record, [key]: value };
    else record[key] = value;
  });
  return record;
}

/** The word behind a value, if there is exactly one. */
function placeOf(frame: Frame, node: Node): number | undefined {
  if (node.node === "field") {
    const places = frame.slots.get(node)?.places;
    return places?.length === 1 ? places[0] : undefined;
  }
  const only = node.node === "map" && node.inputs.length === 1 && node.inputs[0];
  return only ? placeOf(frame, only) : undefined;
}
