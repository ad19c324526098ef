import type { LongName, ShortName } from "../model/type-state/literals.js";

/** The names of an option. As an interface, it would have each name checked twice: 3 instantiations more. */
export type OptionNames<
  Short extends string = string,
  Long extends string = string,
  Aliases extends readonly string[] = readonly string[],
> = {
  /** More names. One character is a short name. */
  readonly aliases?: Aliases | undefined;
  /** One character, typed after `-`, or a `Name.exact`. */
  readonly short?: ShortName<Short> | undefined;
  /** A kebab-case name, typed after `--`, or a `Name.exact`. */
  readonly long?: LongName<Long> | undefined;
};
