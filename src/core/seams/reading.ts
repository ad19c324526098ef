// The last stage of the words seam, for an entry that says what words mean. No word is rewritten or moved: each is
// read at the position where it came, however late, so that carets and masks fit what was typed.
import { type Arg, display } from "../model/arg.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { OptionConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import type { Command, Field } from "../model/node.js";
import type { Additions } from "../parse/plugin.js";
import { enterDefault, frames, needDefaults, unknownSlot } from "../parse/scan/frames.js";
import { giveUpValues, takeAwaited, takeFurther } from "../parse/scan/option-values.js";
import { readPositional } from "../parse/scan/positionals.js";
import { scanWord } from "../parse/scan/scan.js";
import { namesSubcommand } from "../parse/scan/subcommands.js";
import { use } from "../parse/scan/uses.js";
import { type Awaited, collect, fail, give, newSlot, type Scan, warn } from "../parse/state.js";
import { oneDash } from "../text/phrases/usage.js";
import { type Passage, read, type WordsPlugin } from "./words.js";

/** A word that has its position, and is still to be read. */
export interface Word {
  readonly arg: Arg;
  readonly text: string;
  readonly at: number;
}

/** One option in a word. */
interface Use {
  /** A spelling that is valid here, whichever was typed. */
  readonly name: string;
  /** Where in the word its value starts. */
  readonly valueAt?: number | undefined;
  /** Set on a flag that is turned off. */
  readonly off?: boolean;
  /** Set on a list for which it is no mistake if no value follows. */
  readonly mayBeEmpty?: boolean;
  readonly mistake?: ArgExtractErr;
}

/** What the entry can see, and the meanings that it can give a word. */
export interface Reading extends Omit<Passage, "pass"> {
  /** The commands that the line has entered, from the root down. */
  entered(): Command[];
  /** The default subcommands below those. */
  defaults(): Command[];
  /** Whether a subcommand may still be named. */
  choosing(): boolean;
  namesCommand(text: string): boolean;
  /** Whether the word is the last that `Opt.unknown` has got. */
  passedOn(word: Word): boolean;

  asUsual(word: Word): void;
  asOptions(word: Word, uses: readonly Use[]): void;
  /** For the option that is due or open. */
  asValue(word: Word): void;
  /** For the flag that has just been read. */
  asSwitch(word: Word, name: string, on: boolean): void;
  /** As a subcommand's name, though options have ended. */
  asCommand(word: Word): void;
  /** For `Opt.unknown`, though a parameter could take it. */
  asUnknown(word: Word): void;

  /** The option that is due or open gets no more words. `next` is the one that it was denied. */
  close(next?: Word): void;
  /** Sets that option aside, and gives the function that brings it back. */
  suspend(): () => void;
  /** Says that the word is held back. If it leaves an option due, earlier stages are told so until the next word. */
  hold(due: Field<OptionConfig> | undefined): void;
  enterDefault(): void;
}

interface Reader {
  push(word: Word): void;
  end(): void;
}

export function readingPlugin(additions: Additions, reader: (reading: Reading) => Reader): CliPlugin {
  const stage: WordsPlugin["stage"] = (passage, scan, place) => {
    const { position } = scan;
    let feigned: Awaited | undefined;
    const hold: Reading["hold"] = (due) => {
      needDefaults(scan);
      if (due) position.awaiting = feigned = { slot: newSlot(due), guessed: true, part: 0 };
    };
    const { push, end } = reader({ ...passage, ...surroundings(scan), ...meanings(scan), hold });
    const step = (run: () => void): void => {
      const { at } = position;
      if (position.awaiting === feigned) position.awaiting = undefined;
      run();
      position.at = at;
    };
    return {
      push(arg, from, line) {
        if (position.unbuilt) return;
        place(from, line, from.file === undefined);
        const word = { arg, text: typeof arg === "string" ? arg : display(arg), at: ++position.at };
        position.texts[word.at] = word.text;
        step(() => push(word));
      },
      end: () => step(end),
    };
  };
  const plugin: WordsPlugin = { "~plugin": true, ...additions, job: "respell", stage, read };
  return plugin;
}

type Surroundings = Pick<Reading, "entered" | "defaults" | "choosing" | "namesCommand" | "passedOn">;

function surroundings(scan: Scan): Surroundings {
  const { position, found } = scan;
  return {
    entered: () => frames(scan).map(({ command }) => command),
    defaults() {
      const commands: Command[] = [];
      for (let frame = position.frame.standby; frame; frame = frame.standby) commands.push(frame.command);
      return commands;
    },
    choosing: () => position.frame.command.subcommands.length > 0 && !position.unfilled && !found.helpCommand,
    namesCommand: (text) => namesSubcommand(scan, text),
    passedOn: ({ at }) => unknownSlot(scan)?.places.at(-1) === at,
  };
}

function meanings(scan: Scan): Omit<Reading, keyof Passage | keyof Surroundings | "hold"> {
  const { position } = scan;
  /** The position of the last word that was read, which is to blame if a value is missing. */
  let last = -1;
  const goTo = ({ at }: Word): void => {
    position.at = last = at;
  };
  const turn = (name: string, on: boolean): void => {
    const slot = position.names.get(name);
    if (slot) give(slot.each?.at(-1) ?? slot, on ? "1" : "0", position.at);
  };
  const close = (next?: Word): void => {
    const excused = position.awaiting?.guessed;
    position.at = last;
    giveUpValues(scan, next?.text);
    if (excused) position.valuelessAt = undefined;
    position.open = undefined;
  };

  return {
    asUsual(word) {
      goTo(word);
      position.at--;
      scanWord(scan, word.arg);
    },
    asOptions(word, uses) {
      const { arg, text } = word;
      goTo(word);
      if (text[1] !== "-" && uses.length > 1 && position.names.has(`-${text}`)) warn(scan, oneDash(text));
      for (const { name, valueAt, off, mayBeEmpty, mistake } of uses) {
        close();
        const { optionsEnded } = position;
        if (mistake) fail(scan, mistake);
        use(scan, position.names.get(name), { word: arg, text, name, valueAt }, false);
        if (mayBeEmpty && position.awaiting) position.awaiting = { ...position.awaiting, guessed: true };
        if (!off) continue;
        turn(name, false);
        position.optionsEnded = optionsEnded;
      }
    },
    asValue(word) {
      const { open } = position;
      goTo(word);
      position.open = undefined;
      if (open && !position.awaiting) takeFurther(scan, open, word.arg);
      else takeAwaited(scan, word.arg);
    },
    asSwitch(word, name, on) {
      goTo(word);
      turn(name, on);
    },
    asCommand(word) {
      goTo(word);
      position.optionsEnded = false;
      readPositional(scan, word.arg, word.text);
      position.optionsEnded = true;
    },
    asUnknown(word) {
      const slot = unknownSlot(scan);
      goTo(word);
      if (slot) collect(scan, slot, word.arg);
    },
    close,
    suspend() {
      const take = (): Awaited[] => (position.awaiting ? [position.awaiting, ...position.owed.splice(0)] : []);
      const [owed, { open }] = [take(), position];
      position.awaiting = position.open = undefined;
      return () => {
        position.owed.push(...take(), ...owed);
        position.awaiting = position.owed.shift();
        position.open ??= open;
      };
    },
    enterDefault: () => void enterDefault(scan),
  };
}
