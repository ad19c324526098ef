import type { CliConfig, OptionConfig, OptionSetConfig } from "../model/config.js";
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
