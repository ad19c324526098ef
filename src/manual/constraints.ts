import type { CliConfig, OptionConfig, OptionSetConfig, RuleConfig } from "../model/config.js";
import { label } from "../model/names.js";
import type { Row } from "../render/sections.js";
import { usagePieces } from "../render/usage.js";
import { SETS } from "./phrases.js";

/** Each of a command's option sets as its usage shows it, with what that means. */
export function setRows({ options, optionSets = [] }: CliConfig): Row[] {
  const byLabel = new Map(options.map((option) => [label(option), option]));
  const optionsOf = (set: OptionSetConfig): OptionConfig[] =>
    set.members.flat().flatMap((item) => (typeof item === "string" ? (byLabel.get(item) ?? []) : optionsOf(item)));
  return optionSets.flatMap((set) => {
    const nothing = { name: "", subcommands: [], subcommandRequired: false, parameters: [], builtIns: [] };
    const [, ...pieces] = usagePieces({ ...nothing, options: optionsOf(set), optionSets: [set] }, []);
    return pieces.length === 0 ? [] : { term: pieces.join(" "), text: SETS[set.kind], notes: [] };
  });
}

/** A command's rules, except those that would name a hidden option. */
export function ruleSentences({ options, rules = [] }: CliConfig): string[] {
  const hidden = new Set(options.filter((option) => option.hidden).map(label));
  const reveals = (rule: RuleConfig): boolean =>
    rule.fields.some((field) => hidden.has(field)) || rule.parts.some(reveals);
  return rules.filter((rule) => !reveals(rule)).map(({ text }) => text);
}
