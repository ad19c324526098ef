import type { CommandConfig, GrammarConfig, OptionSetConfig, RuleConfig } from "../../index.js";
import { label } from "../../inside.js";

/** `undefined` where more words, or a value, could still decide either way. */
type Truth = boolean | undefined;

/** Whether adding an option to those given would break a set or a rule for good. Options go by their labels. */
export function isRuledOut(commands: readonly CommandConfig[], given: ReadonlySet<string>, option: string): boolean {
  const before = (name: string): boolean => given.has(name);
  const after = (name: string): boolean => name === option || given.has(name);
  const grammars = commands.flatMap(({ grammar = [] }) => grammar);
  const has = (isGiven: typeof before) => (part: CommandConfig) => part.options.some((each) => isGiven(label(each)));
  const isApart = ({ kind, parts, starts }: GrammarConfig): boolean =>
    kind === "oneOf"
      ? parts.filter(has(after)).length > Math.max(1, parts.filter(has(before)).length)
      : starts !== undefined && !after(starts) && parts.some(has((name) => name === option));
  if (grammars.some(isApart)) return true;
  // The option that starts a group has none of the last group's beside it.
  const parts = grammars.flatMap(({ parts, starts }) => (starts === option ? [] : parts));
  return [...commands, ...parts].some(
    ({ optionSets = [], rules = [] }) =>
      optionSets.some((set) => clashes(set, after) && !clashes(set, before)) ||
      rules.some((rule) => judge(rule, after) === false && judge(rule, before) !== false),
  );
}

function clashes(set: OptionSetConfig, isGiven: (name: string) => boolean): boolean {
  const inUse = (item: string | OptionSetConfig): boolean =>
    typeof item === "string" ? isGiven(item) : item.members.flat().some(inUse);
  const inner = set.members.flat().some((item) => typeof item !== "string" && clashes(item, isGiven));
  return inner || set.members.filter((member) => member.some(inUse)).length > 1;
}

function judge({ kind, fields, parts }: RuleConfig, isGiven: (name: string) => boolean): Truth {
  if (kind === "given") return fields.some(isGiven) || undefined;
  const truths = parts.map((part) => judge(part, isGiven));
  const [first, ...others] = truths;
  if (kind === "all") return all(truths);
  if (kind === "any") return not(all(truths.map(not)));
  if (kind === "not") return not(first);
  if (kind === "requires") return not(all([first, not(all(others))]));
  if (kind === "conflicts") return truths.filter(Boolean).length > 1 ? false : undefined;
  return kind === "iff" && !truths.includes(undefined) ? first === others[0] : undefined;
}

function all(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}
