import type { CliConfig, CommandConfig, OptionConfig } from "../index.js";
import { usagePieces } from "../inside.js";

/** A command that the manual may speak of. */
export interface Visible {
  readonly path: readonly string[];
  /** The command as if it were a program of its own, so that help lists nothing that it inherits. */
  readonly config: CliConfig;
  readonly usage: readonly string[];
  /** The names of the commands above it that have options or parameters. */
  readonly inherits: readonly string[];
}

/** The program, then every command that is neither hidden nor below a hidden one, each before its subcommands. */
export function visibleCommands(root: CliConfig): Visible[] {
  const found: Visible[] = [];
  const visit = (command: CommandConfig, above: readonly CommandConfig[], inherits: readonly string[]): void => {
    const path = [...above, command].map(({ name }) => name);
    const config: CliConfig = {
      ...command,
      builtIns: above.length === 0 ? root.builtIns : [],
    };
    // Without siblings to search, a usage line costs the same however many commands there are.
    const lineage = above.reduceRight((child, parent) => ({ ...parent, subcommands: [child] }), command);
    found.push({ path, config, usage: usagePieces({ ...lineage, builtIns: root.builtIns }, path), inherits });

    const gives = [...config.options, ...config.builtIns].some(({ hidden }) => !hidden) || config.parameters.length > 0;
    const ancestors = [...above, { ...command, options: optionsInUsage(command) }];
    const givers = gives || config.rest ? [...inherits, path.join(" ")] : inherits;
    for (const subcommand of command.subcommands) if (!subcommand.hidden) visit(subcommand, ancestors, givers);
  };
  visit(root, [], []);
  return found;
}

/** Outside option sets, one optional option gives the same `[options]` as all of them. */
function optionsInUsage({ options, optionSets }: CommandConfig): readonly OptionConfig[] {
  const optional = options.find(({ required, hidden }) => !required && !hidden);
  return optionSets ? options : options.filter((option) => option.required || option === optional);
}
