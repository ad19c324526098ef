import type { Arg, FieldConfig } from "../index.js";
import {
  endSubcommands,
  type Field,
  type Frame,
  feed,
  frames,
  isNegativeNumber,
  label,
  type Program,
  pluginsOf,
  type Scan,
  spellings,
  startScan,
} from "../inside.js";
import { isRuledOut } from "./exclusions.js";
import { type Candidate, candidate, commandOffers, fixedValues, isShowable, mostUses, shellPaths } from "./offers.js";

/** How long a `complete` callback may keep the user waiting, in milliseconds. */
const PATIENCE = 5000;

/** What can stand in the last word. */
export interface Plan {
  readonly ready: Candidate[];
  /** What an async callback adds. It never rejects. */
  readonly later?: Promise<Candidate[]> | undefined;
  /** Set if paths can, after `lead`. They are `certain` if the field says so, and otherwise only likely. */
  readonly paths?:
    | { readonly kind: FieldConfig["paths"]; readonly lead: string; readonly certain: boolean }
    | undefined;
}

/** Scans all words but the last, and reads from the scanner's state what it would accept next. */
export function plan(program: Program, before: readonly Arg[], word: string): Plan {
  const scan = startScan(program);
  feed(scan, before);
  if (scan.position.lostAt !== undefined) return { ready: [] };
  if (scan.position.awaiting) return values(scan.position.awaiting.slot.field, "", word);
  if (!scan.position.optionsEnded) {
    const attached = attachedValue(scan, word);
    if (attached) return attached;
    if (word[0] === "-" && !isNegativeNumber(word)) return { ready: options(scan, word) };
    const namesFile = /^@(?!@)/.test(word) && pluginsOf(program).some((plugin) => plugin.read);
    if (namesFile) return { ready: [], paths: { kind: "file", lead: "@", certain: true } };
  }
  return positional(scan, word);
}

/** The value in `--name=va` or `-nva`. */
function attachedValue(scan: Scan, word: string): Plan | undefined {
  const equals = word.indexOf("=");
  const named = equals > 0 ? scan.position.names.get(word.slice(0, equals))?.field : undefined;
  if (named) return named.config.kind === "option" ? values(named, word.slice(0, equals + 1), word) : { ready: [] };
  const short =
    word.length > 2 && !scan.position.names.has(word) ? scan.position.names.get(word.slice(0, 2))?.field : undefined;
  return short?.config.kind === "option" && word[0] === "-" ? values(short, word.slice(0, 2), word) : undefined;
}

function positional(scan: Scan, word: string): Plan {
  const commands: Candidate[][] = [];
  const free = !scan.position.unfilled && !scan.position.optionsEnded;
  for (let frame: Frame | undefined = scan.position.frame; free && frame; frame = frame.standby) {
    // Once an option of the default subcommand is used, naming a subcommand would be a mistake.
    const committed = [...(frame.standby?.slots.values() ?? [])].some((slot) => slot.uses > 0);
    if (!committed) commands.push(...commandOffers(frame.command.config));
  }
  const named = commands.flatMap((names) => names.find(({ value }) => value.startsWith(word)) ?? []);
  if (scan.found.helpCommand) return { ready: named.filter(({ value }) => value !== "help") };

  const unfilled = scan.position.unfilled ?? endSubcommands(scan);
  const next = (scan.position.optionsEnded && scan.position.rest) || unfilled.at(-1);
  if (next && !scan.position.frame.command.config.subcommandRequired) {
    const found = values(next.field, "", word);
    return { ...found, ready: [...named, ...found.ready] };
  }
  // Where only options are left, an empty word shows them.
  return { ready: commands.length === 0 && word === "" && !scan.position.optionsEnded ? options(scan, "--") : named };
}

function options(scan: Scan, word: string): Candidate[] {
  const slots = [...new Set(scan.position.names.values())];
  const everything = [...slots, ...frames(scan).flatMap((frame) => frame.parameters)];
  const given = new Set(
    everything.flatMap(({ field: { config }, uses, words }) =>
      uses > 0 && !(config.kind === "flag" && words.at(-1) === "0") ? label(config) : [],
    ),
  );
  const commands = frames(scan).map((frame) => frame.command.config);
  for (let frame = scan.position.frame.standby; frame; frame = frame.standby) commands.push(frame.command.config);
  return slots.flatMap(({ field: { config }, uses }) => {
    if (config.hidden || uses >= mostUses(config) || isRuledOut(commands, given, label(config))) return [];
    const matching = (names: string[]): string[] => names.filter((name) => name.startsWith(word));
    const main = matching(spellings({ ...config, aliases: undefined }));
    return (main.length > 0 ? main : matching(spellings(config))).map((name) => candidate(name, config.help));
  });
}

/** The values of a field, for a word in which they start after `start`. */
function values({ config, complete }: Field, start: string, word: string): Plan {
  const { separator, secret } = config;
  const last = separator ? word.lastIndexOf(separator) : -1;
  const lead = separator && last >= start.length ? word.slice(0, last + separator.length) : start;
  const prefix = word.slice(lead.length);
  const matching = (found: unknown): Candidate[] =>
    (Array.isArray(found) ? found : [])
      .filter((value) => isShowable(value) && value.startsWith(prefix))
      .map((value) => candidate(lead + value));

  const answer = secret ? undefined : ask(complete, prefix);
  const kind = shellPaths(config, complete !== undefined);
  return {
    ready: [...matching(fixedValues(config)), ...matching(answer)],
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
