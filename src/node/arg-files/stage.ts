// Replaces the words that name files. Which ones do depends on what the scanner expects.
import { Arg } from "../../index.js";
import type { Field, Passage, Stage } from "../../inside.js";
import { asText } from "../read/file.js";
import { type Includer, includer, type Use } from "./include.js";

export function expander(passage: Passage, option: Field | undefined, syntax: "words" | "lines" | "gcc"): Stage {
  const named = passage.typed(option);
  let files: Includer | undefined;

  const include: Includer["include"] = (name, use, line, marked) => {
    files ??= includer(passage, syntax, push);
    files.include(name, use, line, marked);
  };

  const push = (word: Arg, use: Use, line: number): void => {
    if (passage.paused()) return;
    const text = typeof word === "string" ? word : Arg.display(word);
    files?.precede(text);
    const marked = text[0] === "@" && text.length > 1 && !passage.due() && !passage.optionsEnded();
    if (marked && text[1] !== "@") {
      include(unmarked(word), use, line, true);
      return;
    }
    const before = named?.words.length ?? 0;
    passage.pass(marked ? unmarked(word) : word, use, line);
    const path = named?.words[before];
    if (path !== undefined) include(path, use, line);
  };

  return { push, end: () => files?.precede() };
}

/** A word without its first `@`. */
function unmarked(word: Arg): Arg {
  if (typeof word === "string") return word.slice(1);
  const text = asText(word.subarray(1));
  return text.ok ? text.value : Arg.toBytes(word.subarray(1));
}
