// Parameters are compared by position, since that is all a line has of them.
import type { CommandConfig, ParameterConfig } from "../../index.js";
import { label } from "../../inside.js";
import { compareFields } from "./fields.js";
import * as say from "./phrases.js";
import { above, type Pair, related, type Scope, subtree } from "./scope.js";
import { narrowing } from "./values.js";

export function compareParameters(pair: Pair): void {
  const { before, after, heirs, report } = pair;
  const [olds, nows] = [before.command.parameters, after.command.parameters];
  const placeIn = (list: readonly ParameterConfig[], { name, kind }: ParameterConfig): number =>
    list.findIndex((each) => each.name === name && each.kind === kind);

  for (const [at, old] of olds.entries()) {
    const place = nows[at]?.name === old.name ? at : placeIn(nows, old);
    const other = nows[at];
    const renamed = place < 0 && old.kind === "parameter" && other?.kind === old.kind && placeIn(olds, other) < 0;
    const now = renamed ? other : nows[place];
    if (!now || now.kind !== old.kind) report(true, say.removed(label(old)));
    else {
      heirs.set(old, now);
      if (renamed) report(false, say.renamed(label(old), label(now)));
      else if (place !== at) report(true, say.moved(label(old), at + 1, place + 1));
      compareParameter(pair, old, now, at === olds.length - 1);
    }
  }
  const kept = new Set(heirs.values());
  for (const now of nows) {
    if (kept.has(now)) continue;
    const loser = nextTaker(before);
    const last = olds.at(-1);
    if (now.beforeCommand) report(true, say.beforeCommand(label(now), true));
    else if (last?.plurality === "many") report(true, say.takesFrom(label(now), label(last)));
    else report(loser !== undefined, loser ? say.takesFrom(label(now), label(loser)) : say.added(label(now)));
  }
  compareCatchAll(pair, "rest", restLoser);
  compareCatchAll(pair, "unknown", unknownLoser);
}

/** The field that got the words which this command's parameters left. */
export function nextTaker(scope: Scope): ParameterConfig | undefined {
  const inherited = above(scope).flatMap(({ parameters }) => parameters.filter((each) => !each.beforeCommand));
  return inherited[0] ?? related(scope).find(({ unknown }) => unknown)?.unknown;
}

function compareParameter(pair: Pair, old: ParameterConfig, now: ParameterConfig, last: boolean): void {
  const { before, report } = pair;
  const name = label(now);
  compareFields(pair, old, now);
  if (!old.beforeCommand !== !now.beforeCommand) report(true, say.beforeCommand(name, now.beforeCommand));
  const followed = (): boolean => !last || nextTaker(before) !== undefined;
  // A leading list with no parameter after it keeps every word, as a plain one does.
  const [oldEnd, newEnd] = [old, now].map(({ ends }) => (last && ends === "leading" ? undefined : ends));
  if (old.plurality !== "many") {
    if (now.plurality === "many") report(followed() || Boolean(now.keyword ?? newEnd), say.nowList(name));
  } else if (now.plurality !== "many") report(true, say.notList(name));
  else if (old.keyword !== now.keyword || oldEnd !== newEnd) report(true, say.endsElsewhere(name));
  else if (oldEnd === "leading" && (now.min ?? 0) > (old.min ?? 0)) report(true, say.endsElsewhere(name));
  else if (oldEnd === "refused" && followed()) {
    // Such a list also ends elsewhere if it takes more.
    if (narrowing(now, old) || (now.max ?? Infinity) > (old.max ?? Infinity)) report(true, say.endsElsewhere(name));
  }
}

/** Compares `Opt.rest` or `Opt.unknown`. `loser` names what got its words before there was one. */
function compareCatchAll(pair: Pair, key: "rest" | "unknown", loser: (scope: Scope) => string | undefined): void {
  const { before, after, heirs, report } = pair;
  const [old, now] = [before.command[key], after.command[key]];
  if (old && now) heirs.set(old, now);
  else if (old) report(true, say.removed(label(old)));
  else if (now) {
    const name = loser(before);
    report(name !== undefined, name ? say.takesFrom(label(now), name) : say.added(label(now)));
  }
}

function restLoser(scope: Scope): string | undefined {
  const fieldsIn = ({ parameters, unknown }: CommandConfig): (ParameterConfig | undefined)[] => [
    ...parameters.filter((each) => !each.beforeCommand),
    unknown,
  ];
  const field = [...above(scope).map(({ rest }) => rest), ...related(scope).flatMap(fieldsIn)].find(Boolean);
  return field && label(field);
}

function unknownLoser(scope: Scope): string | undefined {
  const field = related(scope).find(({ unknown }) => unknown)?.unknown;
  if (field) return label(field);
  if (scope.program.abbreviations) return say.ABBREVIATIONS;
  const options = [...scope.names.values(), ...subtree(scope.command).flatMap((each) => each.options)];
  const fuzzy = options.find((each) => each.fuzzy);
  return fuzzy && say.misspellingsOf(label(fuzzy));
}
