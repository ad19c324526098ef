// Warm: defining the CLI and parsing a line of 18 words, once the engine has optimised the code.
//
// Each sample is a process with one library in it, so that none inherits another's garbage or type feedback. It
// repeats the call to warm up, and then gives the mean over a fixed time, garbage collection included. Every call
// defines the CLI anew. The last result is checked.

import { at, ours, parsers } from "../lib/libraries.js";
import { number, ranking } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { times } from "../lib/targets.js";

export const title = "Warm";
export const libraries = parsers;

const show = (value) => `${number(value)} µs`;

export function run(chosen, quick) {
  const [rounds, warmUp, duration] = quick ? [1, 500, 200] : [5, 1000, 300];
  const results = interleave(chosen, rounds, (library) => probe("warm", [library, warmUp, duration]));
  const commander = results.commander?.total;
  return {
    text: [
      `Define and parse, for ${duration} ms after ${warmUp} ms of warming up. Processes for each: ${rounds}.`,
      ranking(results, { base: "commander", show }),
    ],
    targets: [
      {
        name: "Warm",
        figure: results[ours]?.total,
        show,
        must: times(1, "commander", commander),
        aim: times(0.5, "commander", commander),
      },
      { name: "Warm", figure: results[ours]?.total, show, must: times(1, "1.0.0", results[at(ours, "1.0.0")]?.total) },
    ],
  };
}
