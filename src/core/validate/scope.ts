// Which option a word names in each command, and the clashes that would make that two.
import type { OptionConfig } from "../model/config.js";
import { acceptedSpellings, label } from "../model/names.js";
import { both } from "../text/phrases/definition.js";
import { first } from "./fields.js";
import { type Found, mistakeOf } from "./names.js";

/** The options of a command and of those above it, by their spellings. */
export interface Scope {
  readonly own: Map<string, OptionConfig>;
  readonly outer: Scope | undefined;
  /** Whether it is a default subcommand. No word need then part its options from its parent's `local` ones. */
  readonly implied: boolean;
}

/** The option that a word names in a scope. */
export function ownerOf(word: string, scope: Scope): OptionConfig | undefined {
  let seesLocal = true;
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const owner = level.own.get(word);
    if (owner && (seesLocal || !owner.local)) return owner;
    seesLocal &&= level.implied;
  }
  return undefined;
}

export function claimNames(option: OptionConfig, scope: Scope): Found {
  if (option.yields) return undefined;
  return first(acceptedSpellings(option), (name) => {
    const owner = option.shadows ? scope.own.get(name) : ownerOf(name, scope);
    scope.own.set(name, option);
    if (!owner || (option.shadows && owner.role)) return undefined;
    if (owner.role === "help") return mistakeOf("OverrodeSpecialHelpFlag", name);
    if (owner.role === "version") return mistakeOf("OverrodeSpecialVersionFlag", name);
    return mistakeOf("OverlappingOptionNames", name, both(label(owner), label(option)));
  });
}
