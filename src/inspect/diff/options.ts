// Finds what each option has become, and compares how it is named and how it takes its words.
import type { CommandConfig, OptionConfig, RuleConfig } from "../../index.js";
import { label, spellingsOf } from "../../inside.js";
import { compareFields, compareListing, defaultOf } from "./fields.js";
import * as say from "./phrases.js";
import {
  defaultsBelow,
  hasDigitOption,
  heirOf,
  isChained,
  isNegation,
  type Pair,
  partsOf,
  related,
  type Scope,
  subtree,
  takesWords,
} from "./scope.js";
import { namesIn } from "./sets.js";
import { hasFiles } from "./sources.js";

function ownOptions({ command, program, parent }: Scope): readonly OptionConfig[] {
  return parent ? command.options : [...command.options, ...program.builtIns];
}

export function compareOptions(pair: Pair): void {
  const { before, after, report } = pair;
  const own = ownOptions(before);
  const taken = match(pair, own);
  // A prefix that is gone is reported once, for the program.
  const prefixes = before.program.extraPrefixes?.filter((prefix) => after.program.extraPrefixes?.includes(prefix));

  for (const old of new Set([...own, ...before.names.values()])) {
    const heir = heirOf(pair, old);
    const isOwn = own.includes(old);
    const names = spellingsOf(old, prefixes).accepted.filter((name) => before.names.get(name) === old);
    if (isOwn && !heir && names.length > 0)
      report(true, (isBelow(after, old) ? say.movedBelow : say.removed)(label(old)));
    for (const name of names) {
      const now = after.names.get(name);
      if (now && now === heir && isNegation(after, name) === isNegation(before, name)) continue;
      if (!now) report(true, isOwn && heir && say.nameLost(name, label(old)));
      else if (isOwn || isTakenHere(pair, name, old, now)) {
        const negates = isNegation(after, name) && !isNegation(before, name);
        const breaking = now !== heir || !isTurnedRound(pair, old, now);
        report(breaking, negates ? say.nowNegates(name, label(now)) : say.nowMeans(name, label(old), label(now)));
      }
    }
  }
  for (const now of ownOptions(after)) {
    if (!taken.has(now)) report(false, say.added(label(now)));
  }
}

function isBelow({ command }: Scope, old: OptionConfig): boolean {
  return command.subcommands.flatMap(subtree).some(({ options }) => options.some((each) => label(each) === label(old)));
}

/** Pairs a command's own options by their names, the long ones first. Gives the new options that have a past. */
function match(pair: Pair, own: readonly OptionConfig[]): Set<unknown> {
  const { before, after, heirs } = pair;
  const taken = new Set<unknown>([...before.names.values()].map((old) => !own.includes(old) && heirOf(pair, old)));
  const found = new Map<OptionConfig, OptionConfig>();
  for (const sort of ["long", "accepted"] as const) {
    for (const old of own) {
      const names = found.has(old) ? [] : spellingsOf(old)[sort].filter((name) => before.names.get(name) === old);
      const now = names
        .map((name) => after.names.get(name))
        .find((each) => each && each.role === old.role && !taken.has(each));
      if (!now) continue;
      found.set(old, now);
      heirs.set(old, now);
      taken.add(now);
    }
  }
  for (const [old, now] of found) compareOption(pair, old, now);
  return taken;
}

/** Whether it is this command's doing that the name of another command's option has changed hands. */
function isTakenHere(pair: Pair, name: string, old: OptionConfig, now: OptionConfig): boolean {
  const { before, after, parent } = pair;
  // An option without an heir has been reported where it was.
  if (!before.standby.has(old)) return heirOf(pair, old) !== undefined && parent?.after.names.get(name) !== now;
  // An option of the default subcommand may have moved up, which is harmless if it is valid below and has no rival there.
  const isShadowed = [...after.standby].some((each) => spellingsOf(each).accepted.includes(name));
  return !after.standby.has(now) && (now.local === true || isShadowed);
}

function compareOption(pair: Pair, old: OptionConfig, now: OptionConfig): void {
  const { before, after, report } = pair;
  const name = label(now);
  if ((old.long ?? old.short) !== (now.long ?? now.short)) report(false, say.renamed(label(old), name));
  compareListing(pair, name, old, now);
  if (now.local && !old.local) report(before.command.subcommands.length > 0, say.nowLocal(name));
  if (after.standby.has(now)) report(true, say.movedDown(name));
  if (isTurnedRound(pair, old, now)) return;
  if (old.kind !== now.kind) {
    report(!keepsMeaning(before, old, now), say.kindChanged(name, old.kind, now.kind));
    if (now.kind !== "option" && old.kind !== "option") compareFields(pair, old, now);
    return;
  }
  compareFields(pair, old, now);
  compareRepeats(pair, old, now);
  if (old.kind === "option") compareWords(pair, old, now);
}

