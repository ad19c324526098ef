// `Grammar.many`. A group's fields are compared with each other, and the command's without them.
import type { CommandConfig, GrammarConfig } from "../../../index.js";
import { label } from "../../../inside.js";
import { mayRepeat } from "../options.js";
import { nextTaker } from "../parameters.js";
import { added, quoted, renamed } from "../phrases.js";
import type { FieldOf, Pair } from "../scope.js";
import { hasFiles } from "../sources.js";
import { grammarOf, inlined, narrowed, optionsIn, ownerOf, standInOf } from "./parts.js";
import * as say from "./phrases.js";

interface Group {
  readonly config: GrammarConfig;
  readonly part: CommandConfig;
  readonly opener: FieldOf | undefined;
}

function groupsOf(command: CommandConfig): Group[] {
  return grammarOf(command, "many").flatMap((config) =>
    config.parts.map((part) => ({ config, part, opener: part.options.find((each) => label(each) === config.starts) })),
  );
}

/** `comparePlain` compares two commands without groups. This adds the heirs that it finds to the pair's. */
export function compareGroups(pair: Pair, comparePlain: (pair: Pair) => void): void {
  const { before, after, heirs, report } = pair;
  const [olds, fresh] = [groupsOf(before.command), new Set(groupsOf(after.command))];
  const compare = (view: Pair): void => {
    comparePlain(view);
    for (const [field, heir] of view.heirs) heirs.set(field, heir);
  };

  for (const old of olds) {
    const subject = say.group(old.part.name);
    const opener = old.opener && heirs.get(old.opener);
    // A line knows a group by what starts or ends it, not by its name.
    const now =
      [...fresh].find((each) => (old.opener ? opener && each.opener === opener : !each.opener)) ??
      [...fresh].find(({ part }) => part.name === old.part.name);
    if (!now) {
      report(true, say.noGroup(subject));
      continue;
    }
    fresh.delete(now);
    compareSettings(pair, old, now);
    heirs.set(standInOf(before.command, old.config), standInOf(after.command, now.config));
    const view = narrowed(pair, old.part, now.part);
    // A group's table inherits no keys, and its words are all its own.
    compare({
      ...view,
      inPart: true,
      before: { ...view.before, parent: undefined },
      after: { ...view.after, parent: undefined },
      report: (breaking, message) => report(breaking, message && say.within(subject, message)),
    });
  }

  let command = after.command;
  for (const now of fresh) {
    const repeats = compareNew(pair, now);
    if (repeats) command = inlined(command, now.config, now.part);
  }
  compare(narrowed(pair, withoutGroups(before.command), withoutGroups(command)));
}

function withoutGroups(command: CommandConfig): CommandConfig {
  const grouped = optionsIn(groupsOf(command).map(({ part }) => part));
  return { ...command, options: command.options.filter((option) => !grouped.has(option)) };
}

function compareSettings({ before, after, heirs, report }: Pair, old: Group, now: Group): void {
  const subject = say.group(old.part.name);
  // Otherwise the list that stands for it is renamed. A key that is lost is reported with the other keys.
  if (old.opener && old.part.name !== now.part.name)
    report(false, say.sentence(renamed(subject, quoted(now.part.name))));
  if ((old.opener && heirs.get(old.opener)) !== now.opener) report(true, say.startsWith(subject, now.config.starts));
  if ((now.config.min ?? 0) > (old.config.min ?? 0)) report(true, say.fewest(subject, now.config.min));
  if ((now.config.max ?? Infinity) < (old.config.max ?? Infinity)) report(true, say.most(subject, now.config.max));
  for (const option of before.command.options) {
    const heir = heirs.get(option);
    const [was, is] = [old.part.options.includes(option), heir && ownerOf([after.command], heir) === now.part];
    if (heir && was !== is)
      report(true, was ? say.left(label(heir), subject) : say.nowBelongs(label(heir), now.part.name));
  }
}

/** Judges a group that has no past. Gives whether it repeats fields that the command had, so that a line was one group. */
function compareNew(pair: Pair, { config: { min = 0, max = Infinity }, part, opener }: Group): boolean {
  const { before, after, heirs, report } = pair;
  const subject = say.group(part.name);
  const members = optionsIn([part]);
  const moved = before.command.options.filter((old) => members.has(heirs.get(old) ?? old));
  const hadWords = !opener && before.command.parameters.length >= after.command.parameters.length;
  const repeats = hadWords || moved.some((old) => heirs.get(old) === opener);

  report(false, repeats ? say.nowRepeated(subject) : say.sentence(added(subject)));
  if (min > Number(repeats)) report(true, say.fewest(subject, min));
  if (max < Number(repeats)) report(true, say.most(subject, max));
  // Any other option could stand anywhere on the line.
  for (const old of moved) {
    const opens = heirs.get(old) === opener && old.required && !mayRepeat(before.program, old);
    if (!opens || before.command.optionSets) report(true, say.nowBelongs(label(old), part.name));
  }
  if (repeats && hasFiles(before.program, "config")) report(true, say.keysMoved(part.name));
  const taker = hadWords && nextTaker(before);
  report(true, taker && say.keepsWordsFrom(label(taker)));
  return repeats;
}
