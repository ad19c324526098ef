// The flags of a builder are its options as they are typed: `-a` and `--all`.
//
// With conditionals, a flag is either sure or only possible. Two possible uses may belong to conditions that exclude
// each other, so a clash needs one use that is sure.
import type { BuilderLike, FieldRecord, Present, SureKeys } from "./groups.js";
import type { ExactName } from "./literals.js";
import type { IsUnion, KeysOfAny, Literals } from "./unions.js";

/** The flags of an option with these names. */
export type OptionFlags<Short extends string, Long extends string, Aliases> = NoInfer<
  LongFlag<Long> | OtherFlags<Short, Aliases>
>;

// Most options have the same of these, so as one conditional they are worked out once.
type OtherFlags<Short extends string, Aliases> = [Short] extends [unknown]
  ? ShortFlag<Short> | AliasFlags<Aliases>
  : never;

// A name that is one of several is as good as unknown.
type ShortFlag<Name extends string, Other extends string = Name> = Name extends ExactName
  ? ExactFlag<Name, Other>
  : Other extends Name
    ? `-${Name}`
    : string;
type LongFlag<Name extends string, Other extends string = Name> = Name extends ExactName
  ? ExactFlag<Name, Other>
  : Other extends Name
    ? `--${Name}`
    : string;
type ExactFlag<Name extends ExactName, Other> = Other extends Name ? Name["~exact"] : string;

type AliasFlags<Aliases> =
  true extends IsUnion<Aliases> ? never : { [I in keyof Aliases]: AliasFlag<Aliases[I]> }[`${number}` & keyof Aliases];

type AliasFlag<Alias> = [Alias] extends [ExactName]
  ? LongFlag<Alias>
  : [Alias] extends [`${string}${infer Rest}`]
    ? [Rest] extends [""]
      ? ShortFlag<Alias & string>
      : LongFlag<Alias & string>
    : never;

/** The flags that a builder has in every branch, since the keys of a union are those that all of its members have. */
type OwnFlags<B> = Known<keyof B["~flags" & keyof B]>;

/** A name that is typed `string` leaves a pattern, which would swallow the flags beside it. */
type Known<Flags> = "--" extends Flags ? never : Flags;

/** The flags of a record's fields. Going field by field costs 10 instantiations more for each, and is seldom needed. */
type FieldFlags<R extends FieldRecord, Raw = RawFlags<R>> = "--" extends Raw
  ? FieldByField<R>
  : Owners<R> extends Record<Raw & string, unknown>
    ? Raw
    : FieldByField<R>;

type FieldByField<R> = { [K in keyof R]: OwnFlags<R[K]> }[keyof R];

/** Also the flags that are not known, and those that a field has in only one branch. */
type RawFlags<R extends FieldRecord> = KeysOfAny<R[keyof R]["~flags"]>;

/** The flags that a group has in any branch. */
type PossibleFlags<G> = G extends BuilderLike ? OwnFlags<G> : string extends keyof G ? never : FieldFlags<Present<G>>;

/** The flags that a group has in every branch. */
type SureFlags<G> = [G] extends [never] ? never : string & keyof FlagsOfEachBranch<G>;

type FlagsOfEachBranch<G> = G extends BuilderLike
  ? Record<OwnFlags<G>, 1>
  : Record<FieldFlags<Present<keyof G extends SureKeys<G> ? G : Pick<G, SureKeys<G>>>>, 1>;

/** The flags of a builder made of these groups, or `string` if none is known. Those of a spread array are not. */
export type FlagsOf<Groups> = [SureInEach<Groups>] extends [never] ? string : NoInfer<SureInEach<Groups> & string>;

type SureInEach<Groups> = { [I in keyof Groups]: SureFlags<Groups[I]> }[`${number}` & keyof Groups];

/** The flags that two fields of one record have. */
export type SharedInside<R> =
  AllAlone<Present<R>> extends true ? never : SharedAmong<Owners<Present<R>>, EachAlone<keyof R>, SureFlags<R>>;

/** One comparison for the whole record, where a test of each flag costs 15 instantiations. It sees only flags with a dash. */
type AllAlone<R extends FieldRecord> =
  "--" extends RawFlags<R>
    ? false
    : Owners<R> extends Record<`-${string}`, EachAlone<keyof R>>
      ? RawFlags<R> extends `-${string}` | 0
        ? true
        : false
      : false;

/** For each flag in a record, the fields that have it. */
type Owners<R extends FieldRecord> = { [K in keyof R as keyof R[K]["~flags"]]: Only<K> };

/** `Only<"a" | "b">` is neither an `Only<"a">` nor an `Only<"b">`. */
interface Only<in out K> {
  readonly keys: K[];
}

type EachAlone<K> = K extends unknown ? Only<K> : never;

type SharedAmong<Table, Alone, Flag> = Flag extends keyof Table ? (Table[Flag] extends Alone ? never : Flag) : never;

/** The flags that two groups both have. */
export type SharedBetween<A, B> = (SureFlags<A> & PossibleFlags<B>) | (PossibleFlags<A> & SureFlags<B>);

/** The sentence for flags that are used twice, or `never`. */
export type FlagMistake<Shared> = `Two options use ${Literals<Shared> & string}. Rename one of them.`;
