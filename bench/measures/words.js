// Long lines: defining the CLI and parsing 100,000 words, and a million for weaver-ts and mri.
//
// The words are the usual 14 of options and the parameter, and then distinct file names such as `src/file-123.txt`
// for the list, as a shell's glob would give. They are not repeated options, on which mri takes quadratic time.
//
// For weaver-ts alone there is also a line of 100,000 groups of a `Grammar.many`, beside one of 10,000 to show that the
// time is linear. By hand, the probe also takes the shapes `chain` and `form`.
//
// Each sample is the first parse of a new process, as it is for a real CLI. Importing and making the words are not
// timed. A library whose process passes the time limit or overflows the stack is reported so, and not run again.

import { at, ours, parsers } from "../lib/libraries.js";
import { ms, ranking, table, whole } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { times } from "../lib/targets.js";

export const title = "Long lines";
export const libraries = parsers;

function take(library, count, seconds, ...shape) {
  try {
    return probe("words", [library, count, ...shape], { flags: ["--expose-gc"], timeout: seconds * 1000 });
  } catch (failure) {
    if (failure.timedOut) return { gaveUp: `stopped after ${seconds} s` };
    if (failure.stderr?.includes("Maximum call stack size exceeded")) return { gaveUp: "overflows the stack" };
    throw failure;
  }
}

export function run(chosen, quick) {
  const [rounds, seconds] = quick ? [3, 2] : [9, 5];
  const pair = chosen.filter((library) => library === ours || library === "mri");
  // Both lengths share the rounds, since a target compares one with the other.
  const cases = [...chosen, ...pair.map((library) => `${library} million`)];
  const all = interleave(cases, rounds, (name) => {
    const [library, million] = name.split(" ");
    return million ? take(library, 1_000_000, seconds * 10) : take(library, 100_000, seconds);
  });
  const short = Object.fromEntries(chosen.map((library) => [library, all[library]]));
  const long = Object.fromEntries(pair.map((library) => [library, all[`${library} million`]]));
  const mri = short.mri?.total;
  const sizes = chosen.includes(ours) ? [10_000, 100_000] : [];
  const groups = interleave(sizes, rounds, (count) => take(ours, count, seconds * 2, "groups"));
  const groupRows = sizes.map((count) => {
    const { gaveUp, total, megabytes } = groups[count];
    return [whole(count), gaveUp ?? ms(total), gaveUp ? "" : `${whole(megabytes)} MB`];
  });
  return {
    text: [
      `100,000 words, all but 15 of them file names, in ${rounds} new processes each.`,
      ranking(short, { base: "mri" }),
      ...(pair.length > 0 ? ["A million words.", ranking(long, { base: "mri" })] : []),
      ...(sizes.length > 0 ? ["Repeated groups.", table(["Groups", "Median", "Peak memory"], groupRows)] : []),
    ],
    targets: [
      {
        name: "100,000 words",
        figure: short[ours]?.total,
        show: ms,
        must: times(0.9, "mri", mri),
        aim: times(0.5, "mri", mri),
      },
      {
        name: "100,000 words",
        figure: short[ours]?.total,
        show: ms,
        must: times(1, "1.0.0", short[at(ours, "1.0.0")]?.total),
      },
      {
        name: "A million words",
        figure: long[ours]?.total,
        show: ms,
        must: times(12, "its own 100,000", short[ours]?.total),
      },
      {
        name: "100,000 groups",
        figure: groups[100_000]?.total,
        show: ms,
        must: times(12, "its own 10,000", groups[10_000]?.total),
      },
    ],
  };
}
