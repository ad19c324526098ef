import type { CliConfig, CommandConfig, OptionConfig } from "../index.js";
import { spellingsOf, usageLines } from "../inside.js";

/** A command that the manual may speak of. */
export interface Visible {
  readonly path: readonly string[];
  /** The command as if it were a program of its own, so that help lists nothing that it inherits. */
  readonly config: CliConfig;
  readonly usage: readonly (readonly string[])[];
  /** The names of the commands above it that have options or parameters. */
  readonly inherits: readonly string[];
  /** The names of their options that are local, or shadowed here. */
  readonly lost: readonly string[];
}

/** Whether the manual speaks of a subcommand, so that a lazy one has to be built. */
export const isVisible = ({ hidden }: CommandConfig): boolean => !hidden;

/** The program, then every command that is neither hidden nor below a hidden one, each before its subcommands. */
export function visibleCommands(root: CliConfig): Visible[] {
  const found: Visible[] = [];
  const visit = (
    command: CommandConfig,
    above: readonly CommandConfig[],
    inherits: readonly string[],
    lostAbove: readonly string[],
    offered: readonly (readonly OptionConfig[])[],
  ): void => {
    const path = [...above, command].map(({ name }) => name);
    const config: CliConfig = {
      ...command,
      builtIns: above.length === 0 ? root.builtIns : [],
    };
    // Without siblings to search, a usage line costs the same however many commands there are.
    const lineage = above.reduceRight((child, parent) => ({ ...parent, subcommands: [child] }), command);
    const shadowing = new Set(
      namesOf(
        command.options.filter(({ shadows }) => shadows),
        true,
      ),
    );
    const shadowed = shadowing.size > 0 ? namesOf(offered.flat()).filter((name) => shadowing.has(name)) : [];
    const lost = [...new Set([...lostAbove, ...shadowed])];
    found.push({ path, config, usage: usageLines({ ...lineage, builtIns: root.builtIns }, path), inherits, lost });

    const passed = command.options.filter(({ local }) => !local);
    const gives = [...passed, ...config.builtIns].some(({ hidden }) => !hidden) || config.parameters.length > 0;
    const ancestors = [...above, { ...command, options: optionsInUsage(command) }];
    const givers = gives || config.rest || config.unknown ? [...inherits, path.join(" ")] : inherits;
    const lostBelow = [...lost, ...namesOf(command.options.filter(({ local }) => local))];
    for (const subcommand of command.subcommands) {
      if (isVisible(subcommand)) visit(subcommand, ancestors, givers, lostBelow, [...offered, passed]);
    }
  };
  visit(root, [], [], [], [root.builtIns]);
  return found;
}

/** A command, and then its forms and groups. */
export function withParts(command: CommandConfig): CommandConfig[] {
  return [command, ...(command.grammar ?? []).flatMap(({ parts }) => parts)];
}

function namesOf(options: readonly OptionConfig[], withHidden = false): string[] {
  return options.filter(({ hidden }) => withHidden || !hidden).flatMap((each) => spellingsOf(each).listed);
}

/** Outside option sets, one optional option gives the same `[options]` as all of them. */
function optionsInUsage({ options, optionSets, grammar }: CommandConfig): readonly OptionConfig[] {
  const optional = options.find(({ required, hidden, local }) => !required && !hidden && !local);
  return optionSets || grammar
    ? options
    : options.filter((option) => option.required || option.shadows || option === optional);
}
