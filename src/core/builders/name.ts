import { promised } from "../model/casts.js";
import type { CommandConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import { isShortAlias } from "../model/names.js";
import type { ExactName } from "../model/type-state/literals.js";
import { NOT_A_NAME } from "../text/phrases/misuse.js";
import { checkAlias, checkCommandName, checkLong, checkShort, type Found } from "../validate/names.js";
import type { Draft } from "./settings/copy.js";

/**
 * A name exactly as users type it, with its prefix if it has one. It may stand wherever a name or a `type` may.
 *
 * @example Opt.maybeStr({ long: Name.exact("--outDir"), aliases: [Name.exact("-outdir")] })
 */
function exact<Word extends string>(word: Word): ExactName<NoInfer<Word>> {
  if (typeof word !== "string" && !isExact(word)) throw new TypeError(NOT_A_NAME);
  // A `String` object reads as its text wherever a setting is read as text, and every entry can tell it from a plain name.
  return promised(Object(word));
}

/** Names that are not kebab-case. */
export const Name = { exact };

export function isExact(name: unknown): boolean {
  return name instanceof String;
}

/** A name as the text that results and configs hold. */
export function plain<T>(name: T): T | string {
  return isExact(name) ? String(name) : name;
}

type Named = Draft<Pick<OptionConfig, "short" | "long" | "aliases" | "formerly" | "unlisted" | "exact">> &
  Draft<Partial<Pick<CommandConfig | ParameterConfig, "name">>>;

/**
 * If a config has an exact name, stores all of its names as plain text, as they are typed. The config then no longer
 * says which were meant as kebab-case, so those are checked here.
 */
export function settleNames(config: Named, ofOption: boolean): Found {
  const { name, short, long, aliases, formerly, unlisted } = config;
  if (
    !(
      isExact(name) ||
      isExact(short) ||
      isExact(long) ||
      aliases?.some?.(isExact) ||
      formerly?.some?.(isExact) ||
      unlisted?.some?.(isExact)
    )
  ) {
    return undefined;
  }
  let mistake: Found;
  const typed = (each: string, check: (name: string) => Found = ofOption ? checkAlias : checkCommandName): string => {
    if (isExact(each)) return String(each);
    mistake ??= check(each);
    return ofOption ? (isShortAlias(each) ? "-" : "--") + each : each;
  };
  config.exact = true;
  if (name !== undefined) config.name = typed(name);
  if (short !== undefined) config.short = typed(short, checkShort);
  if (long !== undefined) config.long = typed(long, checkLong);
  if (aliases) config.aliases = aliases.map((each) => typed(each));
  if (formerly) config.formerly = formerly.map((each) => typed(each));
  if (unlisted) config.unlisted = unlisted.map((each) => typed(each));
  return mistake;
}
