import type { Action, GetOptionsAction, GetParamsAction, StopCollectingAction } from "../builder.js";
import type { Members } from "./groups.js";
import type { IsUnion, KeysOfAny } from "./unions.js";

/**
 * The state after a builder that the compiler cannot see into, such as an `AnyBuilder`. It may be the last state, so
 * it is assignable to no other, but only `Reached` is held against what follows.
 */
type Unseen<Reached> = StopCollectingAction & { readonly "~reached": Reached };

type LeftBy<B> = B["~to" & keyof B];

// `FromOf` and `ToOf` are each one named type while they wait for a helper's type parameter. Its declaration would otherwise spell out
// all that they are made of. No test here puts `B` in a tuple, which costs 4 instantiations for each inline option.

/** The states that every one of the builders may follow. */
export type FromOf<B> = keyof B extends unknown ? Action & keyof Seen<B>["~from" & keyof Seen<B>] : never;

/** An `AnyBuilder` says nothing of where it may stand. */
type Seen<B> = Action extends LeftBy<B> ? (B extends unknown ? (Action extends LeftBy<B> ? Anywhere : B) : never) : B;

type Anywhere = { readonly "~from": Record<Action, true>; readonly "~to": Unseen<GetOptionsAction> };

/** The furthest state that any of the builders leaves. */
export type ToOf<B> = keyof B extends unknown
  ? Extract<LeftBy<Seen<B>>, Unseen<Action>> extends never
    ? Reached<B>
    : Reached<B> extends StopCollectingAction
      ? StopCollectingAction
      : Unseen<Reached<B>>
  : never;

/** The furthest state that any of the builders is known to reach. */
export type Reached<B> = Furthest<Known<LeftBy<Seen<B>>>>;

type Known<State> = State extends Unseen<infer Least> ? Least : State;

type Furthest<States> = StopCollectingAction extends States
  ? StopCollectingAction
  : GetParamsAction extends States
    ? GetParamsAction
    : GetOptionsAction;

/** The sentence that says why some of the builders `B` cannot follow the builders `Before`, or `never`. */
export type OrderMistake<Before, B> =
  Reached<Before> extends FromOf<B>
    ? never
    : Reached<Before> extends StopCollectingAction
      ? "~grammar" extends KeysOfAny<Before>
        ? "Nothing can follow this Grammar field, because it takes every remaining word. Move this before it."
        : "Nothing can follow a list parameter, because it takes every remaining word. Move this before the list."
      : Reached<B> extends GetOptionsAction
        ? "Options must come before the subcommand and the parameters. Move these options up."
        : "Options come first, then at most one subcommand field, then parameters. Move this up, or merge the subcommands into one field.";

/** The compiler cannot see the order of keys, so a record is right if each field may follow each of the others. */
export type MixtureMistake<Record> =
  Reached<Members<Record>> extends FromOf<Members<Record>>
    ? never
    : true extends IsUnion<ConsumingFields<Record>>
      ? "One record holds only options, or one subcommand field, or single parameters, or one list parameter. Split it into groups, in that order."
      : never;

type ConsumingFields<R> = {
  [K in keyof R]-?: [R[K]] extends [undefined] ? never : StopCollectingAction extends FromOf<R[K] & {}> ? never : K;
}[keyof R];
