import type { Arg } from "../model/arg.js";
import type { Source } from "../model/builder.js";
import type { OptionConfig, ParameterConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import type { Command, Field, GrammarNode, Node, Program } from "../model/node.js";

/** The most mistakes that one parse reports. */
export const MAX_ERRORS = 20;

/** What one parse has gathered for one field. */
export interface Slot<Config = OptionConfig | ParameterConfig> {
  readonly field: Field<Config>;
  /** The words given for it. `undefined` stands for the implicit value. */
  words: (Arg | undefined)[];
  /** The position of each word in the line. A word that is known to be valid text may have none, if it is not the first. */
  places: number[];
  /** The words, converted. */
  values: unknown[];
  /** How often it was named, with or without a usable value, and where first. */
  uses: number;
  at: number | undefined;
  source: Source;
  /** The variable or file that gave the words, if the line did not. */
  origin?: string;
  /** The variable that was looked at, if the line left it out. */
  env?: string;
  /** Set when its words may hold a secret, though the field is none. */
  veiled?: boolean;
  /** Set when it has no value that a rule could judge. */
  failed?: boolean;
  /** Set in a member of an option set that is not used. */
  dormant?: boolean;
  /** The option that brought its member of an option set into use. */
  requiredBy?: string;
  /** For a member of a sequence, which holds no words itself: a slot for each use. */
  each?: Slot<Config>[];
  /** For one such use, how many uses of any sequence came before it. */
  rank?: number;
  /** Set when a `--no-` form has emptied the list. */
  emptied?: boolean;
  /** Set on a field of a group, and on the list that stands for one: gives the slot that takes this use. */
  divert?(scan: Scan): Slot<Config>;
  /** On a list that stands for a grammar: the fields that a next word may be for, and whether it needs one. */
  ahead?(): { readonly next: readonly Slot[]; readonly wanted: boolean };
  /** There too: the groups so far, and what adds one for another source than the line. */
  groups?: Frame[];
  addGroup?(): Frame;
  /** There too: the forms to which a caller without a line has narrowed the choice. */
  forms?: readonly string[];
}

/** What a node of `Grammar` brings along, so that only a program that has one holds its code. */
export interface Readable extends GrammarNode {
  read?(frame: Frame): Reader;
}

/** What a form, a group or a chain does at each step of one parse. */
export interface Reader {
  /** The sets of fields that it has opened, apart from a subcommand that is still being read. */
  parts?(): readonly Frame[];
  /** Every source has had its turn, and nothing is converted yet. */
  settle?(scan: Scan): void;
  /** The inputs whose sets and rules apply. */
  awake?(scan: Scan): readonly Node[];
  check?(scan: Scan): void;
  value(scan: Scan): unknown;
}

/** How a chain goes from one command to the next. */
export interface Chain {
  /** Whether the command being read has its required parameters, so that a name would start the next. */
  mayGoOn(scan: Scan): boolean;
  /** Leaves that command, if this word is not for it. */
  goOn(scan: Scan, word: string): void;
}

/** A fresh set of fields: those of a command that the line has entered, or of one group of a `Grammar.many`. */
export interface Frame {
  readonly command: Command;
  readonly above: Frame | undefined;
  readonly path: string[];
  readonly slots: Map<Field, Slot>;
  readonly parameters: Slot<ParameterConfig>[];
  /** The position of its name. */
  readonly at: number;
  child?: Frame;
  /** The default subcommand. Its options are valid until the line names a subcommand. */
  standby?: Frame;
  /** The values that rules have already assembled, so that no mapper runs twice. */
  known?: Map<Node, unknown>;
  readers?: Map<Node, Reader>;
  /** Set if its subcommands are a chain. */
  chain?: Chain;
}

/** Where a word was written: the position in `args` that led to it, and the file and line if it is in one. */
export interface Place {
  readonly index: number;
  readonly origin?: string | undefined;
}

/** Everything that the scanner knows after some words. */
export interface Scan {
  readonly input: Input;
  readonly position: Position;
  readonly found: Findings;
}

/** What is read. */
export interface Input {
  readonly program: Program;
  /**
   * Stands for the parse, and is the same in every scan of its line. Plugins keep by it what they have read. One that
   * `repeats` an earlier parse takes from that what cannot be read twice.
   */
  readonly parse: { readonly repeats?: object | undefined };
  expansion?: Expansion;
}

/** Where the scanned words were written, if a plugin stands between them and `args`. */
export interface Expansion {
  /** The position of each of `args` that was scanned itself. */
  readonly positions: readonly number[];
  placeOf(at: number): Place | undefined;
  /** Counts this use of an option, and gives how many there are, without those in files before any on the line. */
  countUse(slot: Slot): number;
}

/** Where the scanner is, which decides what the next word means. */
export interface Position {
  /** The position of the word being read. */
  at: number;
  /** The words read so far, by position. Those that are taken in one piece are left out. */
  readonly texts: string[];
  /** The deepest command entered. */
  frame: Frame;
  /** The deepest command that was named, not entered by default or by a guess. */
  named: Frame;
  /** The command at which a subcommand was misspelt. What lies below it is a guess. */
  doubted?: Frame;
  /** An earlier command of a chain, which has the first mistake. */
  blamed?: Frame | undefined;
  /** The options that are valid here, by every spelling. */
  readonly names: Map<string, Slot<OptionConfig>>;
  /** Whether an option that is valid here may start with something other than a dash, or be one dash and a word. */
  unusualNames: boolean;
  /** The option whose value is the next word. */
  awaiting: Awaited | undefined;
  /** What the words after that are for, in order. */
  readonly owed: Awaited[];
  /** The option that takes the next word unless that ends it, and whether the word `replaces` an implicit value. */
  open: { readonly slot: Slot<OptionConfig>; readonly replaces?: boolean } | undefined;
  /** The position of the last word that stood where a value was missing. */
  valuelessAt?: number;
  /** Whether `--` has been read, or a parameter that acts like it. */
  optionsEnded: boolean;
  /** The position of a `--` that has not been passed on. */
  dashesAt?: number | undefined;
  /** The abbreviations that were typed, each with the name that it was read as. */
  abbreviated?: Map<string, string>;
  /** The parameters still to fill, the next one last. Set by the first word that names no subcommand. */
  unfilled: Slot<ParameterConfig>[] | undefined;
  /** Where the words go once options have ended, if not to the parameters. */
  rest: Slot | undefined;
  /** The position of the last unknown option, whose value the next word may be. */
  unknownAt: number;
  /** The last option that was given without its optional value. */
  bare?: { readonly option: OptionConfig; readonly at: number };
  /** The position of a mistake that leaves no way to judge the words after it. */
  lostAt?: number;
  /** The path of the lazy command at which the scan has stopped. No further word is read. */
  unbuilt?: readonly string[];
}

/** A word that an option must have. */
export interface Awaited {
  readonly slot: Slot<OptionConfig>;
  /** Whether the option was only a guess at a misspelling. */
  readonly guessed: boolean;
  /** Which word of a tuple it is, and otherwise 0. */
  readonly part: number;
}

/** What has been found: the words of each field, and the mistakes. */
export interface Findings {
  readonly root: Frame;
  readonly builtIns: Slot<OptionConfig>[];
  readonly errors: ArgExtractErr[];
  /** The secret words that a `--no-` form or a later use has taken out of their fields. */
  readonly dropped: Slot[];
  /** How many uses of sequences there have been. */
  ranked: number;
  /** The last option that took a word which it need not have. */
  takenBy?: OptionConfig;
  warnings?: Set<string>;
  /** Whether the built-in `help` subcommand was named. */
  helpCommand?: boolean;
  /** Set when a source could not be read, so that what is missing may only be missing for that reason. */
  incomplete?: boolean;
  /** The options that were typed outside their subcommand, by spelling. They are not missing as well. */
  strays?: Map<string, Slot<OptionConfig>>;
}

export function newSlot<Config>(field: Field<Config>): Slot<Config> {
  return { field, words: [], places: [], values: [], uses: 0, at: undefined, source: "default" };
}

/** Whether the `--no-` form of `Opt.orFalse` has the last word. */
export function isOff({ emptied, words, field }: Slot): boolean {
  return emptied === true && words.length === 0 && "orFalse" in field.config;
}

/** Records that the word being read names or fills a field. */
export function touch(scan: Scan, slot: Slot): void {
  slot.uses++;
  slot.at ??= scan.position.at;
  slot.source = "args";
}

export function give(slot: Slot, word: Arg | undefined, at: number): void {
  slot.places[slot.words.length] = at;
  slot.words.push(word);
}

/** Gives a field the word being read. */
export function collect(scan: Scan, slot: Slot, word: Arg): void {
  touch(scan, slot);
  give(slot, word, scan.position.at);
}

/** Whether further mistakes would go unreported, so that diagnosing them is wasted work. */
export function isFull(scan: Scan): boolean {
  return scan.found.errors.length >= MAX_ERRORS || scan.position.lostAt !== undefined;
}

/** Records a mistake in the word being read. */
export function fail(scan: Scan, error: ArgExtractErr): void {
  if (scan.found.errors.length < MAX_ERRORS) scan.found.errors.push({ index: scan.position.at, ...error });
}

/** Why words from outside the line cannot be used, and where they are. */
export interface SourceFault {
  readonly reason: string;
  readonly origin: string;
}

/** Records such a fault. What the words would have given is then not reported as missing. */
export function failSource(scan: Scan, { reason, origin }: SourceFault, index: number | undefined): void {
  scan.found.incomplete = true;
  fail(scan, { kind: "InvalidSource", reason, index, origin });
}

/** The file and line of the word at a position, if it is in a file. */
export function originAt(scan: Scan, at: number | undefined): string | undefined {
  return scan.input.expansion?.placeOf(at ?? -1)?.origin;
}

export function warn(scan: Scan, sentence: string): void {
  scan.found.warnings ??= new Set();
  if (scan.found.warnings.size < MAX_ERRORS) scan.found.warnings.add(sentence);
}
