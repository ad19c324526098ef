// The plan for an option's word: its name, or a value that is attached to it.
import { frames, isNegation, label, type Scan, spellings } from "../../inside.js";
import { isRuledOut } from "./exclusions.js";
import type { Plan } from "./merge.js";
import { asOffered, type Candidate, candidate, mostUses, optionOffers } from "../offers.js";
import { values } from "./values.js";

/** The names that `fits` accepts, of the options that can still be given. */
export function options(scan: Scan, fits: (spelling: string) => boolean): Candidate[] {
  const slots = [...new Set(scan.position.names.values())];
  const everything = [...slots, ...frames(scan).flatMap((frame) => frame.parameters)];
  const given = new Set(
    everything.flatMap(({ field: { config }, uses, words }) =>
      uses > 0 && !(config.kind === "flag" && words.at(-1) === "0") ? label(config) : [],
    ),
  );
  const commands = frames(scan).map((frame) => frame.command.config);
  for (let frame = scan.position.frame.standby; frame; frame = frame.standby) commands.push(frame.command.config);
  return slots.flatMap((slot) => {
    const { config } = slot.field;
    // One use of a variadic option gives many values.
    const used = config.variadic ? slot.words.length / (config.tuple?.length ?? 1) : slot.uses;
    if (used >= mostUses(config, scan.input.program.config.repeat)) return [];
    // A name that another option shadows is that option's.
    const matching = optionOffers(config)
      .map((names) => names.filter((name) => fits(name) && scan.position.names.get(name) === slot))
      .find((names) => names.length > 0);
    if (!matching || isRuledOut(commands, given, label(config))) return [];
    return matching.map((name) => {
      const offered = asOffered(config, name);
      return candidate(offered, config.help, offered !== name);
    });
  });
}

/** The value in `--name=va`. */
export function attachedValue(scan: Scan, word: string): Plan | undefined {
  const equals = word.indexOf("=");
  const name = equals > 0 ? inFull(scan, word.slice(0, equals)) : "";
  const slot = scan.position.names.get(name);
  if (!slot) return undefined;
  const takesValue = slot.field.config.kind === "option" && !isNegation(slot.field.config, name);
  return takesValue ? values(scan, slot, word.slice(0, equals + 1), word) : { ready: [] };
}

/** The value in `-tva`, `-vtva` or `-vt=va`, which follows the first letter that takes one. */
export function groupedValue(scan: Scan, word: string): Plan {
  const { names } = scan.position;
  let end = 1;
  for (const letter of names.has(word) ? "" : word.slice(1)) {
    const slot = names.get(`-${letter}`);
    end += letter.length;
    if (!slot || end === word.length) break;
    if (slot.field.config.kind === "option")
      return values(scan, slot, word.slice(0, word[end] === "=" ? end + 1 : end), word);
  }
  return { ready: [] };
}

/** The spelling that an abbreviation stands for, or else the name itself. */
function inFull({ input, position: { names } }: Scan, name: string): string {
  if (!input.program.config.abbreviations || names.has(name) || !/^--./.test(name)) return name;
  const meant = [...names].filter(
    ([each, { field }]) => each.startsWith(name) && !field.config.hidden && spellings(field.config).includes(each),
  );
  return (meant.every(([, slot]) => slot === meant[0]?.[1]) && meant[0]?.[0]) || name;
}
