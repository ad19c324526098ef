import type { Source } from "../../index.js";
import { type Command, type Frame, frames, type Scan, type Slot, slotsUnder } from "../../inside.js";

/**
 * The fields that a further file must leave alone. An option set is one choice, so once a higher layer of the same
 * source has made it, a lower one cannot give another member.
 */
export function outranked(scan: Scan, source: Source): Set<Slot> {
  const lost = new Set<Slot>();
  const chooses = ({ field, words: [word], source: from }: Slot): boolean => {
    if (from !== source || word === undefined) return false;
    // A false flag and a count of 0 choose nothing.
    return !["flag", "count"].includes(field.config.kind) || Boolean(Object(field.parser.parse(word)).value);
  };
  const visit = (frame: Frame, node: Command["body"]): void => {
    if (node.node === "field" || node.node === "commands") return;
    const members = node.node === "set" ? node.inputs.map((input) => slotsUnder(frame, input)) : [];
    const others = members.filter((slots) => !slots.some(chooses));
    if (others.length < members.length) for (const slot of others.flat()) lost.add(slot);
    for (const input of node.inputs) visit(frame, input);
  };
  for (const frame of frames(scan)) if (frame.command.config.optionSets) visit(frame, frame.command.body);
  return lost;
}
