import type { CommandConfig, OptionConfig } from "../model/config.js";
import type { ArgExtractErr } from "../model/errors.js";
import { acceptedSpellings, commandsAlong, isShort, listedNames } from "../model/names.js";

/** An option with the names that `others` leave it. Without any, it is hidden. */
export function yieldTo(others: readonly OptionConfig[]): (option: OptionConfig) => OptionConfig {
  const taken = new Set(others.flatMap((other) => acceptedSpellings(other)));
  return (option) => {
    const all = listedNames(option);
    const left = all.filter((name) => !taken.has(name));
    if (left.length === all.length) return option;
    const short = left.find(isShort);
    const long = left.find((name) => !isShort(name));
    const aliases = left.filter((name) => name !== short && name !== long);
    return { ...option, exact: true, short, long, aliases, hidden: option.hidden || left.length === 0 };
  };
}

/** Gives an option the names that it still has inside the last of the commands `below` it. */
export function seenFrom(below: readonly CommandConfig[]): (option: OptionConfig) => OptionConfig {
  return yieldTo(below.flatMap(({ options }) => options.filter(({ shadows }) => shadows)));
}

/** Gives an option that `yields` the names that the built-in options and those of `commands` leave it. */
export function givingWay(
  commands: readonly CommandConfig[],
  builtIns: readonly OptionConfig[],
): (option: OptionConfig) => OptionConfig {
  return (option) => {
    if (!option.yields) return option;
    const home = commands.findIndex(({ options }) => options.includes(option));
    const rivals = commands.flatMap(({ options }, depth) =>
      options.filter(({ yields, local }) => !yields && (!local || depth >= home)),
    );
    return yieldTo([...builtIns, ...rivals])(option);
  };
}

/** A mistake whose hint may tell what to type, with its option as it is called at that place. */
export function asCalledThere(error: ArgExtractErr, root: CommandConfig): ArgExtractErr {
  const called = (option: OptionConfig): OptionConfig => {
    const commands = commandsAlong(root, error.subcommandPath ?? []);
    const seen = seenFrom(commands.slice(commands.findIndex(({ options }) => options.includes(option)) + 1))(option);
    return seen.hidden ? option : seen;
  };
  if (error.kind === "NoValueProvidedForOption") return { ...error, option: called(error.option) };
  return error.kind === "ExtraParamProvided" && error.after ? { ...error, after: called(error.after) } : error;
}
