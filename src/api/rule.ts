import type { FieldRef, RuleCondition } from "../model/builder.js";
import { toRule } from "../model/casts.js";
import type { RuleConfig } from "../model/config.js";
import type { Condition } from "../model/node.js";
import { fieldsUnder } from "../model/tree.js";
import { MASK } from "../text/escape.js";
import { listOf } from "../text/list.js";
import { needsField } from "../text/phrases/misuse.js";
import * as say from "../text/phrases/rules.js";
import { exclusive } from "../text/phrases/usage.js";
import { toCondition } from "./unwrap.js";

/** The values that a rule can compare. */
export type Comparable = string | number | bigint | boolean | null | undefined;

type Several = [RuleCondition, RuleCondition, ...RuleCondition[]];

/** A condition on other conditions. `word` gives its name and its sentence from their names. */
function compound(
  kind: RuleConfig["kind"],
  given: readonly RuleCondition[],
  word: (...names: string[]) => { name?: string; text?: string },
  decide: (truths: boolean[]) => boolean,
): RuleCondition {
  const parts = given.map(toCondition);
  const bracketed = kind === "all" || kind === "any" || kind === "not";
  const names = parts.map(({ name, config }) => (bracketed && config.parts.length > 1 ? `(${name})` : name));
  const words = word(...names);
  const { name = `"${words.text}"`, text = say.required(name) } = words;
  const condition: Condition = {
    config: { kind, text, fields: [], parts: parts.map((part) => part.config) },
    name,
    holds: (view) => decide(parts.map((part) => part.holds(view))),
  };
  return toRule(condition);
}

/** A condition on a field's value, which may be its default. */
function comparison(
  kind: "equals" | "includes",
  field: RuleCondition,
  value: unknown,
  test: (actual: unknown) => boolean,
): RuleCondition {
  const { config, subject, name: fieldName } = toCondition(field);
  if (!subject) throw new TypeError(needsField(kind));
  const shown = fieldsUnder(subject).some((each) => each.config.secret) ? MASK : value;
  const name = (kind === "equals" ? say.equalTo : say.including)(fieldName, shown);
  const condition: Condition = {
    config: { kind, text: say.required(name), fields: config.fields, parts: [] },
    name,
    holds: (view) => test(view.value(subject)),
  };
  return toRule(condition);
}

/** When `condition` holds, every one of `needed` must. */
function requires(condition: RuleCondition, ...needed: [RuleCondition, ...RuleCondition[]]): RuleCondition {
  return compound(
    "requires",
    [condition, ...needed],
    (name, ...others) => ({ text: say.requires(name, listOf(others, "and")) }),
    ([first, ...others]) => !first || others.every(Boolean),
  );
}

/** At most one of the conditions may hold. */
function conflicts(...conditions: Several): RuleCondition {
  return compound(
    "conflicts",
    conditions,
    (...names) => ({ text: names.length > 2 ? say.atMostOne(names) : exclusive(names) }),
    (truths) => truths.filter(Boolean).length < 2,
  );
}

/** Both conditions hold, or neither does. */
function iff(left: RuleCondition, right: RuleCondition): RuleCondition {
  return compound(
    "iff",
    [left, right],
    (a, b) => ({ text: say.together(a, b) }),
    ([a, b]) => a === b,
  );
}

/** The field has this value, from any source or its default. */
function equals<T>(field: FieldRef<T>, value: NoInfer<T> & Comparable): RuleCondition {
  return comparison("equals", field, value, (actual) => actual === value);
}

/** The list has this value among its values. */
function includes<T>(field: FieldRef<readonly T[]>, value: NoInfer<T> & Comparable): RuleCondition {
  return comparison("includes", field, value, (actual) => Array.isArray(actual) && actual.includes(value));
}

/** Every one of the conditions holds. */
function all(...conditions: Several): RuleCondition {
  const word = (...names: string[]) => ({ name: listOf(names, "and"), text: say.allRequired(names) });
  return compound("all", conditions, word, (truths) => truths.every(Boolean));
}

/** At least one of the conditions holds. */
function any(...conditions: Several): RuleCondition {
  return compound(
    "any",
    conditions,
    (...names) => ({ name: listOf(names, "or") }),
    (truths) => truths.some(Boolean),
  );
}

/** The condition does not hold. */
function not(condition: RuleCondition): RuleCondition {
  const word = (name: string) => ({ name: say.absent(name), text: say.forbidden(name) });
  return compound("not", [condition], word, ([truth]) => !truth);
}

/** Rules and conditions for `Cli.rules`. Any of them can stand alone, or inside another. */
export const Rule = { requires, conflicts, iff, equals, includes, all, any, not };
