// Generic helpers and conditional fields. Each export must be something that a declaration file can name.
import type * as W from "weaver-ts";
import { Cli, Opt, Param } from "weaver-ts";
import { exactly, parse } from "./support.js";

// The declaration files of programs that were built with 1.1.0 have these names.
export type {
  CheckedGroups,
  CheckedMembers,
  CheckedNext,
  CheckedOptions,
  FieldsOf,
  FlagsOf,
  FromOf,
  Hints,
  Members,
  OptionFlags,
  OptionHints,
  OptionNames,
  ParameterHabits,
  ProgramHabits,
  Restored,
  SubcommandHabits,
  ToOf,
  UnnamedSettings,
  Woven,
} from "weaver-ts";

export const paged = <T extends object>(fields: W.AnyBuilder<T>) =>
  Cli.weave({ page: Opt.u32({ long: "page" }) }, fields);
export const quietly = <B extends W.AnyBuilder>(inner: B) => Cli.weave({ quiet: Opt.flag({ short: "q" }) }, { inner });
export const toggle = <Name extends string>(long: W.LongName<Name>) => Opt.flag({ long, negatable: true });
export const letter = <Name extends string>(short: W.ShortName<Name>) => Opt.count({ short });
export const word = <Name extends string>(name: W.KebabName<Name>) => Param.str({ name });
export const valued = <T>(parser: W.ValueParser<T>) => Opt.maybe({ long: "value", parser });
export const { weave, finish } = Cli;

export const search = paged(Cli.weave({ color: toggle("color"), loud: letter("v") }, { text: word("text") }));
exactly<{ page: number; color: boolean; loud: number; text: string }>()(parse(search, "--page 2 --color -vv a"), {
  page: 2,
  color: true,
  loud: 2,
  text: "a",
});
exactly<{ quiet: boolean; inner: string }>()(parse(quietly(word("text")), "-q a"), { quiet: true, inner: "a" });

const beta = process.argv.length > 0;
const turbo: W.CliBuilder<boolean, W.GetOptionsAction, W.GetOptionsAction, string> = Opt.flag({ long: "turbo" });
export const chosen = Cli.weave(beta ? { turbo } : {}, { file: word("file") });
exactly<{ turbo?: boolean; file: string }>()(parse(chosen, "--turbo a"), { turbo: true, file: "a" });
export const spread = Cli.weave({ ...(beta && { turbo }) }, { file: word("file") });
exactly<boolean | undefined>()(parse(spread, "a").turbo, false);
