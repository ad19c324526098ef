import type { CommandConfig } from "../../index.js";
import { fuzzyMatch, label, spellingsOf } from "../../inside.js";
import { lostMisspellings, wordTaker } from "./captures.js";
import { compareListing } from "./fields.js";
import * as say from "./phrases.js";
import { defaultsBelow, fieldsOf, inReach, type Pair, type Scope, takesWords } from "./scope.js";
import { hasFiles } from "./sources.js";

const namesOf = (command: CommandConfig): string[] => spellingsOf(command).accepted;

function byName({ subcommands }: CommandConfig): Map<string, CommandConfig> {
  return new Map(subcommands.flatMap((each) => namesOf(each).map((name): [string, CommandConfig] => [name, each])));
}

/** The names of which a misspelling can be accepted. */
const listedNames = (command: CommandConfig): string[] => (command.hidden ? [] : spellingsOf(command).listed);

/** Compares how a command's subcommands are entered, and gives what each has become. */
export function compareSubcommands(pair: Pair): Map<CommandConfig, CommandConfig> {
  const { before, after, report } = pair;
  const [olds, nows] = [byName(before.command), byName(after.command)];
  const listedBefore = new Set(before.command.subcommands.flatMap(listedNames));
  const fresh = [...nows].filter(([name, now]) => !olds.has(name) || (!listedBefore.has(name) && !now.hidden));
  const heirs = new Map<CommandConfig, CommandConfig>();

  for (const old of before.command.subcommands) {
    const now = old.external
      ? after.command.subcommands.find(({ external }) => external)
      : namesOf(old)
          .map((name) => nows.get(name))
          .find(Boolean);
    const subject = say.subcommand(old.name);
    if (!now) {
      report(true, say.removed(subject));
      continue;
    }
    heirs.set(old, now);
    if (old.name !== now.name && !old.external) report(false, say.renamed(subject, say.quoted(now.name)));
    compareListing(pair, subject, old, now);
    for (const name of namesOf(old)) {
      const owner = nows.get(name);
      if (owner !== now) report(true, say.commandNameLost(name, old.name, owner?.name));
    }
    const rivals = old.fuzzy ? fresh.flatMap(([name, owner]) => (owner === now ? [] : name)) : [];
    for (const name of old.fuzzy ? listedNames(old) : [])
      report(true, lostMisspellings(name, old.fuzzy ?? 0, listedNames(now).includes(name) ? now.fuzzy : 0, rivals));
  }
  compareNewNames(pair, olds, heirs);
  compareAbsence(pair, heirs);
  return heirs;
}

function compareNewNames(
  { before, after, report }: Pair,
  olds: Map<string, CommandConfig>,
  heirs: Map<CommandConfig, CommandConfig>,
): void {
  const past = new Map([...heirs].map(([old, now]) => [now, old]));
  for (const now of after.command.subcommands) {
    const old = past.get(now);
    if (!old) report(false, say.added(say.subcommand(now.name)));
    for (const name of namesOf(now)) {
      const was = !olds.has(name) && formerMeaning(before, name);
      report(true, was && say.commandCaptures(name, was));
    }
    const known = old && (old.fuzzy ?? 0) >= (now.fuzzy ?? 0) ? listedNames(old) : [];
    const guessed = now.fuzzy && listedNames(now).some((name) => !known.includes(name));
    if ((now.external ? !old : guessed) && takesOtherWords(before)) report(true, say.takesOtherWords(now));
  }
}

/** Whether the parameters can start where a subcommand's name could stand. */
function parametersMayStart({ command }: Scope): boolean {
  return !(defaultsBelow(command).at(-1) ?? command).subcommandRequired;
}

function takesOtherWords(scope: Scope): boolean {
  const { command } = scope;
  const below = defaultsBelow(command).some((each) => each.subcommands.length > 0 || each.lazy);
  return (
    below ||
    command.subcommands.some((each) => each.external) ||
    (parametersMayStart(scope) && inReach(scope).some(takesWords))
  );
}

/** What a word that named no subcommand of this command was read as. */
function formerMeaning(scope: Scope, word: string): string | undefined {
  const { command, names } = scope;
  if (word === "help" && command.subcommandRequired) return say.THE_HELP;
  if (names.has(word)) return undefined;
  for (const each of defaultsBelow(command)) {
    if (each.parameters[0]?.beforeCommand) return say.wordFor(label(each.parameters[0]));
    const near = (sub: CommandConfig): unknown =>
      namesOf(sub).includes(word) || fuzzyMatch(word, listedNames(sub), () => sub);
    if (each.subcommands.some(near)) return say.subcommandOf(each.name);
  }
  const taker = wordTaker(scope, word, parametersMayStart(scope));
  return taker && say.wordFor(taker);
}

/** Compares what happens when the line names no subcommand. */
function compareAbsence({ before, after, report }: Pair, heirs: Map<CommandConfig, CommandConfig>): void {
  const [old, now] = [before.command, after.command];
  const [[was], [is]] = [defaultsBelow(old), defaultsBelow(now)];
  if (was ? heirs.get(was) !== is : is)
    report(!!was || !old.subcommandRequired, say.defaultCommand(was?.name, is?.name));
  else if (now.subcommandRequired && !old.subcommandRequired) report(true, say.NEEDS_SUBCOMMAND);
  if (old.subcommandRequired && !now.subcommandRequired) report(true, say.NO_HELP_COMMAND);
  if (!old.helpOnEmpty !== !now.helpOnEmpty)
    report(runsBare(now.helpOnEmpty ? before : after), say.helpOnEmpty(now.helpOnEmpty));
}

/** Whether a line that ends at the command's name can be right. */
function runsBare(scope: Scope): boolean {
  const filed = hasFiles(scope.program, "config");
  const fields = [scope.command, ...defaultsBelow(scope.command)].flatMap((each) =>
    each.optionSets || each.grammar ? [] : fieldsOf(each),
  );
  return parametersMayStart(scope) && fields.every((field) => !field.required || field.env || field.prompt || filed);
}
