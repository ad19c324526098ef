// Each function reports an unknown option, and gives the slot of the one that was meant so that scanning can go on.
import type { OptionConfig } from "../model/config.js";
import type { UnrecognizedArg } from "../model/errors.js";
import { spellings } from "../model/names.js";
import type { Command, Field } from "../model/node.js";
import { suggest } from "../text/distance.js";
import { fail, isFull, newSlot, type Scan, type Slot } from "./state.js";

type Guess = Slot<OptionConfig> | undefined;

/** A long option whose dashes a word processor replaced. Reports nothing for any other word. */
export function misdashed(scan: Scan, name: string): Guess {
  const [, dash, long] =
    /^-?([\u2010-\u2015\u2212\ufe58\ufe63\uff0d])[-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]?(.+)/s.exec(name) ?? [];
  const suggestion = `--${long}`;
  return dash && scan.names.has(suggestion) ? report(scan, { name, dash, suggestion }, true) : undefined;
}

/** An unknown `--name`, or a `-name` that is no group of short options. The latter is reported only on a match. */
export function guessLong(scan: Scan, name: string): Guess {
  if (isFull(scan)) return undefined;
  const long = name[1] === "-";
  const elsewhere = long && misplaced(scan, name, true);
  if (elsewhere) return elsewhere;
  const typed = name.replace(/^-+/, "");
  const known = [...scan.names.keys()].filter((spelling) => spelling.startsWith("--"));
  const match = suggest(
    typed,
    known.map((spelling) => spelling.slice(2)),
  );
  const suggestion = long && scan.names.has(`-${typed}`) ? `-${typed}` : match && `--${match}`;
  // `-help` holds `-h`, which wins over any mistake.
  const likely =
    suggestion && (typed === match || typed.length > 3) && !scan.names.get(`-${typed[0]}`)?.field.config.role;
  return long || likely ? report(scan, { name, suggestion }, long) : undefined;
}

/** An unknown `-x`. */
export function guessShort(scan: Scan, name: string): Guess {
  if (isFull(scan)) return undefined;
  const suggestion = [name.toLowerCase(), name.toUpperCase()].find((spelling) => scan.names.has(spelling));
  return misplaced(scan, name, false) ?? report(scan, { name, suggestion }, false);
}

function report(scan: Scan, details: UnrecognizedArg, long: boolean): Guess {
  if (!scan.lost) fail(scan, { kind: long ? "UnrecognizedLongArg" : "UnrecognizedShortArg", ...details });
  const slot = scan.names.get(details.suggestion ?? "");
  // A guess at `--help` is still a mistake, so it must not be recorded as a request.
  return slot?.field.config.role ? newSlot(slot.field) : slot;
}

/** An option that another command has. */
function misplaced(scan: Scan, name: string, long: boolean): Guess {
  // After an unknown subcommand nothing is reported, so nothing bounds the number of searches.
  if (scan.lost) return undefined;
  const belongsTo: string[][] = [];
  let found: Field<OptionConfig> | undefined;
  const search = (command: Command, above: string[]): void => {
    const path = [...above, command.config.name];
    const field = command.options.find(({ config }) => spellings(config).includes(name));
    if (field) {
      belongsTo.push(path);
      found ??= field;
    }
    for (const subcommand of command.subcommands) search(subcommand, path);
  };
  search(scan.program, []);
  if (!found) return undefined;
  report(scan, { name, belongsTo }, long);
  scan.strays ??= new Set();
  scan.strays.add(name);
  return newSlot(found);
}
