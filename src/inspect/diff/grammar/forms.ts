// `Grammar.oneOf`. Each old form needs an heir that reads its lines alike, and that those lines choose.
// A command without forms counts as its own only form.
import type { CommandConfig, OptionConfig, ParameterConfig } from "../../../index.js";
import { label } from "../../../inside.js";
import { nextTaker } from "../parameters.js";
import { added, quoted, removed, renamed } from "../phrases.js";
import { fieldsOf, inReach, type Pair, partsOf, type Scope } from "../scope.js";
import { namesIn } from "../sets.js";
import { hasFiles } from "../sources.js";
import { formsOf, grammarOf, inlined, narrowed, outline, ownerOf } from "./parts.js";
import * as say from "./phrases.js";

/** One way to use a command. `part` is absent if it has no forms. */
interface Usage {
  readonly part: CommandConfig | undefined;
  readonly command: CommandConfig;
  /** Whether a config file can give its parameters. */
  readonly filed: boolean;
}

/** What would be reported if one usage were the heir of another. */
interface Trial {
  readonly now: Usage;
  readonly heirs: Pair["heirs"];
  readonly changes: Parameters<Pair["report"]>[];
  readonly breaks: number;
}

function usagesOf({ command, program }: Scope): Usage[] {
  const [whole] = grammarOf(command, "oneOf");
  const filed = hasFiles(program, "config");
  if (!whole) return [{ part: undefined, command, filed }];
  return whole.parts.map((part) => ({ part, command: inlined(command, whole, part), filed }));
}

/** `compareUsage` compares two commands without forms. This adds the heirs that it finds to the pair's. */
export function compareForms(pair: Pair, compareUsage: (pair: Pair) => void): void {
  const { before, after, heirs, report } = pair;
  const [olds, nows] = [usagesOf(before), usagesOf(after)];
  const free = new Set(nows.filter((now) => !now.part || !namesake(now, olds)));

  const attempt = (old: Usage, now: Usage): Trial => {
    const changes: Trial["changes"] = [];
    const view = narrowed(pair, old.command, now.command);
    const note: Pair["report"] = (breaking, message) => void (message && changes.push([breaking, message]));
    compareUsage({ ...view, inPart: old.part !== undefined, report: note });
    compareMembers({ ...pair, report: note }, old, now);
    if (old.part || now.part) note(true, lostLines(pair, [olds, nows], old, now));
    return { now, heirs: view.heirs, changes, breaks: changes.filter(([breaking]) => breaking).length };
  };

  for (const old of olds) {
    const named = namesake(old, nows);
    const [best] = (named ? [named] : [...free])
      .map((now) => attempt(old, now))
      .sort((a, b) => a.breaks - b.breaks || a.changes.length - b.changes.length);
    const [was, is] = [old.part?.name, best?.now.part?.name];
    // A line does not hold a form's name, so a new form that takes all of an old one's lines is that one.
    if (!best || (was && is && was !== is && best.breaks > 0)) {
      report(true, say.sentence(removed(say.form(was ?? ""))));
      continue;
    }
    if (is) free.delete(best.now);
    if (was && is && was !== is) report(false, say.sentence(renamed(say.form(was), quoted(is))));
    for (const [breaking, message] of best.changes)
      report(breaking, was ? say.within(say.form(was), `${message}`) : message);
    for (const [field, heir] of best.heirs) heirs.set(field, heir);
  }
  for (const { part } of free) report(false, part && say.sentence(added(say.form(part.name))));
  compareSharedKeys(pair);
}

function namesake({ part }: Usage, others: readonly Usage[]): Usage | undefined {
  return others.find((other) => other.part?.name === part?.name);
}

/** The options that went together must still do so, and one that was ignored must still be. */
function compareMembers({ before, after, heirs, report }: Pair, old: Usage, now: Usage): void {
  const [olds, nows] = [old, now].map(({ command }) => new Set(fieldsOf(command)));
  const elsewhere = inReach(after).filter((each) => each !== after.command);
  for (const option of before.command.options) {
    const heir = heirs.get(option);
    if (!heir) continue;
    const other = ownerOf(elsewhere, heir) ?? (nows?.has(heir) ? undefined : ownerOf([after.command], heir));
    if (olds?.has(option)) report(true, other && say.nowBelongs(label(heir), other.name));
    else if (!other && (old.filed || option.env)) report(true, say.nowCounts(label(heir)));
  }
}

