// What options and parameters have in common.
import type { ListingConfig, TuplePartConfig } from "../../index.js";
import { isOption, label } from "../../inside.js";
import * as say from "./phrases.js";
import type { FieldOf, Pair } from "./scope.js";
import { fieldMayHold, narrowing } from "./values.js";

export function compareListing({ report }: Pair, name: string, old: ListingConfig, now: ListingConfig): void {
  if (now.deprecated !== undefined && old.deprecated === undefined) report(false, say.deprecated(name));
  if (now.hidden && !old.hidden) report(false, say.hidden(name));
}

export function compareFields(pair: Pair, old: FieldOf, now: FieldOf): void {
  const { report } = pair;
  const name = label(now);
  if (old.kind === now.kind) compareValues(pair, old, now);
  compareDefaults(pair, old, now);
  if (old.env !== now.env) report(old.env !== undefined, say.variableChanged(name, old.env, now.env));
  if (old.prompt && !now.prompt) report(now.required, say.noPrompt(name));
  if (!old.endOfOptions !== !now.endOfOptions) report(true, say.endsOptions(name, now.endOfOptions));

  const isList = old.plurality === "many";
  // A field that was no list had one value, if any.
  if ((now.min ?? 0) > (isList ? Math.max(old.min ?? 0, hadToHaveOne(old)) : 1))
    report(true, say.fewest(name, now.min));
  if ((now.max ?? Infinity) < (isList ? (old.max ?? Infinity) : 1)) report(true, say.most(name, now.max));
  if (old.separator !== now.separator) {
    const split = old.separator !== undefined || fieldMayHold(old, now.separator ?? "");
    report(split, say.separatorChanged(name, now.separator));
  }
}

/** A list that is given has a value, unless it can be emptied. Whether it must be given is a constraint. */
function hadToHaveOne(list: FieldOf): number {
  return isOption(list) && list.negatable ? 0 : 1;
}

function compareValues({ report }: Pair, old: FieldOf, now: FieldOf): void {
  const name = label(now);
  const partsOf = (field: FieldOf): readonly TuplePartConfig[] => (isOption(field) && field.tuple) || [field];
  const [olds, nows] = [partsOf(old), partsOf(now)];
  if (olds.length !== nows.length) report(true, say.sizeChanged(name, olds.length, nows.length));
  else {
    for (const [at, was] of olds.entries()) {
      const is = nows[at] ?? was;
      const subject = olds.length > 1 ? say.wordOf(at + 1, name) : name;
      const problem = narrowing(was, is);
      report(true, problem && `${subject} ${problem}.`);
      const gained = was.choices && is.choices && except(is.choices, was.choices);
      if (gained?.length) report(false, say.choicesAdded(subject, gained));
    }
  }
}

function except(words: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others);
  return words.filter((word) => !known.has(word));
}

/** The default as text, `true` if there is one that the config does not show, and `undefined` if there is none. */
export function defaultOf(field: FieldOf): string | true | undefined {
  const { kind, defaultText, plurality, required } = field;
  if (defaultText !== undefined) return kind === "flag" && defaultText === "false" ? undefined : defaultText;
  return plurality === "one" && !required && !(isOption(field) && field.sequenced) ? true : undefined;
}

function compareDefaults({ report }: Pair, old: FieldOf, now: FieldOf): void {
  const name = label(now);
  if (old.required || now.required) {
    // Whether a field must be given is a constraint. 1.0.0 did not record the default of a schema.
    if (!now.required && (old.accepts || old.type !== "value")) report(false, say.optional(name));
    return;
  }
  const [was, is] = [defaultOf(old), defaultOf(now)];
  if (was === is) return;
  // A secret list shows no sign of its default.
  const mayHave = (field: FieldOf, shown: unknown): boolean =>
    shown === true || (field.secret === true && field.plurality === "many");
  const unseen = (mayHave(old, was) && is !== undefined) || (mayHave(now, is) && was !== undefined);
  const none = old.kind === "flag" && now.kind === "flag" && was !== true && is !== true ? "false" : undefined;
  report(!unseen, unseen ? say.defaultUnseen(name) : say.defaultChanged(name, was ?? none, is ?? none));
}
