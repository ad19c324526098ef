// The source seam for a person: one open field at a time, whose answer is checked before the next is asked.
import type { CliPlugin } from "../model/cli-parser.js";
import type { ArgExtractErr } from "../model/errors.js";
import type { Field } from "../model/node.js";
import { err, ok, type Result } from "../model/result.js";
import { convert } from "../parse/convert.js";
import { separate } from "../parse/fill.js";
import { type Additions, type Call, type Plugin, slotOf } from "../parse/plugin.js";
import { everyFrame } from "../parse/scan/frames.js";
import { newSlot, type Scan, type Slot } from "../parse/state.js";
import { say } from "../text/voice.js";
import { openSlots } from "./rehearsal.js";

/** Words that a field's parser has accepted, and their values. */
export type Accepted = Pick<Slot, "words" | "values">;

export interface Question {
  readonly field: Field;
  /** The name of its command, if that is one of a chain, where several may ask the same. */
  readonly part: string | undefined;
  /** Converts words as if they were on the line. With `room`, they are the next values of a list, and at most so many. */
  check(words: string[], room?: number): Promise<Result<Accepted, ArgExtractErr>>;
  /** Fills the field. A question that is not answered leaves it out. */
  answer(accepted: Accepted): void;
  /** Makes words that cannot be asked for again a mistake of the line. */
  refuse(words: string[], error: ArgExtractErr): void;
}

/** What a plugin that asks can see and do. */
export interface Interview {
  readonly call: Call;
  isTyped(option: Field): boolean;
  /** An answer can make a rule forbid a later field, so this works out anew what is open. */
  next(): Question | undefined;
  /** All that `next` could still give, without counting any as asked. */
  open(): Question[];
}

export function askingPlugin(
  additions: Additions,
  ask: (interview: Interview) => Promise<void> | undefined,
): CliPlugin {
  const plugin: Plugin = { "~plugin": true, ...additions, ask: (scan, call) => ask(interviewOf(scan, call)) };
  return plugin;
}

function interviewOf(scan: Scan, call: Call): Interview {
  const asked = new Set<Slot>();
  return {
    call,
    isTyped: (option) => Boolean(slotOf(scan, option)?.uses),
    next() {
      const [slot] = call.speak(() => openSlots(scan, asked));
      if (!slot) return undefined;
      asked.add(slot);
      return questionOf(scan, slot, call);
    },
    open: () => openSlots(scan, asked).map((slot) => questionOf(scan, slot, call)),
  };
}

function questionOf(scan: Scan, slot: Slot, { speak }: Call): Question {
  const origin = speak(() => say("origin.prompt", "prompt"));
  const answer = ({ words, values }: Accepted): void => {
    Object.assign(slot, { words, values, uses: 1, source: "args", origin, emptied: !words.length });
  };
  const frame = everyFrame(scan).find(({ slots }) => slots.get(slot.field) === slot);
  const part = frame?.above?.chain && frame.command.config.name;
  return {
    field: slot.field,
    part,
    check: (words, room) => speak(() => check(scan, slot.field, words, room)),
    answer,
    refuse(words, error) {
      answer({ words, values: [] });
      slot.failed = true;
      scan.found.errors.push({ ...error, origin, ...(part && { part }) });
    },
  };
}

async function check(
  scan: Scan,
  field: Field,
  words: string[],
  room: number | undefined,
): Promise<Result<Accepted, ArgExtractErr>> {
  // Not spread, which would read the members that a schema works out on demand.
  const config =
    room === undefined
      ? field.config
      : Object.create(field.config, { min: { value: undefined }, max: { value: room } });
  const slot: Slot = { ...newSlot({ ...field, config }), words, source: "args" };
  const trial: Scan = { ...scan, found: { ...scan.found, errors: [] } };
  const pending: Promise<void>[] = [];
  separate(slot);
  convert(trial, slot, pending);
  // The parts of a tuple add one more step when they are in.
  for (const step of pending) await step;
  const [error] = trial.found.errors;
  return error ? err(error) : ok({ words: slot.words, values: slot.values });
}
