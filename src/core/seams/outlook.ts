// The outlook seam: an entry reads what has been typed and what may come next, and changes nothing.

import { toProgram } from "../builders/unwrap.js";
import type { Arg } from "../model/arg.js";
import type { CliParser } from "../model/cli-parser.js";
import type { Command, Program } from "../model/node.js";
import { feed, scanLine } from "../parse/pipeline.js";
import { pluginsOf } from "../parse/plugin.js";
import { frames, needDefaults, scanAt, startScan } from "../parse/scan/frames.js";
import { isNegativeNumber } from "../parse/scan/options.js";
import { unfilledIn } from "../parse/scan/positionals.js";
import { masker } from "../parse/secrets.js";
import type { Frame, Scan, Slot } from "../parse/state.js";
import { type Scanner, scanBuilding, scanLoading } from "../run/rescan.js";
import { type Next, nextOf, type Typed } from "./next.js";

export interface Outlook extends Next {
  /** Whether no word has been read. */
  readonly atStart: boolean;
  /** Whether a mistake leaves no way to judge further words. */
  readonly lost: boolean;
  /** Whether the built-in `help` subcommand was named, which is followed by names alone. */
  readonly inHelp: boolean;
  /** Which word of its tuple is due, and otherwise 0. */
  readonly part: number;
  /** The commands entered, from the root down, and then the default subcommands that would be. */
  readonly commands: readonly Command[];
  /** Every field of the commands entered. */
  readonly typed: readonly Typed[];
  /** The commands whose subcommands may be named next. */
  readonly choosing: readonly Command[];
  /** The fields that a next word which names nothing may be for. There are several where only later words can tell. */
  readonly parameters: readonly Typed[];
  /** The path of the command that the line is in, once it has given this field a word. */
  pathWith(typed: Typed): readonly string[];
  /** Whether a word starts as an option does. */
  looksLikeOption(text: string): boolean;
}

/** The outlook after some words. It builds the lazy commands that they enter, and with `canWait` loads them too. */
export function lookAhead(
  cli: CliParser<unknown>,
  words: readonly Arg[],
  canWait: boolean,
): Outlook | Promise<Outlook> {
  const scanner = scannerOf(toProgram(cli), words);
  return canWait ? scanLoading(scanner).then(outlookOf) : outlookOf(scanBuilding(scanner));
}

/** The outlook after the names of some commands, and nothing else. */
export function outlookAt(cli: CliParser<unknown>, route: readonly Command[]): Outlook {
  return outlookOf(scanAt(toProgram(cli), route));
}

/** Whether a message would mask one of the words, or `undefined` if that depends on a command that is not built. */
export function holdsSecret(cli: CliParser<unknown>, words: readonly string[]): boolean | undefined {
  const program = toProgram(cli);
  // No file is read. A dialect decides what is a value, and may have held back any word for the command.
  const plugins = pluginsOf(program).filter(({ defaults }) => defaults?.dialect);
  const scan = scanLine({ ...program, plugins }, words);
  if (scan.position.unbuilt && (plugins.length > 0 || scan.position.at < words.length - 1)) return undefined;
  const show = masker(scan);
  return words.some((word, index) => show(word, index) !== word);
}

/** What a default subcommand takes may come next, so it has to be built too. */
function scannerOf(program: Program, words: readonly Arg[]): Scanner {
  return (parse) => {
    const scan = startScan(program, parse);
    feed(scan, words);
    needDefaults(scan);
    return scan;
  };
}

function outlookOf(scan: Scan): Outlook {
  const { position, found } = scan;
  const entered = frames(scan);
  const defaults: Frame[] = [];
  for (let frame = position.frame.standby; frame; frame = frame.standby) defaults.push(frame);
  const all = [...entered, ...defaults];

  const choosing: Command[] = [];
  const { above } = position.frame;
  if (above?.chain?.mayGoOn(scan)) choosing.push(above.command);
  let before: Slot | undefined;
  for (const frame of position.unfilled ? [] : [position.frame, ...defaults]) {
    before = frame.parameters.find(({ field, uses }) => field.config.beforeCommand && uses === 0 && !found.helpCommand);
    if (before) break;
    // Once an option of the default subcommand is used, naming a subcommand would be a mistake.
    const committed = [...(frame.standby?.slots.values() ?? [])].some((slot) => slot.uses > 0);
    if (!committed && !position.optionsEnded) choosing.push(frame.command);
  }
  const parameters: readonly Typed[] = before ? [before] : nextParameters(scan, all);

  return {
    ...nextOf(scan),
    atStart: position.at < 0,
    lost: position.lostAt !== undefined,
    inHelp: found.helpCommand === true,
    part: position.awaiting?.part ?? 0,
    commands: all.map(({ command }) => command),
    typed: entered.flatMap(({ slots }) => [...slots.values()]),
    choosing,
    parameters,
    pathWith(typed) {
      // A parameter enters every default subcommand, and an option its own.
      const entersAll = !before && parameters.includes(typed);
      const last = entersAll ? defaults.at(-1) : defaults.find(({ slots }) => slots.get(typed.field) === typed);
      return (last ?? position.frame).path;
    },
    looksLikeOption: (text) => text[0] === "-" && !isNegativeNumber(text),
  };
}

function nextParameters({ position }: Scan, all: readonly Frame[]): Slot[] {
  if (all.at(-1)?.command.config.subcommandRequired) return [];
  const deepest = (key: "rest" | "unknown"): Slot[] =>
    all.flatMap(({ command, slots }) => (command[key] && slots.get(command[key])) ?? []).slice(-1);
  const rest = position.unfilled ? [position.rest ?? []].flat() : deepest("rest");
  if (position.optionsEnded && rest.length > 0) return rest;
  const next: Slot[] = [];
  let trailing = false;
  for (const slot of (position.unfilled ?? unfilledIn(all)).toReversed()) {
    const { ends, min = 0, max = Number.POSITIVE_INFINITY } = slot.field.config;
    if (!ends || slot.words.length < max) next.push(...(slot.ahead?.().next ?? [slot]));
    trailing ||= ends === "leading";
    if (!(ends || trailing) || slot.words.length < min) break;
  }
  return next.length > 0 ? next : deepest("unknown");
}
