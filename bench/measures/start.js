// Start-up: what one run of a CLI pays for its parser.
//
// A new process imports the library's file in apps/, defines the CLI and parses a line of 18 words. The clock is
// inside the process, so Node's own boot is left out. The same with an empty package is the floor, and is not
// subtracted. One run of each is discarded to fill the file cache, and there is no compile cache.
//
// Every app is an ES module, so commander 14, cmd-ts and mri, which Node loads as CommonJS, also pay for its interop.

import { at, finished, ours, parsers, program, released } from "../lib/libraries.js";
import { ms, ranking } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { times, under } from "../lib/targets.js";

export const title = "Start-up";
export const libraries = [...parsers, finished, ...released(finished), program, "empty"];

export function run(chosen, quick) {
  const rounds = quick ? 5 : 61;
  const take = (library) => probe("start", [library]);
  for (const library of chosen) take(library);
  const results = interleave(chosen, rounds, take);
  const more = { Import: ({ load }) => ms(load), "Define and parse": ({ parse }) => ms(parse) };
  return {
    text: [`Import, define and parse, in ${rounds} new processes each.`, ranking(results, { base: "commander", more })],
    targets: [
      {
        name: "Start-up",
        figure: results[ours]?.total,
        show: ms,
        must: times(0.95, "1.1.0", results[at(ours, "1.1.0")]?.total),
        aim: under("cac", results.cac?.total),
      },
      {
        name: "Start-up with four plugins",
        figure: results[finished]?.total,
        show: ms,
        must: times(0.9, "1.1.0", results[at(finished, "1.1.0")]?.total),
        aim: under("stricli", results.stricli?.total),
      },
      {
        name: "Start-up of an App program",
        figure: results[program]?.total,
        show: ms,
        must: times(0.75, "commander", results.commander?.total),
      },
    ],
  };
}