/** Why a line of the old usage may no longer choose the new one. */
function lostLines(pair: Pair, [olds, nows]: [Usage[], Usage[]], old: Usage, now: Usage): string | false | undefined {
  const taker = nextTaker(pair.before);
  // Forms keep every word from the parameters of the commands above.
  if (taker && !old.part) return say.keepsWordsFrom(label(taker));
  const chooses = (option: OptionConfig): boolean =>
    now.part?.options.some((each) => each === pair.heirs.get(option)) === true;
  if (!now.part || alwaysHas(old.command, chooses)) return false;

  // A line with words to spare, or one that is completed by a question, fits no form and goes to the nearest.
  const isLoose = taker?.unknown || fieldsOf(old.command).some(({ required, prompt }) => required && prompt);
  const stayed = old.part?.options.every(chooses) ?? false;
  const sameChoice =
    stayed && olds.indexOf(old) === nows.indexOf(now) && `${olds.map(fitText)}` === `${nows.map(fitText)}`;
  if (isLoose && nows.length > 1 && !sameChoice) return say.NEAREST;

  // What an earlier form took was never a line of this one, unless an option chose it.
  const earlier = new Set(stayed ? olds.slice(0, olds.indexOf(old)).map(fitText) : []);
  const rival = nows
    .slice(0, nows.indexOf(now))
    .find((each) => each.part && !needsOption(each.part) && !earlier.has(fitText(each)) && mayShareWords(old, each));
  return rival?.part && say.shadowed(rival.part.name);
}

/** Whether a form is chosen only by an option. This follows `core/grammar/forms.ts`. */
export function needsOption({ options, optionSets = [] }: CommandConfig): boolean {
  const inSets = new Set(namesIn(optionSets));
  return (
    optionSets.some(({ kind }) => kind === "oneOf") || options.some((each) => each.required && !inSets.has(label(each)))
  );
}

/** Whether every line of a command has one of some options. */
function alwaysHas(command: CommandConfig, counts: (option: OptionConfig) => boolean): boolean {
  const options = command.options.filter((each) => counts(each) && !each.prompt);
  const names = new Set(options.map(label));
  const optionSets = command.optionSets?.map((set) =>
    namesIn([set]).every((name) => names.has(name)) ? set : { ...set, kind: "maybeOneOf" as const },
  );
  return needsOption({ ...command, options, optionSets });
}

/** All that decides whether a line without options fits a usage, as text. */
function fitText({ part, command: { parameters }, filed }: Usage): string {
  const sources = parameters.map(({ env, name }) => [env, filed && name]);
  return JSON.stringify([part && needsOption(part), outline(parameters), sources]);
}

/** `false` if no words fit both, by their number or by a keyword. */
function mayShareWords(a: Usage, b: Usage): boolean {
  const [ours, theirs] = [a, b].map(({ command: { parameters } }) => {
    const list = parameters.findIndex(({ plurality }) => plurality === "many");
    return parameters.slice(0, list < 0 ? undefined : list).map(({ kind, name }) => kind === "keyword" && name);
  });
  if (ours?.some((word, at) => word && theirs?.[at] && theirs[at] !== word)) return false;
  return fewestWords(a) <= mostWords(b) && fewestWords(b) <= mostWords(a);
}

function fewestWords({ command, filed }: Usage): number {
  const fewest = ({ kind, required, env, min, separator }: ParameterConfig): number =>
    !required || env || (filed && kind !== "keyword") ? 0 : (!separator && min) || 1;
  return command.parameters.reduce((sum, each) => sum + fewest(each), 0);
}

function mostWords({ command }: Usage): number {
  return command.parameters.reduce(
    (sum, { plurality, max }) => sum + (plurality === "many" ? (max ?? Infinity) : 1),
    0,
  );
}

/** A key in a config file gives every form's parameter of its name, and each of them must take a value of that shape. */
function compareSharedKeys({ before, after, heirs, report }: Pair): void {
  if (!hasFiles(before.program, "config")) return;
  const olds = [before.command, ...partsOf(before.command)].flatMap(({ parameters }) => parameters);
  const kept = new Set(heirs.values());
  for (const now of formsOf(after.command).flatMap(({ parameters }) => parameters)) {
    const twins = kept.has(now) ? [] : olds.filter((old) => old.kind === "parameter" && label(old) === label(now));
    const isAlike = ({ plurality, type }: ParameterConfig): boolean =>
      type === now.type && (plurality !== "many" || now.plurality === "many");
    if (twins.length > 0 && !twins.some(isAlike)) report(true, say.keyShared(now.name));
  }
}
