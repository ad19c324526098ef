import type { CliBuilder, GetOptionsAction } from "../model/builder.js";
import { promised } from "../model/casts.js";
import { bool, tally } from "../values/switches.js";
import { str } from "../values/text.js";
import { makeField, makeForms, type RawSettings } from "./field.js";
import type { KindTypes } from "./kind-table.js";
import { type OptionSets, setNode } from "./option-sets.js";
import type {
  FlagSettings,
  ListOptionSettings,
  MaybeOptionSettings,
  NoName,
  OptionSettings,
  ParamSettings,
  ParserSettings,
  SingleOptionSettings,
  ValueSettings,
} from "./settings.js";

// The check for a name is written out in each signature, because an alias for it doubles the compiler's work.
// In `single` and `list` it leaves `default` outside, where a function's result would lose its expected type.

/** Makes an option of one kind, with the settings `Settings`, that parses to `T`. */
export interface OptFunction<T, Settings> {
  /**
   * An option. `Opt.u8` is required unless it has a `default`; `Opt.maybeU8` is `undefined` when absent;
   * `Opt.u8List` collects every use.
   *
   * @example Opt.u8({ short: "l", long: "level", help: "How hard to try.", default: 6 })
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature carries its comment to a hover
  <Short extends string = never, Long extends string = never>(
    settings: [Short | Long] extends [never] ? NoName : OptionSettings<Short, Long> & Settings,
  ): CliBuilder<T, GetOptionsAction, GetOptionsAction>;
}

/** The three forms of every kind. */
export type OptKinds = {
  readonly [K in keyof KindTypes]: OptFunction<KindTypes[K], SingleOptionSettings<KindTypes[K]>>;
} & {
  readonly [K in keyof KindTypes as `maybe${Capitalize<K>}`]: OptFunction<
    KindTypes[K] | undefined,
    MaybeOptionSettings<KindTypes[K]>
  >;
} & {
  readonly [K in keyof KindTypes as `${K}List`]: OptFunction<KindTypes[K][], ListOptionSettings<KindTypes[K]>>;
};

/** The functions of `Opt`. */
export interface OptModule extends OptKinds, OptionSets {
  /**
   * An option that is given once, and is required unless it has a `default`.
   *
   * @example Opt.single({ long: "priority", parser: Value.choice(["low", "high"]), default: "low" })
   */
  single<T, Short extends string = never, Long extends string = never>(
    settings: ([Short | Long] extends [never] ? NoName : OptionSettings<Short, Long>) &
      ParserSettings<T> &
      SingleOptionSettings<NoInfer<T>>,
  ): CliBuilder<T, GetOptionsAction, GetOptionsAction>;

  /** An option that is given at most once, and is `undefined` when absent. */
  maybe<T, Short extends string = never, Long extends string = never>(
    settings: [Short | Long] extends [never]
      ? NoName
      : OptionSettings<Short, Long> & ParserSettings<T> & MaybeOptionSettings<NoInfer<T>>,
  ): CliBuilder<T | undefined, GetOptionsAction, GetOptionsAction>;

  /** An option that is given any number of times. Its values are collected in order. */
  list<T, Short extends string = never, Long extends string = never>(
    settings: ([Short | Long] extends [never] ? NoName : OptionSettings<Short, Long>) &
      ParserSettings<T> &
      ListOptionSettings<NoInfer<T>>,
  ): CliBuilder<T[], GetOptionsAction, GetOptionsAction>;

  /** An option without a value: `true` if it is given. */
  flag<Short extends string = never, Long extends string = never>(
    settings: [Short | Long] extends [never] ? NoName : OptionSettings<Short, Long> & FlagSettings,
  ): CliBuilder<boolean, GetOptionsAction, GetOptionsAction>;

  /** A flag that counts its uses: `-vvv` is 3. */
  count<Short extends string = never, Long extends string = never>(
    settings: [Short | Long] extends [never] ? NoName : OptionSettings<Short, Long>,
  ): CliBuilder<number, GetOptionsAction, GetOptionsAction>;

  /** The words after `--`, untouched. They then fill no parameter. */
  rest<Name extends string>(
    settings: Pick<ParamSettings<Name>, "name" | "help"> & Pick<ValueSettings, "secret" | "complete">,
  ): CliBuilder<string[], GetOptionsAction, GetOptionsAction>;
}

const no = (): boolean => false;

/** Options: fields that are given by name, anywhere on the line. */
export const Opt: OptModule = /* @__PURE__ */ promised(
  /* @__PURE__ */ makeForms("option", {
    flag: (settings: RawSettings) => makeField("flag", "optional", bool, settings, no),
    count: (settings: RawSettings) => makeField("count", "many", tally, settings, () => 0),
    rest: (settings: RawSettings) => makeField("rest", "many", str, settings),
    oneOf: (members: RawSettings) => setNode("oneOf", members),
    maybeOneOf: (members: RawSettings) => setNode("maybeOneOf", members),
    together: (builder: unknown) => setNode("together", { builder }),
  }),
);
