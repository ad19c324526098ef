import type { CliConfig, OptionConfig, OptionSetConfig } from "../index.js";
import { label, type Row, usageLines } from "../inside.js";
import { withParts } from "./commands.js";
import { meaningOf } from "./phrases.js";

/** Each of the option sets of a command, its forms and its groups, as its usage shows it, with what that means. */
export function setRows(config: CliConfig): Row[] {
  const { options } = config;
  const optionSets = withParts(config).flatMap((each) => each.optionSets ?? []);
  const byLabel = new Map(options.map((option) => [label(option), option]));
  const optionsOf = (set: OptionSetConfig): OptionConfig[] =>
    set.members.flat().flatMap((item) => (typeof item === "string" ? (byLabel.get(item) ?? []) : optionsOf(item)));
  return optionSets.flatMap((set) => {
    const nothing = { name: "", subcommands: [], subcommandRequired: false, parameters: [], builtIns: [] };
    const [[, ...pieces] = []] = usageLines({ ...nothing, options: optionsOf(set), optionSets: [set] }, []);
    return pieces.length === 0 ? [] : { term: pieces.join(" "), text: meaningOf(set.kind), notes: [] };
  });
}
