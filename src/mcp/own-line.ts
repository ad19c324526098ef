// The server's own command line, which gives every call its globals and the names of its config files.
import { mainArgs } from "../app/main.js";
import type { CliParser } from "../index.js";
import { type Field, frames, pluginsOf, processArgs, type Scan, type Slot, scanLine, toProgram } from "../inside.js";
import { lineIgnored } from "./phrases.js";
import { warn } from "./warn.js";

/** The words that it gave each field, not yet converted. */
export type OwnLine = ReadonlyMap<Field, Slot>;

/** The line that `main` is running. Without one it is that of the process, if the server is the whole process. */
export function readOwnLine(cli: CliParser<unknown>, ownsProcess: boolean): OwnLine {
  if (!ownsProcess && !mainArgs.has(cli)) return new Map();
  const program = toProgram(cli);
  const scan = scanLine(program, mainArgs.get(cli) ?? processArgs());
  if (scan.found.errors.length > 0) {
    // A script may have words of its own, so this is no error. They are not shown, as one may be a secret.
    warn(lineIgnored(cli.config.name));
    return new Map();
  }
  const files = new Set<Field>(pluginsOf(program).flatMap(({ files, options = [] }) => (files ? options : [])));
  const slots = allSlots(scan).filter(({ field, uses }) => uses > 0 && (!("role" in field.config) || files.has(field)));
  return new Map(slots.map((slot) => [slot.field, slot]));
}

/** Gives the fields of a call what the server's line gave them, unless they are the tool's inputs. */
export function inherit(scan: Scan, line: OwnLine, inputs: ReadonlySet<Field>): void {
  for (const slot of allSlots(scan)) {
    const given = !inputs.has(slot.field) && line.get(slot.field);
    if (given) Object.assign(slot, copy(given));
  }
}

function allSlots(scan: Scan): Slot[] {
  return [...scan.found.builtIns, ...frames(scan).flatMap(({ slots }) => [...slots.values()])];
}

/** A handler may change a list that it is given, which can be the slot's own. */
function copy(slot: Slot): Slot {
  return { ...slot, words: [...slot.words], values: [], each: slot.each?.map(copy) };
}
