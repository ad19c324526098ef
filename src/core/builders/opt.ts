import type { CliBuilder, GetOptionsAction } from "../model/builder.js";
import { promised } from "../model/casts.js";
import type { Node } from "../model/node.js";
import type { PlacedOption } from "../model/type-state/inline.js";
import { bool, tally } from "../values/switches.js";
import { str } from "../values/text.js";
import { makeOption, makeParameter, type NamedSettings, no, zero } from "./fields/field.js";
import { makeForms } from "./fields/forms.js";
import type { KindTypes } from "./fields/kind-table.js";
import type { AnyFieldSettings } from "./fields/settings.js";
import type { OptionNames } from "./option-names.js";
import { type OptionSets, orFalse, sequenceNode, setNode } from "./option-sets.js";
import type { Hints, MissingKinds, OptionHabits } from "./settings/habits.js";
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
} from "./settings/types.js";

/** Demands a name among the `Keys` of an option's settings, and answers those of other libraries. */
export type OptionHints<Keys extends PropertyKey, Own = unknown> = Keys & ("short" | "long") extends never
  ? Missing<NoName>
  : Hints<Keys, OptionHabits, Own>;

declare const missing: unique symbol;

/** Like `Mistake`, but under a key that editors do not suggest. */
interface Missing<Sentence> {
  readonly [missing]: Sentence;
}

/** The settings of every option apart from its names, so that they are worked out once and not for each option. */
export interface UnnamedSettings extends Omit<OptionSettings, keyof OptionNames> {}

// The settings are written out in each signature, because an alias for them doubles the compiler's work.
// Their last part demands nothing, and has `Given` inferred as their type. `Readonly` changes no member: the compiler
// works out a generic interface anew in each intersection, and a mapped type once, which saves 2 to 13 instantiations.

/** Makes an option of one kind, with the settings `Settings`, that parses to `T`. */
export interface OptFunction<T, Settings> {
  /**
   * An option. `Opt.u8` is required unless it has a `default`; `Opt.maybeU8` is `undefined` when absent;
   * `Opt.u8List` collects every use.
   *
   * @example Opt.u8({ short: "l", long: "level", help: "How hard to try.", default: 6 })
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature carries its comment to a hover
  <
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      Settings &
      OptionHints<Keys, Settings> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<T, Given, Place>;
}

/** The three forms of every kind. */
export type OptKinds = {
  readonly [K in keyof KindTypes]: OptFunction<KindTypes[K], Readonly<SingleOptionSettings<KindTypes[K]>>>;
} & {
  readonly [K in keyof KindTypes as `maybe${Capitalize<K>}`]: OptFunction<
    KindTypes[K] | undefined,
    Readonly<MaybeOptionSettings<KindTypes[K]>>
  >;
} & {
  readonly [K in keyof KindTypes as `${K}List`]: OptFunction<
    KindTypes[K][],
    Readonly<ListOptionSettings<KindTypes[K]>>
  >;
};

/** The functions of `Opt`. */
export interface OptModule extends OptKinds, OptionSets, MissingKinds {
  /**
   * An option that is given once, and is required unless it has a `default`.
   *
   * @example Opt.single({ long: "priority", parser: Value.choice(["low", "high"]), default: "low" })
   */
  single<
    T,
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      Readonly<ParserSettings<T>> &
      Readonly<SingleOptionSettings<NoInfer<T>>> &
      OptionHints<Keys, ParserSettings<unknown> & SingleOptionSettings<unknown>> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<T, Given, Place>;

  /** An option that is given at most once, and is `undefined` when absent. */
  maybe<
    T,
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      Readonly<ParserSettings<T>> &
      Readonly<MaybeOptionSettings<NoInfer<T>>> &
      OptionHints<Keys, ParserSettings<unknown> & MaybeOptionSettings<unknown>> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<T | undefined, Given, Place>;

  /** An option that is given any number of times. Its values are collected in order. */
  list<
    T,
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      Readonly<ParserSettings<T>> &
      Readonly<ListOptionSettings<NoInfer<T>>> &
      OptionHints<Keys, ParserSettings<unknown> & ListOptionSettings<unknown>> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<T[], Given, Place>;

  /** An option without a value: `true` if it is given. */
  flag<
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      FlagSettings &
      OptionHints<Keys, FlagSettings> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<boolean, Given, Place>;

  /** A flag that is `undefined` when absent, so that absent is not off. Add `negatable` for `--no-name`. */
  maybeFlag<
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      Omit<FlagSettings, "default"> &
      OptionHints<Keys, Omit<FlagSettings, "default">> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<boolean | undefined, Given, Place>;

  /**
   * Adds `--no-name` to one option with a value. That gives `false`, as does `false` in a config. The last use wins.
   *
   * @example Opt.orFalse(Opt.maybeStr({ long: "config" }))
   */
  orFalse<T>(
    option: CliBuilder<T, GetOptionsAction, GetOptionsAction>,
  ): CliBuilder<T | false, GetOptionsAction, GetOptionsAction>;

  /** A flag that counts its uses: `-vvv` is 3. */
  count<
    Short extends string = never,
    Long extends string = never,
    Given = unknown,
    Keys extends PropertyKey = "long",
    Place = unknown,
  >(
    settings: OptionNames<Short, Long> &
      UnnamedSettings &
      OptionHints<Keys> &
      (unknown extends Given ? Given : unknown),
  ): PlacedOption<number, Given, Place>;

  /** The words after `--`, untouched. They then fill no parameter. */
  rest<Name extends string>(
    settings: Pick<ParamSettings<Name>, "name" | "help"> & Pick<ValueSettings, "secret" | "complete">,
  ): CliBuilder<string[], GetOptionsAction, GetOptionsAction>;

  /**
   * The unknown options, and the words that no parameter takes, as typed and in order.
   *
   * @example Opt.unknown({ name: "compiler-args" })
   */
  unknown<Name extends string>(
    settings: Pick<ParamSettings<Name>, "name" | "help"> & Pick<ValueSettings, "secret">,
  ): CliBuilder<string[], GetOptionsAction, GetOptionsAction>;
}

function unknown(settings: NamedSettings): Node {
  const field = makeParameter("rest", "many", str, settings);
  field.config.unknown = true;
  return field;
}

/** Options: fields that are given by name, anywhere on the line. */
export const Opt: OptModule = /* @__PURE__ */ promised(
  /* @__PURE__ */ makeForms(makeOption, "option", {
    flag: (settings: AnyFieldSettings) => makeOption("flag", "optional", bool, settings, no),
    maybeFlag: (settings: AnyFieldSettings) => makeOption("flag", "optional", bool, settings),
    orFalse,
    count: (settings: AnyFieldSettings) => makeOption("count", "many", tally, settings, zero),
    rest: (settings: NamedSettings) => makeParameter("rest", "many", str, settings),
    unknown,
    sequence: sequenceNode,
    oneOf: (members: object) => setNode("oneOf", members),
    maybeOneOf: (members: object) => setNode("maybeOneOf", members),
    together: (builder: unknown) => setNode("together", { builder }),
  }),
);
