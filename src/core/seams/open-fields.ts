import type { Arg } from "../model/arg.js";
import type { Source } from "../model/builder.js";
import type { Field, Node } from "../model/node.js";
import { slotsUnder } from "../parse/assemble.js";
import { fill, fillFromText } from "../parse/fill.js";
import { frames } from "../parse/scan/frames.js";
import type { Frame, Scan, Slot } from "../parse/state.js";

/** A field that no higher source has filled. The first answer counts. `origin` names it in messages. */
export interface OpenField {
  readonly field: Field;
  /** How many commands its own lies below the root. */
  readonly depth: number;
  give(words: Arg[], origin: string): void;
  /** Gives it the text of a variable. One that is `veiled` may hold a secret, and is kept out of messages. */
  giveText(text: string | undefined, origin: string, veiled: boolean): void;
}

export function openFields(scan: Scan, source: Source): OpenField[] {
  const lost = outranked(scan, source);
  return frames(scan).flatMap(({ slots }, depth) =>
    [...slots.values()]
      .filter((slot) => slot.uses === 0 && !lost.has(slot))
      .map(
        (slot): OpenField => ({
          field: slot.field,
          depth,
          give: (words, origin) => fill(slot, source, origin, words),
          giveText: (text, origin, veiled) =>
            fillFromText(Object.assign(slot, { veiled: veiled && !!text }), origin, text),
        }),
      ),
  );
}

/**
 * The fields that a further file must leave alone. An option set is one choice, so once a higher layer of the same
 * source has made it, a lower one cannot give another member.
 */
function outranked(scan: Scan, source: Source): Set<Slot> {
  const lost = new Set<Slot>();
  const chooses = ({ field, words: [word], source: from }: Slot): boolean => {
    if (from !== source || word === undefined) return false;
    // A false flag and a count of 0 choose nothing.
    return !["flag", "count"].includes(field.config.kind) || Boolean(Object(field.parser.parse(word)).value);
  };
  const visit = (frame: Frame, node: Node): void => {
    if (node.node === "field" || node.node === "commands") return;
    const members = node.node === "set" ? node.inputs.map((input) => slotsUnder(frame, input)) : [];
    const others = members.filter((slots) => !slots.some(chooses));
    if (others.length < members.length) for (const slot of others.flat()) lost.add(slot);
    for (const input of node.inputs) visit(frame, input);
  };
  for (const frame of frames(scan)) if (frame.command.config.optionSets) visit(frame, frame.command.body);
  return lost;
}
