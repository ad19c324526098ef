// Each guess reports an unknown option, and gives the slot of the one that was meant so that scanning can go on.
import type { OptionConfig } from "../../model/config.js";
import type { UnrecognizedArg } from "../../model/errors.js";
import { acceptedSpellings, bareName, isShort, spellings } from "../../model/names.js";
import type { Command, Field } from "../../model/node.js";
import { fuzzyMatch, suggest } from "../../text/distance.js";
import { assumed } from "../../text/phrases/usage.js";
import { fail, isFull, newSlot, type Scan, type Slot, warn } from "../state.js";

type Guess = Slot<OptionConfig> | undefined;

const MISDASHED = /^-?([\u2010-\u2015\u2212\ufe58\ufe63\uff0d])[-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]?(.+)/s;

/** A long option whose dashes a word processor replaced. Reports nothing for any other word. */
export function misdashed(scan: Scan, name: string): Guess {
  const details = misdashing(scan, name);
  return details && report(scan, details, true);
}

export function misdashing(scan: Scan, name: string): UnrecognizedArg | undefined {
  const [, dash, long] = MISDASHED.exec(name) ?? [];
  const suggestion = `--${long}`;
  return dash && scan.position.names.has(suggestion) ? { name, dash, suggestion } : undefined;
}

/** The spelling that an unknown `--name` is accepted as, with a warning, because that option is fuzzy. */
export function fuzzyLong(scan: Scan, name: string): string | undefined {
  if (isFull(scan)) return undefined;
  const known = visibleLongs(scan);
  const near = fuzzyMatch(name, known, (spelling) => scan.position.names.get(spelling)?.field.config);
  if (near) warn(scan, assumed(name, near));
  return near;
}

/** An unknown `--name`, or a `-name` that is no group of short options. The latter is reported only on a match. */
export function guessLong(scan: Scan, name: string): Guess {
  if (isFull(scan)) return undefined;
  const long = name[1] === "-";
  const elsewhere = (long || !isShort(name)) && reportMisplaced(scan, name);
  if (elsewhere) return elsewhere;
  const typed = name.replace(/^-+/, "");
  const known = visibleNames(scan).filter((spelling) => !isShort(spelling));
  const match = suggest(typed, known.map(bareName));
  const suggestion =
    long && isVisible(scan, `-${typed}`) ? `-${typed}` : known.find((spelling) => bareName(spelling) === match);
  // `-help` holds `-h`, which wins over any mistake.
  const asksForHelp = scan.position.names.get(`-${typed[0]}`)?.field.config.role;
  const likely = suggestion && (typed === match || typed.length > 3) && !asksForHelp;
  return long || likely ? report(scan, { name, suggestion }, long) : undefined;
}

/** A near miss of an exact name such as `-frames`, which would otherwise pass for `-f` and a value. */
export function guessOneDash(scan: Scan, name: string): Guess {
  if (name.length < 4 || isFull(scan)) return undefined;
  const isLikeIt = (spelling: string): boolean =>
    /^-[^-]./.test(spelling) && scan.position.names.get(spelling)?.field.config.exact === true;
  const suggestion = suggest(name, visibleNames(scan).filter(isLikeIt));
  return suggestion ? report(scan, { name, suggestion }, true) : undefined;
}

/** The long spellings that start with `name`. */
export function completions(scan: Scan, name: string): string[] {
  return visibleLongs(scan).filter((spelling) => spelling.startsWith(name));
}

export function reportAmbiguous(scan: Scan, name: string, candidates: readonly string[]): Guess {
  return report(scan, { name, candidates }, true);
}

/** `--name value` or `--name:value` in one word. After a secret's name, anything but a near miss counts as its value. */
export function reportJoined(
  scan: Scan,
  text: string,
  typed: string,
): { slot: Slot<OptionConfig>; valueAt: number } | undefined {
  const longs = isFull(scan) ? [] : visibleLongs(scan);
  for (const name of longs) {
    const slot = scan.position.names.get(name);
    if (slot?.field.config.kind !== "option" || !text.startsWith(name)) continue;
    const apart = /^[\s:]/.test(text.slice(name.length));
    const runOn = slot.field.config.secret && text[name.length] !== "-" && !suggest(typed, longs);
    if (!apart && !runOn) continue;
    report(scan, { name, suggestion: name, joined: true }, true);
    return { slot, valueAt: name.length + (apart ? 1 : 0) };
  }
  return undefined;
}

/** An unknown `-x`. */
export function guessShort(scan: Scan, name: string): Guess {
  if (isFull(scan)) return undefined;
  const suggestion = [name.toLowerCase(), name.toUpperCase()].find((spelling) => isVisible(scan, spelling));
  return reportMisplaced(scan, name) ?? report(scan, { name, suggestion }, false);
}

function isVisible(scan: Scan, spelling: string): boolean {
  const option = scan.position.names.get(spelling)?.field.config;
  if (!option || option.hidden) return false;
  return (
    !(option.formerly || option.unlisted) ||
    spellings(option, scan.input.program.config.extraPrefixes).includes(spelling)
  );
}

function visibleNames(scan: Scan): string[] {
  return [...scan.position.names.keys()].filter((spelling) => isVisible(scan, spelling));
}

function visibleLongs(scan: Scan): string[] {
  return visibleNames(scan).filter((spelling) => spelling.startsWith("--"));
}

function report(scan: Scan, details: UnrecognizedArg, long: boolean, index = scan.position.at): Guess {
  if (!isFull(scan)) fail(scan, { kind: long ? "UnrecognizedLongArg" : "UnrecognizedShortArg", ...details, index });
  const slot = scan.position.names.get(details.suggestion ?? "");
  // A guess at `--help` is still a mistake, so it must not be recorded as a request.
  return slot?.field.config.role ? newSlot(slot.field) : slot;
}

/** An option that another command has. `used` is its slot, if the line has already filled one. */
export function reportMisplaced(scan: Scan, name: string, used?: Slot<OptionConfig>): Guess {
  const owners: string[][] = [];
  const has = ({ config }: Field<OptionConfig>): boolean => acceptedSpellings(config).includes(name);
  let before: string | undefined;
  for (let frame = scan.found.root; frame.child; frame = frame.child) {
    if (frame.command.options.find(has)?.config.local) before = frame.child.command.config.name;
  }
  let found: Field<OptionConfig> | undefined;
  const search = (command: Command, above: string[], hidden?: boolean): void => {
    const path = [...above, command.config.name];
    const field = command.options.find(has);
    found ??= field;
    if (field && !hidden && !field.config.hidden) owners.push(path);
    for (const subcommand of command.subcommands) search(subcommand, path, hidden || subcommand.config.hidden);
  };
  search(scan.input.program, []);
  if (!found) return undefined;
  const where = before && !used ? { before } : { belongsTo: owners.length > 0 ? owners : undefined };
  report(scan, { name, ...where }, !isShort(name), used?.at);
  scan.found.strays ??= new Map();
  const slot = used ?? scan.found.strays.get(name) ?? newSlot(found);
  scan.found.strays.set(name, slot);
  return slot;
}
