// What the program `ship` of each release must do when it is started, and at a TAB.

const lines = [
  ["--help", 0, /Ship a release/],
  ["help push", 0, /What to push/],
  ["-V", 0, /2\.3\.4/],
  ["--manual man --manual-verbosity terse", 0, /^\.TH /m],
  ["--manual-search branch", 0, /What to push/],
  ["--completion bash", 0, /^complete /m],
  ["--completion zsh", 0, /^#compdef ship/],
  ["--completion fish", 0, /^complete -c ship/m],
  ["--completion=words -- --reg", 0, /^word\t--region\tWhere to ship\.$/m],
  ["--completion=words -- push m", 0, /^word\tmain(\t|$)/m],
  ["--completion=words -- --tag=", 0, /^file\t--tag=(\t|$)/m],
  ["push", 2, /branch/],
];

const fixed = { "ship --reg": "--region", "ship -r us": "us-east" };
const tabs = { ...fixed, "ship push n": "next" };
const later = { "ship --size 1 e": "em", "ship --outD": "--outDir" };
const called = { ...tabs, ...later, "ship push or": "origin/" };
const grammar = {
  "ship --no-b": "--no-base",
  "ship find op": "open",
  "ship pack a --codec z": "zstd",
  "ship push --mirror a --via h": "https",
  "ship make clean bu": "build",
  "ship make clean build --op": "--optimize",
};

/**
 * - `line` gives `value` when SHIP_REGION is us-east.
 * - Each of `lines` has an exit code and prints a text.
 * - `scripts` names the files in `saved/`, and the one word that each offers for a line.
 */
export const ships = {
  "1.0.0": {
    line: "-vv --tag a,b up --json main -- -x",
    value: {
      region: "us-east",
      tags: ["a", "b"],
      quiet: false,
      loud: 2,
      command: { name: "push", args: { format: { name: "json", value: true }, rest: ["-x"], branch: "main" } },
    },
    lines: [...lines, ["--region mars status", 2, /mars/], ["--quiet -v status", 2, /--quiet/]],
    scripts: { "ship.bash": tabs, "ship.zsh": tabs, "ship.fish": tabs },
  },
  "1.1.0": {
    line: "--outDir out --size 2 em --tag a b push --drop x -h --keep y main",
    value: {
      region: "us-east",
      size: [2, "em"],
      tags: ["a", "b"],
      outDir: "out",
      command: {
        name: "push",
        args: {
          filters: [
            { name: "drop", value: "x" },
            { name: "keep", value: "y" },
          ],
          host: "any",
          branch: "main",
        },
      },
    },
    lines: [
      ...lines,
      ["--completion nu", 0, /completions\.external/],
      ["--manual man", 0, /^\.TH "?SHIP"? "?8/m],
      ["--jobs 9 run", 2, /--jobs/],
    ],
    scripts: {
      "ship.bash": called,
      "ship.zsh": called,
      "ship.fish": called,
      "ship.nu": called,
      "ship.standalone.bash": { ...fixed, ...later, "ship cop": "copy" },
    },
  },
  "1.2.0": {
    line: "--no-base --no-cache --tag a send --mirror a --via https --mirror b main",
    value: {
      region: "us-east",
      tags: ["a"],
      cache: false,
      base: false,
      command: {
        name: "push",
        args: {
          mirrors: [
            { host: "a", via: "https" },
            { host: "b", via: "ssh" },
          ],
          branch: "main",
        },
      },
    },
    lines: [
      // This one has a `usageExitCode`.
      ...lines.map(([args, status, text]) => [args, status && 64, text]),
      ["--completion nu", 0, /completions\.external/],
      ["--usage", 0, /Start afresh/],
      ["make clean build --optimize", 0, /"args":true/],
      ["find open --number x", 64, /--number/],
    ],
    scripts: {
      "ship.bash": { ...tabs, ...grammar },
      "ship.zsh": { ...tabs, ...grammar },
      "ship.fish": { ...tabs, ...grammar },
      "ship.nu": { ...tabs, ...grammar },
      "ship.standalone.bash": { ...fixed, ...grammar },
    },
  },
};
