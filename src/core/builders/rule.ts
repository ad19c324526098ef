import type { FieldRef, RuleCondition } from "../model/builder.js";
import { toRule } from "../model/casts.js";
import type { RuleConfig } from "../model/config.js";
import type { Condition } from "../model/node.js";
import { fieldsUnder } from "../model/tree.js";
import { listOf } from "../text/list.js";
import { mask } from "../text/mask.js";
import { needsField } from "../text/phrases/misuse.js";
import * as say from "../text/phrases/rules.js";
import { exclusive } from "../text/phrases/usage.js";
import { keep } from "../text/voice.js";
import { toCondition } from "./unwrap.js";

/** The values that a rule can compare. */
export type Comparable = string | number | bigint | boolean | null | undefined;

type Several = [RuleCondition, RuleCondition, ...RuleCondition[]];

/** Whether a noun can stand for it: it holds no negation and no rule. */
function isNoun({ kind, parts }: RuleConfig): boolean {
  return parts.length === 0 || ((kind === "all" || kind === "any") && parts.every(isNoun));
}

function clauseOf(part: Condition, truth: boolean, demand: boolean): string {
  return (part.clause ?? say.given(part.name()))(truth, demand);
}

const stated = (part: Condition): string => clauseOf(part, true, false);
const demanded = (part: Condition): string => clauseOf(part, true, true);

/** The words for a part among others, in brackets if it has parts of its own. */
function among({ config }: Condition, words: string): string {
  const inner = config.kind === "not" ? config.parts[0] : config;
  return inner?.kind === "all" || inner?.kind === "any" ? `(${words})` : words;
}

const namesOf = (parts: readonly Condition[]): string[] => parts.map((part) => among(part, part.name()));

/** A condition on other conditions. `word` gives its sentence, of nouns if every part has one. */
function compound(
  kind: RuleConfig["kind"],
  parts: readonly Condition[],
  word: (nouns: boolean) => string | false,
  decide: (truths: boolean[]) => boolean,
): RuleCondition {
  const configs = parts.map((part) => part.config);
  const joined = kind === "all" || kind === "any";
  const clause = (truth: boolean, demand: boolean): string => {
    if (kind === "not" && parts[0]) return clauseOf(parts[0], !truth, demand);
    if (!joined) return say.met(`"${text()}"`)(truth, demand);
    const clauses = parts.map((part) => among(part, clauseOf(part, truth, demand)));
    return listOf(clauses, (kind === "all") === truth ? "and" : "or");
  };
  const text = (): string => word(configs.every(isNoun)) || say.demands(clause(true, true));
  const condition: Condition = {
    config: { kind, text: keep(text), fields: [], parts: configs },
    name: joined ? () => listOf(namesOf(parts), kind === "all" ? "and" : "or") : text,
    clause,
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
  const secret = fieldsUnder(subject).some((each) => each.config.secret);
  const shown = mask(mask(String(value), "setting"), "value", secret);
  const name = (): string => (kind === "equals" ? say.equalTo : say.including)(fieldName(), `"${shown}"`);
  const condition: Condition = {
    config: { kind, text: keep(() => say.required(name())), fields: config.fields, parts: [] },
    name,
    clause: (truth, demand) =>
      (kind === "equals" ? say.setTo : say.givenWith)(fieldName(), `"${shown}"`)(truth, demand),
    holds: (view) => test(view.value(subject)),
  };
  return toRule(condition);
}

/** When `condition` holds, every one of `needed` must. */
export function requires(condition: RuleCondition, ...needed: [RuleCondition, ...RuleCondition[]]): RuleCondition {
  const [first, others] = [toCondition(condition), needed.map(toCondition)];
  const word = (nouns: boolean): string => {
    const words = others.map((part) => {
      const text = nouns ? part.name() : demanded(part);
      return others.length > 1 ? among(part, text) : text;
    });
    return nouns
      ? say.requires(first.name(), listOf(words, "and"), first.config.kind === "all")
      : say.when(stated(first), words);
  };
  return compound("requires", [first, ...others], word, ([applies, ...met]) => !applies || met.every(Boolean));
}

/** At most one of the conditions may hold. */
export function conflicts(...conditions: Several): RuleCondition {
  const parts = conditions.map(toCondition);
  const word = (nouns: boolean): string =>
    nouns ? (parts.length > 2 ? say.atMostOne : exclusive)(namesOf(parts)) : say.atMostOneHolds(parts.map(stated));
  return compound("conflicts", parts, word, (truths) => truths.filter(Boolean).length < 2);
}

/** Both conditions hold, or neither does. */
export function iff(left: RuleCondition, right: RuleCondition): RuleCondition {
  const [a, b] = [toCondition(left), toCondition(right)];
  const word = (nouns: boolean): string =>
    nouns ? say.together(among(a, a.name()), among(b, b.name())) : say.onlyWhen(demanded(a), stated(b));
  return compound("iff", [a, b], word, ([one, other]) => one === other);
}

/** The field has this value, from any source or its default. */
export function equals<T>(field: FieldRef<T>, value: NoInfer<T> & Comparable): RuleCondition {
  return comparison("equals", field, value, (actual) => actual === value);
}

/** The list has this value among its values. */
export function includes<T>(field: FieldRef<readonly T[]>, value: NoInfer<T> & Comparable): RuleCondition {
  return comparison("includes", field, value, (actual) => Array.isArray(actual) && actual.includes(value));
}

/** Every one of the conditions holds. */
export function all(...conditions: Several): RuleCondition {
  const parts = conditions.map(toCondition);
  const word = (nouns: boolean): string | false => nouns && say.allRequired(namesOf(parts));
  return compound("all", parts, word, (truths) => truths.every(Boolean));
}

/** At least one of the conditions holds. */
export function any(...conditions: Several): RuleCondition {
  const parts = conditions.map(toCondition);
  const word = (nouns: boolean): string | false => nouns && say.required(listOf(namesOf(parts), "or"));
  return compound("any", parts, word, (truths) => truths.some(Boolean));
}

/** The condition does not hold. */
export function not(condition: RuleCondition): RuleCondition {
  const part = toCondition(condition);
  const { kind } = part.config;
  const word = (nouns: boolean): string | false =>
    nouns && kind !== "any" && say.forbidden(part.name(), kind === "all");
  return compound("not", [part], word, ([truth]) => !truth);
}

/** Rules and conditions for `Cli.rules`. Any of them can stand alone, or inside another. */
export const Rule = { requires, conflicts, iff, equals, includes, all, any, not };
