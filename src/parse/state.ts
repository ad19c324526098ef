import type { Arg } from "../model/arg.js";
import type { OptionConfig, ParameterConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import { spellings } from "../model/names.js";
import type { Command, Field, Program } from "../model/node.js";

/** The most mistakes that one parse reports. */
export const MAX_ERRORS = 20;

/** What one parse has gathered for one field. */
export interface Slot<Config = OptionConfig | ParameterConfig> {
  readonly field: Field<Config>;
  /** The words given for it, and the position of each in the line. */
  readonly words: Arg[];
  readonly places: number[];
  /** The words, converted. */
  readonly values: unknown[];
  /** How often it was named, with or without a usable value. */
  uses: number;
}

/** A command that the line has entered. */
export interface Frame {
  readonly command: Command;
  readonly path: string[];
  readonly slots: Map<Field, Slot>;
  readonly parameters: Slot<ParameterConfig>[];
  readonly parent: Frame | undefined;
  child?: Frame;
}

/** Everything that the scanner knows after some words. */
export interface Scan {
  readonly program: Program;
  readonly root: Frame;
  /** The deepest command entered. */
  frame: Frame;
  readonly builtIns: Slot<OptionConfig>[];
  /** The options that are valid here, by every spelling. */
  readonly names: Map<string, Slot<OptionConfig>>;
  readonly errors: ArgExtractErr[];
  /** The position of the word being read. */
  at: number;
  /** The option whose value is the next word, and whether it was only a guess at a misspelling. */
  awaiting: { readonly slot: Slot<OptionConfig>; readonly guessed: boolean } | undefined;
  /** Whether `--` has been read. */
  optionsEnded: boolean;
  /** The parameters still to fill, the next one last. Set by the first word that names no subcommand. */
  unfilled: Slot<ParameterConfig>[] | undefined;
  /** The position of the last unknown option, whose value the next word may be. */
  unknownAt: number;
  /** The command at which a subcommand was misspelt. What lies below it is a guess. */
  doubted?: Frame;
  /** Set when an unknown subcommand leaves no way to judge the remaining words. */
  lost?: boolean;
  /** The spellings of options that were typed before their subcommand. They are not missing as well. */
  strays?: Set<string>;
}

export function newSlot<Config>(field: Field<Config>): Slot<Config> {
  return { field, words: [], places: [], values: [], uses: 0 };
}

export function startScan(program: Program): Scan {
  const names = new Map<string, Slot<OptionConfig>>();
  const root = openFrame(names, program, undefined);
  return {
    program,
    root,
    frame: root,
    builtIns: program.builtIns.map((field) => declare(names, field)),
    names,
    errors: [],
    at: -1,
    awaiting: undefined,
    optionsEnded: false,
    unfilled: undefined,
    unknownAt: -2,
  };
}

/** Moves into a subcommand. Its options join those that are already valid. */
export function enter(scan: Scan, command: Command): void {
  scan.frame.child = openFrame(scan.names, command, scan.frame);
  scan.frame = scan.frame.child;
}

function openFrame(names: Scan["names"], command: Command, parent: Frame | undefined): Frame {
  const slots = new Map<Field, Slot>();
  for (const field of command.options) slots.set(field, declare(names, field));
  const parameters = command.parameters.map(newSlot);
  for (const slot of parameters) slots.set(slot.field, slot);
  return { command, path: [...(parent?.path ?? []), command.config.name], slots, parameters, parent };
}

function declare(names: Scan["names"], field: Field<OptionConfig>): Slot<OptionConfig> {
  const slot = newSlot(field);
  for (const name of spellings(field.config)) names.set(name, slot);
  return slot;
}

/** The commands entered, from the root down. */
export function frames(scan: Scan): Frame[] {
  const entered: Frame[] = [];
  for (let frame: Frame | undefined = scan.root; frame; frame = frame.child) entered.push(frame);
  return entered;
}

export function give(slot: Slot, word: Arg, at: number): void {
  slot.words.push(word);
  slot.places.push(at);
}

/** Whether further mistakes would go unreported, so that diagnosing them is wasted work. */
export function isFull(scan: Scan): boolean {
  return scan.errors.length >= MAX_ERRORS;
}

/** Records a mistake in the word being read. */
export function fail(scan: Scan, error: ArgExtractErr): void {
  if (!isFull(scan)) scan.errors.push({ index: scan.at, ...error });
}
