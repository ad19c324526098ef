// How an option learns that it is written inline, as a field in a call of `Cli.weave`.
//
// A variable's type can name other flags than its value has, so an option has its names in its type only where no
// variable can come between. A function that makes one infers `Place` from the type that is expected of its result.
import type { CliBuilder, GetOptionsAction } from "../builder.js";
import type { Empty } from "./unions.js";

/**
 * `Type`, for a rest parameter of records whose options are inline.
 *
 * `Here` is a type parameter that nothing is inferred for. While the compiler reads the arguments it is undecided, and
 * then this expects inline options. The compiler infers no type parameter from a type with an undecided one in it, so
 * the arguments of a user's `pick<T>(a: T, b: T): T` are not inline.
 *
 * The compiler infers through the first half. In the second, an undecided index stands for `string`, as in `Refuse`.
 */
export type InlineArguments<Type, Here> = (unknown extends Here ? Type : unknown) &
  ({ decided: unknown } & { [undecided: string]: ExpectedRecord<Here>[] })[unknown extends Here ? "decided" : string];

interface ExpectedRecord<Here> {
  readonly [field: string]: ExpectedOption<Here>;
}

/**
 * The compiler reads an expected type twice, and only the first time is an undecided `Here` like `never`. An inference
 * from the second reading would have it work out the type of the settings anew for each key: 35 instantiations an option.
 */
interface ExpectedOption<Here> {
  readonly "~inline": [Here] extends [never] ? { readonly place: true } : unknown;
}

/**
 * An option. Inline, it also has the names that are in its settings, `Given`.
 *
 * The first test asks whether `Place` is unknown in a way that also holds for a type parameter, so that a user's function
 * that gives a plain builder can stand in for one of ours. It spells `Partial` out, which saves one instantiation an option.
 * An inline option spells out the members of `CliBuilder`: extending it costs instantiations, and a named type would bring
 * all of `Given` into a generic helper's declaration.
 */
export type PlacedOption<T, Given, Place> = Empty extends { [K in keyof Place]?: Place[K] }
  ? PlainOption<T, Place>
  : {
      readonly "~value": T;
      readonly "~from": AtStart;
      readonly "~to": GetOptionsAction;
      readonly "~names": Given[("short" | "long") & keyof Given];
      readonly "~short": Setting<Given, "short">;
      readonly "~long": Setting<Given, "long">;
    };

/** The second branch is never taken. It is what `Place` is inferred from. */
type PlainOption<T, Place> = never extends Place
  ? CliBuilder<T, GetOptionsAction, GetOptionsAction>
  : { readonly "~inline": { readonly place: Place } };

type AtStart = { readonly GetOptions: true };

type Setting<Given, Key> = Key extends keyof Given ? Given[Key] : undefined;
