// What a callback is told of the words before the one that is being completed.
import type { CompletionLine } from "../../index.js";
import { acceptedSpellings, display, type Frame, frames, isOption, type Scan, type Slot } from "../../inside.js";

/** The line as the callback of `own` sees it. `items` stand before the cursor in the last word, as in `a,b,`. */
export function lineOf(scan: Scan, own: Slot, items: readonly string[]): Omit<CompletionLine, "signal"> {
  const entered = frames(scan);
  // An option of a default subcommand will enter that subcommand.
  const waiting: Frame[] = [];
  for (let frame = scan.position.frame.standby; frame; frame = frame.standby) waiting.push(frame);
  const { path } = waiting.find(({ slots }) => slots.get(own.field) === own) ?? scan.position.frame;
  const { extraPrefixes } = scan.input.program.config;
  const isNamed = ({ field: { config } }: Slot, name: string): boolean =>
    isOption(config) ? acceptedSpellings(config, extraPrefixes).includes(name) : config.name === name;
  return {
    path: [...path],
    words(name) {
      // A local option of a command further up is no longer valid here, but what it was given still counts.
      const all = entered.flatMap(({ slots }) => [...slots.values()]);
      const slot = scan.position.names.get(name) ?? all.findLast((each) => isNamed(each, name));
      return slot ? typedFor(slot).concat(slot === own ? items : []) : [];
    },
  };
}

function typedFor(slot: Slot): string[] {
  const { config } = slot.field;
  const words = (slot.each ?? [slot]).flatMap((use) => use.words);
  if (config.kind === "flag" || config.kind === "count") return words.map((word) => String(word !== "0"));
  return words.flatMap((word) => {
    const text = word === undefined ? (isOption(config) && config.implicitText) || "" : display(word);
    return config.separator ? text.split(config.separator) : text;
  });
}
