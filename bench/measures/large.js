// A large CLI: defining 500 commands of 20 options, and parsing a line that gives the middle one five options.
//
// The options are flags, optional strings, integers and choices with a default, and lists, all with help and distinct
// names. Each file in apps/large/ builds its CLI in a loop over the same data. A sample is the first such call in a
// new process, as it is for a real CLI. Importing and making the data are not timed.

import { commander15, lazy, ours } from "../lib/libraries.js";
import { ms, ranking } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { times, under } from "../lib/targets.js";

export const title = "A large CLI";
export const libraries = [ours, lazy, "commander", commander15, "yargs", "stricli"];

export function run(chosen, quick) {
  const rounds = quick ? 3 : 15;
  const results = interleave(chosen, rounds, (library) => probe("large", [library], { flags: ["--expose-gc"] }));
  const commander = results.commander?.total;
  return {
    text: [
      `Define 500 commands of 20 options and parse one, in ${rounds} new processes each.`,
      ranking(results, { base: "commander" }),
    ],
    targets: [
      {
        name: "500 commands",
        figure: results[ours]?.total,
        show: ms,
        must: times(1, "commander", commander),
        aim: times(0.25, "commander", commander),
      },
      ...[times(0.25, "commander", commander), under("yargs", results.yargs?.total)].map((must) => ({
        name: "500 lazy commands",
        figure: results[lazy]?.total,
        show: ms,
        must,
      })),
    ],
  };
}
