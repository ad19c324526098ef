// The plan for a word that is no option: a subcommand's name, or a parameter's value.
import { endSubcommands, type Frame, isShort, type Scan, type Slot, unknownSlot } from "../../inside.js";
import { merge, type Plan } from "./merge.js";
import { type Candidate, commandOffers } from "../offers.js";
import { options } from "./options.js";
import { values } from "./values.js";

/** The subcommands that fit, whether `any` may come here, and the parameter that comes `before` further ones. */
export function subcommands(
  { position, found }: Scan,
  word: string,
): { named: Candidate[]; any: boolean; before?: Slot } {
  const commands: Candidate[][] = [];
  let before: Slot | undefined;
  for (let frame: Frame | undefined = position.frame; frame && !position.unfilled; frame = frame.standby) {
    before = frame.parameters.find(({ field, uses }) => field.config.beforeCommand && uses === 0 && !found.helpCommand);
    if (before) break;
    // Once an option of the default subcommand is used, naming a subcommand would be a mistake.
    const committed = [...(frame.standby?.slots.values() ?? [])].some((slot) => slot.uses > 0);
    if (!committed && !position.optionsEnded) commands.push(...commandOffers(frame.command.config));
  }
  const named = commands.flatMap((names) => names.find(({ value }) => value.startsWith(word)) ?? []);
  return { named, any: commands.length > 0, before };
}

export function positional(scan: Scan, word: string): Plan {
  const { named, any, before } = subcommands(scan, word);
  if (scan.found.helpCommand) return { ready: named.filter(({ value }) => value !== "help") };
  const next = before ? [before] : nextParameters(scan);
  if (next.length > 0) return merge([{ ready: named }, ...next.map((slot) => values(scan, slot, "", word))]);
  // Where only options are left, an empty word shows them.
  const onlyOptions = !any && word === "" && !scan.position.optionsEnded;
  return { ready: onlyOptions ? options(scan, (name) => !isShort(name)) : named };
}

/** The fields that the next word may be for. There are several where only later words show that a list has ended. */
function nextParameters(scan: Scan): Slot[] {
  const { position } = scan;
  const unfilled = position.unfilled ?? endSubcommands(scan);
  if (position.frame.command.config.subcommandRequired) return [];
  if (position.optionsEnded && position.rest) return [position.rest];
  const next: Slot[] = [];
  let trailing = false;
  for (const slot of unfilled.toReversed()) {
    const { ends, min = 0, max = Number.POSITIVE_INFINITY } = slot.field.config;
    if (!ends || slot.words.length < max) next.push(slot);
    trailing ||= ends === "leading";
    if (!(ends || trailing) || slot.words.length < min) break;
  }
  const unknown = unknownSlot(scan);
  return next.length === 0 && unknown ? [unknown] : next;
}