/**
 * Whether a flag such as `--no-verify` has become the `no-` form of one that is on, so that a line says the same with it
 * and without it. A variable, a set or a rule would now be about the opposite, and a config file has no `no-` keys.
 */
function isTurnedRound({ before, after }: Pair, old: OptionConfig, now: OptionConfig): boolean {
  const isPlain = ({ kind, sequenced }: OptionConfig): boolean => kind === "flag" && !sequenced;
  const wasOff = isPlain(old) && defaultOf(old) === undefined && old.env === undefined && !old.endOfOptions;
  if (!wasOff || !isPlain(now) || defaultOf(now) !== "true" || hasFiles(before.program, "config")) return false;
  const negates = (name: string): boolean => after.names.get(name) === now && isNegation(after, name);
  const mentions = ({ fields, parts }: RuleConfig): boolean => fields.includes(label(now)) || parts.some(mentions);
  const constrains = ({ optionSets = [], rules = [] }: CommandConfig): boolean =>
    namesIn(optionSets).includes(label(now)) || rules.some(mentions);
  return (
    spellingsOf(old).accepted.every(negates) &&
    !related(after)
      .flatMap((each) => [each, ...partsOf(each)])
      .some(constrains)
  );
}

/** A flag can become a count, or gain an optional value if nothing gave it one and no group can hold it. */
function keepsMeaning({ program }: Scope, old: OptionConfig, now: OptionConfig): boolean {
  if (old.kind !== "flag") return false;
  if (now.kind === "count") return !mayRepeat(program, old);
  const valued = old.env !== undefined || hasFiles(program, "config") || spellingsOf(old).short.length > 0;
  const plain = now.implicitText !== undefined && !now.detached && !now.endOfOptions === !old.endOfOptions;
  return (
    plain && !valued && !old.negatable && (!mayRepeat(program, old) || (mayRepeat(program, now) && !collects(now)))
  );
}

function collects({ plurality, sequenced }: OptionConfig): boolean {
  return plurality === "many" || sequenced === true;
}

export function mayRepeat(program: Scope["program"], option: OptionConfig): boolean {
  return Boolean(collects(option) || option.repeat || option.negatable || program.repeat);
}

function compareRepeats({ before, after, report }: Pair, old: OptionConfig, now: OptionConfig): void {
  const name = label(now);
  const repeated = mayRepeat(before.program, old);
  if (repeated && !mayRepeat(after.program, now)) report(true, say.noRepeat(name));
  else if (collects(old) && !collects(now)) report(true, say.lastWins(name));
  // A plugin gives no value to the program, and reads a repeat that was accepted as it did.
  else if (collects(now) && !collects(old)) report(repeated, !now.role && say.nowList(name));
  // In a sequence `--no-name` is one more item, which empties nothing, and a count is not added up.
  else if (old.sequenced !== now.sequenced)
    report(Boolean(old.sequenced || old.negatable || old.kind === "count"), say.sequenced(name, now.sequenced));
}

/** Compares which of the words after an option it takes. */
function compareWords({ before, after, report }: Pair, old: OptionConfig, now: OptionConfig): void {
  const name = label(now);
  const crowded = (): boolean => related(before).some(takesWords) || mayPrecedeHelp(before, old);
  if (old.implicitText !== undefined && now.implicitText === undefined) report(true, say.needsValue(name));
  else if (old.implicitText === undefined && now.implicitText !== undefined) {
    // A detached value cannot be a subcommand's name or an option like `-1`, and a dashless group does not owe it a word.
    const commands = before.command.subcommands.length > 0 || isChained(after);
    const rivals = commands || hasDigitOption(before) || before.program.dashless;
    report(Boolean(!now.detached || rivals || now.endOfOptions), say.optionalValue(name, now.detached));
  } else {
    if (old.implicitText && now.implicitText && old.implicitText !== now.implicitText)
      report(true, say.bareChanged(name, old.implicitText, now.implicitText));
    if (old.detached && !now.detached) report(true, say.optionalValue(name, false));
    if (now.detached && !old.detached) report(crowded(), say.takesNext(name));
  }
  if (old.variadic && !now.variadic) report(true, say.notVariadic(name));
  const further = !old.variadic || (now.max ?? Infinity) > (old.max ?? Infinity);
  if (now.variadic && further) report(crowded(), say.takesMore(name));
}

/** Whether the word `help` can follow an option as a request. Unlike a subcommand's name, it does not end the values. */
function mayPrecedeHelp({ command }: Scope, { local }: OptionConfig): boolean {
  return (local ? [command, ...defaultsBelow(command)] : subtree(command)).some(
    ({ subcommandRequired, subcommands }) =>
      subcommandRequired && !subcommands.some((each) => spellingsOf(each).accepted.includes("help")),
  );
}
