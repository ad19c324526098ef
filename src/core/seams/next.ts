// What the words seam and the outlook both tell of a line that is being read.
import type { Arg } from "../model/arg.js";
import type { OptionConfig, ParameterConfig } from "../model/config.js";
import type { Field, Program } from "../model/node.js";
import { mayBeValue } from "../parse/scan/scan.js";
import type { Scan } from "../parse/state.js";

/** What the line has given one field so far. */
export interface Typed<Config = OptionConfig | ParameterConfig> {
  readonly field: Field<Config>;
  /** How often it was named. */
  readonly uses: number;
  /** `undefined` stands for the implicit value. A flag has "1" or "0" for each use. */
  readonly words: readonly (Arg | undefined)[];
  /** A member of a sequence has its words here, use by use. */
  readonly each?: readonly Typed<Config>[];
}

/** What the next word would mean. It follows the line as that is read. */
export interface Next {
  readonly program: Program;
  /** The options that are valid here, by every spelling. */
  readonly options: ReadonlyMap<string, Typed<OptionConfig>>;
  /** The option that must have the next word. */
  due(): Typed<OptionConfig> | undefined;
  /** The option that takes the next word, unless that ends it. */
  open(): Typed<OptionConfig> | undefined;
  /** Whether `--` has come, or a word that acts like it. */
  optionsEnded(): boolean;
  /** Whether an option that is due would take this word. */
  mayBeValue(text: string): boolean;
}

export function nextOf(scan: Scan): Next {
  const { position } = scan;
  return {
    program: scan.input.program,
    options: position.names,
    due: () => position.awaiting?.slot,
    open: () => position.open?.slot,
    optionsEnded: () => position.optionsEnded,
    mayBeValue: (text) => mayBeValue(scan, text),
  };
}
