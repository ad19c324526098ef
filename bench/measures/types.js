// Types: `tsc --noEmit` on a generated program of 50 commands with 20 options each.
//
// The files in programs/ write the same CLI for each library; commander's uses @commander-js/extra-typings. No two
// options share a name. Each command's handler assigns every option to a variable of the right type, and one to a
// wrong type under `@ts-expect-error`, so a library whose inference gave up would fail the run.
//
// The compiler is TypeScript 5.9 with `strict` and `skipLibCheck`, ES2022's library and no ambient types. Every
// sample is a new process, and the figures are those of `--extendedDiagnostics`.

import { join } from "node:path";
import { commands } from "../inputs/commands.js";
import { ours } from "../lib/libraries.js";
import { inBench, scratch, write } from "../lib/paths.js";
import { ms, ranking, whole } from "../lib/report.js";
import { interleave, node } from "../lib/sample.js";
import { fixed, times, under } from "../lib/targets.js";

export const title = "Type check";
export const libraries = [ours, "optique", "commander"];

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: "ES2022",
  lib: ["ES2022"],
  module: "NodeNext",
  types: [],
};

const project = (library) => join(scratch, "types", library);

function check(library) {
  const output = node([inBench("node_modules/typescript/bin/tsc"), "-p", project(library), "--extendedDiagnostics"]);
  const figure = (name) => Number(output.match(new RegExp(`^${name}: +([\\d.]+)`, "m"))[1]);
  return {
    total: figure("Total time") * 1000,
    checking: figure("Check time") * 1000,
    instantiations: figure("Instantiations"),
  };
}

export async function run(chosen, quick) {
  for (const library of chosen) {
    const { program } = await import(`../programs/${library}.js`);
    write(join(project(library), "main.ts"), program(commands(50)));
    write(join(project(library), "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }));
  }
  const rounds = quick ? 1 : 5;
  const results = interleave(chosen, rounds, check);
  const more = {
    "Of which checking": ({ checking }) => ms(checking),
    Instantiations: ({ instantiations }) => whole(instantiations),
  };
  return {
    text: [
      `50 commands of 20 options. Runs of the compiler for each: ${rounds}.`,
      ranking(results, { base: "commander", more }),
    ],
    targets: [
      {
        name: "Type instantiations",
        figure: results[ours]?.instantiations,
        show: whole,
        must: fixed("80,000", 80_000),
      },
      {
        name: "Type check",
        figure: results[ours]?.checking,
        show: ms,
        must: times(1.5, "commander", results.commander?.checking),
        aim: under("commander", results.commander?.checking),
      },
    ],
  };
}
