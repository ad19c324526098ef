import type { Arg, FieldConfig } from "../index.js";
import {
  endSubcommands,
  type Field,
  type Frame,
  feed,
  frames,
  isNegation,
  isNegativeNumber,
  isShort,
  label,
  needDefaults,
  type Program,
  pluginsOf,
  type Scan,
  type Slot,
  spellings,
  startScan,
  unknownSlot,
} from "../inside.js";
import { isRuledOut } from "./exclusions.js";
import {
  asOffered,
  type Candidate,
  candidate,
  commandOffers,
  fixedValues,
  forWord,
  isShowable,
  mostUses,
  optionOffers,
  shellPaths,
} from "./offers.js";

/** How long a `complete` callback may keep the user waiting, in milliseconds. */
const PATIENCE = 5000;

/** What can stand in the last word. */
export interface Plan {
  readonly ready: Candidate[];
  /** What an async callback adds. It never rejects. */
  readonly later?: Promise<Candidate[]> | undefined;
  readonly paths?: Paths | undefined;
}

/** The paths that can stand in the last word. */
export interface Paths {
  readonly kind: NonNullable<FieldConfig["paths"]>;
  /** The start of the word, which is no part of the path: `--out=`, `-vo`, `a.txt,` or `@`. */
  readonly lead: string;
  /** Whether the field says that it takes paths. Otherwise they are only likely. */
  readonly certain: boolean;
  /** If set, a file's name must end with one of these, in any case. Each starts with its dot. Folders still fit. */
  readonly extensions?: readonly string[] | undefined;
}

/** Scans the words before the last. What a default subcommand takes may come next, so it has to be built too. */
export function scannerOf(program: Program, before: readonly Arg[]): (earlier?: Scan) => Scan {
  return (earlier) => {
    const scan = startScan(program, earlier);
    feed(scan, before);
    needDefaults(scan);
    return scan;
  };
}

/** Reads from the scanner's state what it would accept next. */
export function plan(scan: Scan, word: string): Plan {
  const { program } = scan.input;
  const { lostAt, awaiting, open, optionsEnded, at } = scan.position;
  if (lostAt !== undefined) return { ready: [] };
  if (awaiting) return values(awaiting.slot.field, "", word, awaiting.part);
  if (optionsEnded) return positional(scan, word);
  const attached = attachedValue(scan, word);
  if (attached) return attached;
  const named = word === "" ? [] : options(scan, (name) => name.startsWith(word));
  if (word[0] === "-" && !isNegativeNumber(word)) {
    const short = word.length > 2 && !scan.position.names.has(word) && scan.position.names.get(word.slice(0, 2));
    const joined = short && short.field.config.kind === "option" ? [values(short.field, word.slice(0, 2), word)] : [];
    return merge([{ ready: [...named, ...subcommands(scan, word).named] }, ...joined]);
  }
  const namesFile = /^@(?!@)/.test(word) && pluginsOf(program).some((plugin) => plugin.read);
  if (namesFile) return { ready: named, paths: { kind: "file", lead: "@", certain: true } };
  if (at < 0 && program.config.dashless) {
    const letters = word === "" ? options(scan, isShort) : [];
    return { ready: [...named, ...letters.map((each) => ({ ...each, value: each.value.slice(1) }))] };
  }
  const rest = open
    ? [{ ready: subcommands(scan, word).named }, values(open.slot.field, "", word)]
    : [positional(scan, word)];
  return merge([...rest, { ready: named }]);
}

/** The plan for a word that could be any of several things. */
function merge(plans: readonly Plan[]): Plan {
  const later = plans.flatMap((each) => each.later ?? []);
  const paths = plans.flatMap((each) => each.paths ?? []);
  const widest = paths.find(({ kind }) => kind === "file") ?? paths[0];
  return {
    ready: plans.flatMap(({ ready }) => ready),
    later: later.length > 0 ? Promise.all(later).then((found) => found.flat()) : undefined,
    paths: widest && { ...widest, certain: paths.some(({ certain }) => certain) },
  };
}

/** The value in `--name=va`. */
function attachedValue(scan: Scan, word: string): Plan | undefined {
  const equals = word.indexOf("=");
  const name = equals > 0 ? inFull(scan, word.slice(0, equals)) : "";
  const field = scan.position.names.get(name)?.field;
  if (!field) return undefined;
  const takesValue = field.config.kind === "option" && !isNegation(field.config, name);
  return takesValue ? values(field, word.slice(0, equals + 1), word) : { ready: [] };
}

/** The spelling that an abbreviation stands for, or else the name itself. */
function inFull({ input, position: { names } }: Scan, name: string): string {
  if (!input.program.config.abbreviations || names.has(name) || !/^--./.test(name)) return name;
  const meant = [...names].filter(
    ([each, { field }]) => each.startsWith(name) && !field.config.hidden && spellings(field.config).includes(each),
  );
  return (meant.every(([, slot]) => slot === meant[0]?.[1]) && meant[0]?.[0]) || name;
}

