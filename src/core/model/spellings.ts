import type { CommandConfig, OptionConfig } from "./config.js";
import {
  acceptedSpellings,
  commandSpellings,
  formerSpellings,
  isNegation,
  isShort,
  listedNames,
  otherNames,
  spellings,
} from "./names.js";

/** The ways to type an option or a subcommand, each with its prefix. */
export interface Spellings {
  /** Those that help lists: the short ones first, and without `no-` forms or extra prefixes. */
  readonly listed: string[];
  /** The listed ones that are not short. */
  readonly long: string[];
  /** The listed ones, with their `no-` forms and extra prefixes. */
  readonly current: string[];
  /** Those that work with a warning. */
  readonly former: string[];
  /** All that work, the unlisted too. */
  readonly accepted: string[];
  /** The accepted ones that can stand in a group. */
  readonly short: string[];
  /** The accepted ones that are `no-` forms. */
  readonly negations: string[];
}

/** No word names an external subcommand, so it has none. */
export function spellingsOf(
  config: OptionConfig | Pick<CommandConfig, "name" | "aliases" | "formerly" | "unlisted" | "external">,
  extraPrefixes?: readonly string[],
): Spellings {
  if (!("kind" in config)) {
    const [listed, former] = config.external ? [[], []] : [commandSpellings(config), [...(config.formerly ?? [])]];
    return {
      listed,
      long: listed,
      current: listed,
      former,
      accepted: config.external ? [] : [...listed, ...otherNames(config)],
      short: [],
      negations: [],
    };
  }
  const listed = listedNames(config);
  const current = spellings(config, extraPrefixes);
  const former = config.formerly ? formerSpellings(config, extraPrefixes) : [];
  const accepted = acceptedSpellings(config, extraPrefixes);
  const long = listed.filter((name) => !isShort(name));
  const negations = accepted.filter((name) => isNegation(config, name));
  return { listed, long, current, former, accepted, short: accepted.filter(isShort), negations };
}
