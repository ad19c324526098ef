import type { Node } from "../model/node.js";
import { own } from "../model/traits.js";
import { slotsUnder } from "./assemble.js";
import { highestSource } from "./fill.js";
import { addUse } from "./scan/uses.js";
import type { Frame, Scan, Slot } from "./state.js";

/** The uses of every sequence under a node. A sequence is one list, so only its highest source counts. */
export function sequenceUses(scan: Scan, frame: Frame, node: Node): Slot[] {
  if (node.node === "field" || node.node === "commands") return [];
  if (node.node !== "sequence")
    return (frame.readers?.get(node)?.awake?.(scan) ?? node.inputs).flatMap((input) =>
      sequenceUses(scan, frame, input),
    );
  const members = slotsUnder(frame, node);
  const source = highestSource(members);
  for (const member of members) {
    if (member.source !== source) member.uses = 0;
    else if (source !== "args") splitIntoUses(scan, member);
  }
  return members.flatMap(({ each = [] }) => each);
}

/** A variable or a config gives all of a member's words at once. Each value is a use, and a list's are one. */
function splitIntoUses(scan: Scan, member: Slot): void {
  const { words, field } = member;
  const size = field.config.plurality === "many" ? words.length : (own(field.parser).tuple?.parts.length ?? 1);
  for (let start = 0; start < words.length; start += size)
    addUse(scan, member).words = words.slice(start, start + size);
}
