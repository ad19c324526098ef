// A new name takes nothing away, and can still break a line: the word may have meant something else.
import type { OptionConfig } from "../../index.js";
import { fuzzyMatch, label, spellingsOf } from "../../inside.js";
import * as say from "./phrases.js";
import {
  defaultsBelow,
  hasDigitOption,
  heirOf,
  inReach,
  isDigitOption,
  isNegation,
  type Pair,
  type Scope,
} from "./scope.js";
import { fieldMayTake } from "./values.js";

export function compareCaptures(pair: Pair): void {
  const { before, after, parent, report } = pair;
  const told = new Set<OptionConfig>();
  for (const [name, option] of after.names) {
    if (before.names.has(name) || told.has(option)) continue;
    const was = formerMeaning(before, name);
    const inherited = parent?.after.names.get(name) === option && !parent.before.names.has(name);
    if (!was || (inherited && formerMeaning(parent.before, name))) continue;
    told.add(option);
    report(true, say.captures(name, was));
  }
}

/** What a word that named no option was read as. */
function formerMeaning(scope: Scope, word: string): string | undefined {
  const { command, names } = scope;
  const commands = inReach(scope);
  const subcommands = [command, ...defaultsBelow(command)].flatMap((each) => each.subcommands);
  if (subcommands.some((each) => spellingsOf(each).accepted.includes(word))) return say.A_SUBCOMMAND;
  const taker = word[0] !== "-" || isDigitOption(word) ? wordTaker(scope, word) : undefined;
  if (word[0] !== "-") return taker && say.wordFor(taker);
  // One such option makes options of all negative numbers.
  if (taker && !hasDigitOption(scope)) return say.negativeFor(taker);
  const first = names.get(word.slice(0, 2));
  if (first && (first.kind === "option" || [...word.slice(1)].every((letter) => names.has(`-${letter}`))))
    return say.SHORT_OPTIONS;
  const unknown = commands.findLast((each) => each.unknown)?.unknown;
  return unknown && say.wordFor(label(unknown));
}

/** The name of something that could get this word, where it is no option and no subcommand. */
export function wordTaker(scope: Scope, word: string, ofParameters = true): string | undefined {
  const commands = ofParameters ? inReach(scope) : [];
  const open = [...scope.names.values()].filter(({ variadic, detached }) => variadic || detached);
  const fields = commands.flatMap(({ parameters, unknown }) => [...parameters, ...(unknown ? [unknown] : [])]);
  const field = [...fields, ...open].find((each) => fieldMayTake(each, word));
  if (field) return label(field);
  const external = [scope.command, ...defaultsBelow(scope.command)].flatMap(({ subcommands }) => subcommands);
  return external.some((each) => each.external) ? say.THE_EXTERNAL : undefined;
}

/** Compares the abbreviations and the misspellings that are accepted. Each is told of in the highest command. */
export function compareNearNames(pair: Pair): void {
  const known = new Set(pair.parent && lostNearNames(pair.parent));
  for (const message of lostNearNames(pair)) if (!known.has(message)) pair.report(true, message);
}

const lost = /* @__PURE__ */ new WeakMap<Pair, string[]>();

function lostNearNames(pair: Pair): string[] {
  const messages = lost.get(pair) ?? findLost(pair);
  lost.set(pair, messages);
  return messages;
}

function findLost(pair: Pair): string[] {
  const { before, after } = pair;
  const abbreviated = before.program.abbreviations && after.program.abbreviations;
  if (!abbreviated && ![...before.names.values()].some(({ fuzzy }) => fuzzy)) return [];
  // `Opt.unknown` gets such a word first.
  if (inReach(before).some(({ unknown }) => unknown)) return [];
  const [olds, nows] = [listedLongs(before), listedLongs(after)];
  const [oldShort, newShort] = [abbreviations(before, olds), abbreviations(after, nows)];
  const fresh = [...after.names.keys()].filter((name) => name.startsWith("--") && !olds.has(name));

  return [...olds].flatMap(([name, old]) => {
    const now = after.names.get(name);
    const kept = before.standby.has(old) ? after.standby.has(now ?? old) : now === heirOf(pair, old);
    // Otherwise the name itself is lost, which has been reported.
    if (!now || !kept) return [];
    const prefixes = abbreviated ? Array.from(name.slice(3), (_, at) => name.slice(0, at + 3)) : [];
    const broken = prefixes.findLast((prefix) => {
      if (before.names.has(prefix) || oldShort.get(prefix) !== meaning(before, name)) return false;
      return (after.names.has(prefix) ? meaning(after, prefix) : newShort.get(prefix)) !== meaning(after, name);
    });
    const rivals = fresh.filter((each) => !before.names.has(each) || nows.has(each));
    const others = rivals.filter((each) => meaning(after, each) !== meaning(after, name));
    return [
      broken && say.abbreviationLost(broken, name),
      old.fuzzy && lostMisspellings(name, old.fuzzy, nows.has(name) ? now.fuzzy : 0, others),
      !old.fuzzy || before.program.abbreviations || !after.program.abbreviations ? undefined : say.cutShort(name),
    ].flatMap((message) => message || []);
  });
}

/** Why a misspelling of a name may have stopped working. `fresh` are the new names of others. */
export function lostMisspellings(
  name: string,
  was: number,
  is: number | undefined,
  fresh: string[],
): string | undefined {
  if ((is ?? 0) < was) return say.lessFuzzy(name);
  // A word can be near both only if they are at most twice as far apart.
  const rival = fresh.find((each) => fuzzyMatch(each, [name], () => ({ fuzzy: 2 * was })));
  return rival && say.fuzzyRival(name, rival);
}

function listedLongs({ names }: Scope): Map<string, OptionConfig> {
  const isListed = ([name, option]: [string, OptionConfig]): boolean =>
    name.startsWith("--") && !option.hidden && spellingsOf(option).current.includes(name);
  return new Map([...names].filter(isListed));
}

/** The same text for two spellings if they do the same. */
function meaning(scope: Scope, name: string): string {
  const option = scope.names.get(name);
  return option ? `${isNegation(scope, name)} ${label(option)}` : "";
}

/** What each start of a long name stands for, or `""` if it is ambiguous. */
function abbreviations(scope: Scope, longs: Map<string, OptionConfig>): Map<string, string> {
  const meanings = new Map<string, string>();
  for (const name of longs.keys()) {
    const own = meaning(scope, name);
    for (let end = 3; end < name.length; end++) {
      const prefix = name.slice(0, end);
      meanings.set(prefix, (meanings.get(prefix) ?? own) === own ? own : "");
    }
  }
  return meanings;
}
