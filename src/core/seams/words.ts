// The words seam: an entry replaces or respells words on their way to the scanner. Each word keeps its place.
import type { Arg } from "../model/arg.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { Field } from "../model/node.js";
import { type Additions, type Plugin, slotOf } from "../parse/plugin.js";
import { scanWord } from "../parse/scan/scan.js";
import { failSource, type Scan, type Slot, type SourceFault, warn } from "../parse/state.js";
import { type Next, nextOf, type Typed } from "./next.js";

/** Where words come from: the position in `args` that led to them, and their file if they are in one. */
export interface From {
  readonly index: number;
  readonly file?: string;
}

/** One step on the way. A file may hold 8 million words, so they share a `From`, and the line goes beside it. */
export interface Stage {
  push(word: Arg, from: From, line: number): void;
  /** The line is over. Hand on whatever was held back. */
  end?(): void;
}

/** What a stage can see and do. */
export interface Passage extends Next {
  /** The same object for every reading of one line. A lazy command has the line read again. */
  readonly parse: object;
  /** Hands a word to the next stage, or to the scanner. */
  readonly pass: Stage["push"];
  typed(option: Field | undefined): Typed | undefined;
  /** Whether this reading is over, because it has come to a lazy command. */
  paused(): boolean;
  warn(sentence: string): void;
  /** Reports why the option that is due has no value. */
  refuseValue(fault: SourceFault): void;
  /** Reports words that cannot be had. What follows cannot be judged without them. */
  refuseWords(fault: SourceFault, from: From): void;
}

/** The order of the stages. Of several plugins with one job, the first counts. */
const JOBS = ["expand", "respell"] as const;

/** Records where the next word was written, and whether it is one of `args` itself. */
type Place = (from: From, line: number, typed: boolean) => void;

export interface WordsPlugin extends Plugin {
  readonly job?: (typeof JOBS)[number];
  /** What follows the passage is for another seam to build on. An entry's stage does not declare it. */
  readonly stage?: (passage: Passage, scan: Scan, place: Place) => Stage;
}

export function wordsPlugin(
  additions: Additions,
  job: (typeof JOBS)[number],
  stage: (passage: Passage) => Stage,
): CliPlugin {
  const plugin: WordsPlugin = { "~plugin": true, ...additions, job, stage, read };
  return plugin;
}

export function read(scan: Scan, args: readonly Arg[]): void {
  const { position } = scan;
  const place = keepPlaces(scan);
  const passage: Omit<Passage, "pass"> = {
    ...nextOf(scan),
    parse: scan.input.parse,
    typed: (option) => slotOf(scan, option),
    paused: () => position.unbuilt !== undefined,
    warn: (sentence) => warn(scan, sentence),
    refuseValue(fault) {
      if (position.awaiting) position.awaiting.slot.failed = true;
      position.awaiting = undefined;
      position.owed.length = 0;
      failSource(scan, fault, position.at);
    },
    refuseWords(fault, { index }) {
      place({ index }, 0, false);
      position.lostAt = ++position.at;
      failSource(scan, fault, position.at);
    },
  };

  let pass: Stage["push"] = (word, from, line) => {
    if (position.unbuilt) return;
    place(from, line, from.file === undefined);
    scanWord(scan, word);
  };
  const plugins: readonly WordsPlugin[] = scan.input.program.plugins;
  const stages: Stage[] = [];
  for (const job of JOBS.toReversed()) {
    const stage = plugins.find((plugin) => plugin.job === job)?.stage?.({ ...passage, pass }, scan, place);
    if (!stage) continue;
    stages.unshift(stage);
    pass = stage.push;
  }
  for (const [index, word] of args.entries()) pass(word, { index }, 0);
  for (const stage of stages) stage.end?.();
}

function keepPlaces({ input, position }: Scan): Place {
  const froms: From[] = [];
  const lines: number[] = [];
  const positions: number[] = [];
  const firm = new Map<Slot, number>();
  input.expansion = {
    positions,
    placeOf(at) {
      const from = froms[at];
      return from && { index: from.index, origin: from.file && `${from.file}:${lines[at]}` };
    },
    countUse(slot) {
      if (firm.has(slot) || froms[position.at]?.file === undefined) firm.set(slot, (firm.get(slot) ?? 0) + 1);
      return firm.get(slot) ?? 0;
    },
  };
  return (from, line, typed) => {
    if (typed) positions[from.index] = froms.length;
    froms.push(from);
    lines.push(line);
  };
}
