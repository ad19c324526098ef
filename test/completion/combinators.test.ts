import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { complete, standaloneBash } from "weaver-ts/completion";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";
import { COMBINED } from "./combined.js";

const folder = scratch();

/** What the standalone script offers after each line. */
function standalone(cli, lines) {
  const ask = `${standaloneBash(cli)}
    compopt() { :; }
    for line; do
      COMP_LINE="app $line" COMP_POINT=999; _weaver_app app "\${line##* }" ''; echo "\${COMPREPLY[*]}"
    done 2>&1`;
  const output = execFileSync("bash", [folder.write("ask.bash", ask), ...lines], { encoding: "utf8" });
  return output.split("\n").map((answer) => answer.split(" ").filter(Boolean));
}

const WALKS = {
  forms: ["add origin", "drop all all all all", "--list long", "long --list", "--prune"],
  groups: ["--codec vp9 in to out in --codec h264 to out"],
  hosts: ["--on --peer a --wait 1 --peer b --wait 2 --peer c"],
  chain: [
    "build --fast clean build run clean --dry run lint build",
    "copy src src dest clean",
    "move --codec vp9 in to out move in to out edit add origin edit --prune clean",
  ],
};

describe.runIf(installed("bash"))("the standalone script", () => {
  test.each(Object.keys(WALKS))("offers no less than the program does, for %s", async (name) => {
    const cli = finish(COMBINED[name]);
    const starts = WALKS[name].flatMap((walk) =>
      [...walk.split(" "), ""].map((_, at, words) =>
        words
          .slice(0, at)
          .map((word) => `${word} `)
          .join(""),
      ),
    );
    const lines = starts.flatMap((start) => [start, `${start}--`]);
    const answers = standalone(cli, lines);
    for (const [row, line] of lines.entries()) {
      // The program also lists the files of this folder, which the script leaves to the shell.
      const live = line.endsWith("--peer ") ? [] : await complete(cli, line.split(" "));
      expect(answers[row], line).toEqual(expect.arrayContaining(live.map(({ value }) => value)));
    }
  });

  test.each([
    ["forms", "--list --", "--help"],
    ["groups", "in ", "to"],
    ["groups", "--codec vp9 in --c", ""],
    ["groups", "--codec vp9 in to out --c", "--codec"],
    ["hosts", "--peer a --wait 1 --w", ""],
    ["chain", "run ", "clean lint"],
    ["chain", "build clean --", "--help"],
  ])("for %s, offers after %j only %j", (name, line, expected) => {
    expect(standalone(finish(COMBINED[name]), [line])[0].join(" ")).toBe(expected);
  });
});
