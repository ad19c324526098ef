// What must be given, and what cannot be given together: required fields, option sets and rules, as formulas.
import type { CommandConfig, OptionSetConfig, RuleConfig } from "../../index.js";
import { isOption, label, spellingsOf } from "../../inside.js";
import { all, any, atMostOne, type Formula, followsFrom, implies, not } from "./logic.js";
import * as say from "./phrases.js";
import { type FieldOf, fieldsOf, type Pair, subtree } from "./scope.js";
import { namesIn } from "./sets.js";

/** How one release's fields stand in a line of the old release. */
interface View {
  readonly field: (name: string) => FieldOf | undefined;
  readonly given: (name: string) => Formula;
  readonly has: (name: string, kind: string, value: string) => Formula;
}

interface Demand {
  readonly formula: Formula;
  readonly message: string;
}

export function compareConstraints(pair: Pair): void {
  const [oldView, newView] = views(pair);
  const demands = demandsOf(pair.after.command, newView);
  if (demands.length > 0) {
    const known = demandsOf(pair.before.command, oldView).map(({ formula }) => formula);
    const follows = followsFrom(known);
    for (const { formula, message } of demands) if (!follows(formula)) pair.report(true, message);
  }
}

function views({ before, after, heirs }: Pair): [View, View] {
  const [olds, nows] = [before, after].map(
    ({ command }) => new Map(fieldsOf(command).map((each) => [label(each), each])),
  );
  const past = new Map([...heirs].map(([old, now]) => [now, old]));
  const oldView: View = {
    field: (name) => olds?.get(name),
    given: (name) => name,
    has: (name, kind, value) => {
      const fact = `${name} ${kind} ${value}`;
      const { defaultText, plurality } = olds?.get(name) ?? {};
      // A value that is not the default has been given.
      const typed =
        defaultText === undefined
          ? plurality === "optional" && !/^(?:false|undefined)$/.test(value)
          : plurality === "one" && defaultText !== value;
      return typed ? all([fact, name]) : fact;
    },
  };
  /** The old field, `false` for one that no old line gave, and `undefined` if that is not known. */
  const oldOf = (name: string): FieldOf | false | undefined => {
    const now = nows?.get(name);
    return now && (past.get(now) ?? (wasElsewhere(now) ? undefined : false));
  };
  const wasElsewhere = (now: FieldOf): boolean => {
    const names = isOption(now) ? spellingsOf(now).accepted : [];
    const below = subtree(before.command).flatMap(({ options }) =>
      options.flatMap((each) => spellingsOf(each).accepted),
    );
    return names.some((name) => before.names.has(name) || below.includes(name));
  };
  const newView: View = {
    field: (name) => nows?.get(name),
    given: (name) => {
      const old = oldOf(name);
      return old === undefined ? name : old && label(old);
    },
    has: (name, kind, value) => {
      const [old, now] = [oldOf(name), nows?.get(name)];
      if (old === false && now) return mayDefaultTo(now, value) && `new ${name} ${value}`;
      if (old && now?.choices?.includes(value) && old.choices?.includes(value) === false) return false;
      if (old && (old.plurality === "many") !== (now?.plurality === "many")) return `new ${name} ${value}`;
      return oldView.has(old ? label(old) : name, kind, value);
    },
  };
  return [oldView, newView];
}

function mayDefaultTo({ defaultText, plurality }: FieldOf, value: string): boolean {
  if (defaultText !== undefined) return defaultText.split(", ").includes(value) || defaultText === value;
  return plurality === "one" || /^(?:false|undefined|0)$/.test(value);
}

function demandsOf(command: CommandConfig, view: View): Demand[] {
  const { optionSets = [], rules = [] } = command;
  const inSets = new Set(namesIn(optionSets));
  const required = fieldsOf(command).filter((field) => field.required && !inSets.has(label(field)));
  return [
    ...required.map(label).map((name) => ({ formula: view.given(name), message: say.required(name) })),
    ...optionSets.flatMap((set) => setDemands(set, true, view)),
    ...rules.map((rule) => ({ formula: ruleFormula(rule, view), message: say.newRule(rule.text) })),
  ];
}

/** `awake` holds when the set applies: always, or when the member that it stands in is used. */
function setDemands({ kind, members }: OptionSetConfig, awake: Formula, view: View): Demand[] {
  const used = (member: OptionSetConfig["members"][number]): Formula => any(namesIn(member).map(view.given));
  const names = members.map((member) => namesIn(member)[0] ?? "");
  const inner = members.flatMap((member) =>
    member.flatMap((each): Demand[] => {
      if (typeof each !== "string") return setDemands(each, used(member), view);
      const others = namesIn(member).filter((name) => name !== each);
      const formula = implies(used(member), view.given(each));
      return view.field(each)?.required ? [{ formula, message: say.requiredWith(each, others) }] : [];
    }),
  );
  if (members.length > 1) inner.push({ formula: atMostOne(members.map(used)), message: say.exclusive(names) });
  if (kind === "oneOf")
    inner.push({ formula: implies(awake, any(members.map(used))), message: say.oneRequired(names) });
  return inner;
}

function ruleFormula({ kind, text, fields, parts }: RuleConfig, view: View): Formula {
  if (kind === "given") return any(fields.map(view.given));
  // The config has the value only in the sentence, where nothing else is quoted.
  if (kind === "equals" || kind === "includes") return view.has(fields.join(), kind, /"(.*)"/s.exec(text)?.[1] ?? text);
  const of = parts.map((part) => ruleFormula(part, view));
  const [first = true, ...others] = of;
  if (kind === "requires") return implies(first, all(others));
  if (kind === "iff") return any([all(of), not(any(of))]);
  return kind === "not" ? not(first) : { all, any, conflicts: atMostOne }[kind](of);
}
