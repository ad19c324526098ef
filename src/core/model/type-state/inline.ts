// How a builder learns that it is written inline, in the call that takes it.
//
// A variable's type can name other flags than its value has, so a builder has its flags in its type only where no
// variable can come between. A function that makes one infers `Place` from the type that is expected of its result.
import type { Action, CliBuilder, GetOptionsAction } from "../builder.js";
import type { AliasNames, SureFlags, SureOptionFlags } from "./flags.js";
import type { Empty } from "./unions.js";

/**
 * `Type`, for an argument whose builders are inline.
 *
 * `Here` is a type parameter that nothing is inferred for. While the compiler reads the argument it is undecided, and
 * then this expects inline builders. The compiler infers no type parameter from a type with an undecided one in it, so
 * the arguments of a user's `pick<T>(a: T, b: T): T` are not inline.
 */
export type InlineArgument<Type, Here> = Reading<Type, Expected<Here>, Here>;

/** `InlineArgument` for a rest parameter. */
export type InlineArguments<Type, Here> = Reading<Type, Expected<Here>[], Here>;

/** The compiler infers through the first half. In the second, an undecided index stands for `string`, as in `Refuse`. */
type Reading<Type, Meanwhile, Here> = (unknown extends Here ? Type : unknown) &
  ({ decided: unknown } & { [undecided: string]: Meanwhile })[unknown extends Here ? "decided" : string];

type Expected<Here> = ExpectedBuilder<Here> | ExpectedRecord<Here>;

/**
 * The compiler reads an expected type twice, and only the first time is an undecided `Here` like `never`. An inference
 * from the second reading would have it work out the type of the settings anew for each key: 35 instantiations an option.
 */
interface ExpectedBuilder<Here> {
  readonly "~inline": [Here] extends [never] ? At<true> : unknown;
}

interface At<Place> {
  readonly place: Place;
}

interface ExpectedRecord<Here> {
  readonly [field: string]: ExpectedBuilder<Here>;
}

/** Joined to an option's settings, this demands nothing, and has `Given` inferred as their type. */
export type GivenSettings<Place, Given> = Place extends unknown ? unknown : Given;

// These two ask whether `Place` is unknown in a way that also holds for a type parameter. So a user's function that gives
// a plain builder can stand in for one of ours.

/** A builder that is made of `Groups`. Inline, it has their flags. */
export type PlacedBuilder<T, From extends Action, To extends Action, Groups, Place> =
  Empty extends Partial<Place> ? CliBuilder<T, From, To> : InlineBuilder<T, From, To, SureFlags<Groups>, Place>;

/** An option. Inline, it has its flags. */
export type PlacedOption<T, Short, Long, Aliases, Given, Place> =
  Empty extends Partial<Place>
    ? CliBuilder<T, GetOptionsAction, GetOptionsAction>
    : InlineOption<T, Short | Long | AliasNames<Aliases>, Given, Place>;

// The names are invariant, so that `c ? a : b` keeps both branches. `in out` is not enough where `From` is a type
// parameter, since the compiler then compares the members.

/** A builder that is written inline, and is sure to have `Flags`. */
export interface InlineBuilder<T, From extends Action, To extends Action, in out Flags, Place>
  extends CliBuilder<T, From, To> {
  readonly "~inline": At<Place>;
  readonly "~names": false;
  readonly "~sure": Flags;
  readonly "~invariant": (flags: Flags) => void;
}

/** An option that is written inline. `Names` has every name that it may have, and `Given` is its settings. */
export interface InlineOption<T, in out Names, in out Given, Place>
  extends CliBuilder<T, GetOptionsAction, GetOptionsAction> {
  readonly "~inline": At<Place>;
  readonly "~names": Names;
  readonly "~sure": SureOptionFlags<Given>;
}
