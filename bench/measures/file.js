// Argument files: defining a CLI and parsing a file of distinct names, one a line, as `find` would write it.
//
// Each sample is the first parse of a new process. Memory is the peak resident size of that whole process.

import { join } from "node:path";
import { namesFor } from "../inputs/names.js";
import { ours } from "../lib/libraries.js";
import { scratch, write } from "../lib/paths.js";
import { ms, table, whole } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { fixed, times } from "../lib/targets.js";

export const title = "Argument files";
export const libraries = [ours];

const mb = (value) => `${whole(value)} MB`;

export function run(_chosen, quick) {
  const counts = [100_000, 1_000_000];
  const pathOf = (count) => join(scratch, `${count}.args`);
  for (const count of counts) write(pathOf(count), namesFor(count).join("\n"));
  const all = interleave(counts, quick ? 3 : 9, (count) => probe("file", [pathOf(count), count]));
  const [short, long] = counts.map((count) => all[count]);
  const rows = counts.map((count) => [whole(count), ms(all[count].total), mb(all[count].megabytes)]);
  return {
    text: [table(["Words", "Median", "Peak memory"], rows)],
    targets: [
      {
        name: "A million words from a file",
        figure: long.total,
        show: ms,
        must: times(12, "its own 100,000", short.total),
      },
      { name: "Memory for those words", figure: long.megabytes, show: mb, must: fixed("300 MB", 300) },
    ],
  };
}