/** The subcommands that fit, whether `any` may come here, and the parameter that comes `before` further ones. */
function subcommands({ position, found }: Scan, word: string): { named: Candidate[]; any: boolean; before?: Slot } {
  const commands: Candidate[][] = [];
  let before: Slot | undefined;
  for (let frame: Frame | undefined = position.frame; frame && !position.unfilled; frame = frame.standby) {
    before = frame.parameters.find(({ field, uses }) => field.config.beforeCommand && uses === 0 && !found.helpCommand);
    if (before) break;
    // Once an option of the default subcommand is used, naming a subcommand would be a mistake.
    const committed = [...(frame.standby?.slots.values() ?? [])].some((slot) => slot.uses > 0);
    if (!committed && !position.optionsEnded) commands.push(...commandOffers(frame.command.config));
  }
  const named = commands.flatMap((names) => names.find(({ value }) => value.startsWith(word)) ?? []);
  return { named, any: commands.length > 0, before };
}

function positional(scan: Scan, word: string): Plan {
  const { named, any, before } = subcommands(scan, word);
  if (scan.found.helpCommand) return { ready: named.filter(({ value }) => value !== "help") };
  const next = before ? [before] : nextParameters(scan);
  if (next.length > 0) return merge([{ ready: named }, ...next.map(({ field }) => values(field, "", word))]);
  // Where only options are left, an empty word shows them.
  const onlyOptions = !any && word === "" && !scan.position.optionsEnded;
  return { ready: onlyOptions ? options(scan, (name) => !isShort(name)) : named };
}

/** The fields that the next word may be for. There are several where only later words show that a list has ended. */
function nextParameters(scan: Scan): Slot[] {
  const { position } = scan;
  const unfilled = position.unfilled ?? endSubcommands(scan);
  if (position.frame.command.config.subcommandRequired) return [];
  if (position.optionsEnded && position.rest) return [position.rest];
  const next: Slot[] = [];
  let trailing = false;
  for (const slot of unfilled.toReversed()) {
    const { ends, min = 0, max = Number.POSITIVE_INFINITY } = slot.field.config;
    if (!ends || slot.words.length < max) next.push(slot);
    trailing ||= ends === "leading";
    if (!(ends || trailing) || slot.words.length < min) break;
  }
  const unknown = unknownSlot(scan);
  return next.length === 0 && unknown ? [unknown] : next;
}

function options(scan: Scan, fits: (spelling: string) => boolean): Candidate[] {
  const slots = [...new Set(scan.position.names.values())];
  const everything = [...slots, ...frames(scan).flatMap((frame) => frame.parameters)];
  const given = new Set(
    everything.flatMap(({ field: { config }, uses, words }) =>
      uses > 0 && !(config.kind === "flag" && words.at(-1) === "0") ? label(config) : [],
    ),
  );
  const commands = frames(scan).map((frame) => frame.command.config);
  for (let frame = scan.position.frame.standby; frame; frame = frame.standby) commands.push(frame.command.config);
  return slots.flatMap((slot) => {
    const { config } = slot.field;
    // One use of a variadic option gives many values.
    const used = config.variadic ? slot.words.length / (config.tuple?.length ?? 1) : slot.uses;
    if (used >= mostUses(config, scan.input.program.config.repeat)) return [];
    // A name that another option shadows is that option's.
    const matching = optionOffers(config)
      .map((names) => names.filter((name) => fits(name) && scan.position.names.get(name) === slot))
      .find((names) => names.length > 0);
    if (!matching || isRuledOut(commands, given, label(config))) return [];
    return matching.map((name) => candidate(asOffered(config, name), config.help));
  });
}

/** The values of a field, or of one `part` of its tuple, for a word in which they start after `start`. */
function values({ config: whole, complete }: Field, start: string, word: string, part = 0): Plan {
  const config = forWord(whole, part);
  const { separator, secret } = config;
  const last = separator ? word.lastIndexOf(separator) : -1;
  const lead = separator && last >= start.length ? word.slice(0, last + separator.length) : start;
  const prefix = word.slice(lead.length);
  const matching = (found: unknown): Candidate[] =>
    (Array.isArray(found) ? found : [])
      .filter((value) => isShowable(value) && value.startsWith(prefix))
      .map((value) => candidate(lead + value));

  // An option that yields is the library's own, and what it offers for a secret body are the schema's keys.
  const answer = secret && !("yields" in config) ? undefined : ask(complete, prefix);
  const kind = shellPaths(config, complete !== undefined);
  const fixed = fixedValues(config).filter(({ value }) => value.startsWith(prefix));
  return {
    ready: [...fixed.map(({ value, description }) => candidate(lead + value, description)), ...matching(answer)],
    later: answer instanceof Promise ? inTime(answer).then(matching) : undefined,
    paths: kind && { kind, lead, certain: config.paths !== undefined },
  };
}

/** A callback that throws gives no candidates. */
function ask(complete: Field["complete"], prefix: string): unknown {
  try {
    return complete?.(prefix);
  } catch {
    return undefined;
  }
}

function inTime(answer: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE);
    answer.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
