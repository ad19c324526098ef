// A scan stops at a lazy command. These build it and scan again, once for each lazy command on the line.
import type { Arg } from "../model/arg.js";
import type { Program } from "../model/node.js";
import { scanLine } from "../parse/pipeline.js";
import type { Scan } from "../parse/state.js";
import { IS_ASYNC } from "../text/phrases/misuse.js";
import { along, build, load } from "./load.js";

/** Scans the same words again. Plugins keep by `parse` what they have read, since a pipe can be read only once. */
export type Scanner = (parse?: object) => Scan;

/** The scan for a synchronous parse. */
export function scanNow(program: Program, args: readonly Arg[]): Scan {
  if (program.async) throw new TypeError(IS_ASYNC);
  return scanBuilding((parse) => scanLine(program, args, parse));
}

/** The scan of a whole line, for a caller that cannot wait. */
export function scanBuilding(scanner: Scanner): Scan {
  let scan = scanner();
  while (scan.position.unbuilt) {
    const failure = build(scan.input.program, along(scan.position.unbuilt));
    if (failure) return refuse(scan, failure);
    scan = scanner(scan.input.parse);
  }
  return scan;
}

/** The scan of a whole line, waiting for the commands that it enters. */
export async function scanLoading(scanner: Scanner): Promise<Scan> {
  let scan = scanner();
  while (scan.position.unbuilt) {
    const failure = await load(scan.input.program, along(scan.position.unbuilt));
    if (failure) return refuse(scan, failure);
    scan = scanner(scan.input.parse);
  }
  return scan;
}

/** Makes a failure to load the only mistake of a line. */
export function refuse(scan: Scan, { message }: Error): Scan {
  scan.found.errors.splice(0, scan.found.errors.length, { kind: "InvalidSource", reason: message });
  scan.found.incomplete = true;
  scan.position.lostAt = scan.position.at;
  scan.position.unbuilt ??= scan.position.frame.path;
  return scan;
}
