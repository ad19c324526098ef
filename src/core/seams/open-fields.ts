import type { Arg } from "../model/arg.js";
import type { Source } from "../model/builder.js";
import { isOption } from "../model/names.js";
import type { Field, Node } from "../model/node.js";
import { slotsUnder } from "../parse/assemble.js";
import { fill, fillFromText } from "../parse/fill.js";
import { everyFrame, NOT_A_COMMAND } from "../parse/scan/frames.js";
import type { Frame, Scan, Slot } from "../parse/state.js";

/** A field that no higher source has filled. The first answer counts. `origin` names it in messages. */
export interface OpenField {
  readonly field: Field;
  /** The names of the program and of the commands down to its own. */
  readonly path: readonly string[];
  readonly env: string | undefined;
  /** `false` stands for the `--no-` form of an option with a value. */
  give(words: Arg[] | false, origin: string): void;
  /** Gives it the text of a variable. One that is `veiled` may hold a secret, and is kept out of messages. */
  giveText(text: string | undefined, origin: string, veiled: boolean): void;
  /** For the field that stands for a `Grammar.many`: gives it so many groups, and tells the fields of each. */
  giveGroups(count: number, origin: string): OpenField[][];
}

export function openFields(scan: Scan, source: Source): OpenField[] {
  const lost = outranked(scan, source);
  const fieldsIn = ({ slots, path }: Frame): OpenField[] =>
    [...slots.values()]
      .filter((slot) => slot.uses === 0 && !lost.has(slot))
      .map((slot) => ({
        field: slot.field,
        path,
        env: slot.env,
        give: (words, origin) => fill(slot, source, origin, words),
        giveText: (text, origin, veiled) =>
          fillFromText(Object.assign(slot, { veiled: veiled && !!text }), origin, text),
        giveGroups(count, origin) {
          if (slot.uses > 0) return [];
          fill(slot, source, origin, []);
          return Array.from({ length: count }, () => slot.addGroup?.()).map((group) => (group ? fieldsIn(group) : []));
        },
      }));
  return everyFrame(scan).flatMap((frame) => (frame.at === NOT_A_COMMAND ? [] : fieldsIn(frame)));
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
    const isChoice = node.node === "set" || (node.node === "grammar" && node.config.kind === "oneOf");
    const optionsOf = (input: Node): Slot[] => slotsUnder(frame, input).filter(({ field }) => isOption(field.config));
    const members = isChoice ? node.inputs.map(optionsOf) : [];
    const others = members.filter((slots) => !slots.some(chooses));
    if (others.length < members.length) for (const slot of others.flat()) lost.add(slot);
    for (const input of node.inputs) visit(frame, input);
  };
  for (const frame of everyFrame(scan))
    if (frame.command.config.optionSets || frame.readers) visit(frame, frame.command.body);
  return lost;
}
