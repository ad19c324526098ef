// Gives the same inputs to a release and to a later library.
//
// A kind of input has a `name`, a number of `runs`, the `floor` that its accepted share must reach, and two functions:
//   generate(dice, version)   an input, as plain data, in that release's language
//   observe(library, input)   what a program would see, or `{ refused }`. The input's `files` are in the working folder.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { inGeneratedInputs } from "../differences.js";
import { sample } from "./dice.js";

/** The library as a program in this folder gets it, through `exports`. */
export function libraryIn(folder) {
  const require = createRequire(join(folder, "package.json"));
  return { ...require("weaver-ts"), ...require("weaver-ts/node"), ...require("weaver-ts/http") };
}

const utf16 = (text) => Buffer.from(text, "utf16le");
export const encodings = {
  utf8: (text) => text,
  marked: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  utf16le: (text) => utf16(`\ufeff${text}`),
  utf16be: (text) => utf16(`\ufeff${text}`).swap16(),
  unmarked: utf16,
};

async function observe(kind, library, input) {
  const files = Object.entries(input.files ?? {});
  for (const [name, text] of files) {
    if (name.includes("/")) mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, encodings[input.encoding ?? "utf8"](text));
  }
  try {
    return await kind.observe(library, input);
  } catch (error) {
    return { refused: `It throws ${error}` };
  } finally {
    for (const [name] of files) rmSync(name);
  }
}

/** A release's answers to generated inputs, with which any later library can be compared. */
export async function record(kind, version, release, seed) {
  // Nothing below waits for the event loop, so let the runner print what it has.
  await setTimeout(10);
  const inputs = sample((dice) => kind.generate(dice, version), seed, kind.runs);
  const accepted = [];
  for (const input of inputs) {
    const before = await observe(kind, release, input);
    if (!("refused" in before)) accepted.push({ input, before });
  }

  async function difference(library, input, before) {
    const after = await observe(kind, library, input);
    if ((kind.same ?? isDeepStrictEqual)(before, after)) return undefined;
    const found = { input, before, after };
    const isFor = (row) =>
      row.release === version && row.inputs.includes(kind.name) && (row.refuses || !("refused" in after));
    return { ...found, row: inGeneratedInputs.find((row) => isFor(row) && row.matches(found)) };
  }

  return {
    share: accepted.length / inputs.length,
    /** Each has the `row` that allows it, if one does. */
    async differences(library) {
      const found = [];
      for (const { input, before } of accepted) found.push(await difference(library, input, before));
      return found.filter(Boolean);
    },
    /** The break that one more input shows, if any. */
    async recheck(library, input) {
      const before = await observe(kind, release, input);
      const found = "refused" in before ? undefined : await difference(library, input, before);
      return found?.row ? undefined : found;
    },
  };
}
