// The flags of a builder are its options as they are typed: `-a` and `--all`.
//
// The compiler refuses only a clash that is certain. So a flag counts only if its option is written inline (see
// inline.ts), and is there in every branch of every conditional.
import type { Action, CliBuilder } from "../builder.js";
import type { BuilderLike, SureKeys } from "./groups.js";
import type { ExactName } from "./literals.js";
import type { Empty, IsUnion, Literals } from "./unions.js";

/** The flags of an option with these names. */
export type OptionFlags<Short extends string, Long extends string, Aliases> = NoInfer<
  Flag<"-", Short> | Flag<"--", Long> | AliasFlags<Aliases>
>;

/** The flags that these groups have in the fourth parameter of `CliBuilder`, or `string` if they have none. */
export type FlagsOf<Groups> = [DeclaredInEach<Groups>] extends [never] ? string : DeclaredInEach<Groups> & string;

type DeclaredInEach<Groups> = { [I in keyof Groups]: DeclaredInGroup<Groups[I]> }[`${number}` & keyof Groups];
type DeclaredInGroup<G> = G extends BuilderLike ? Declared<G> : Declared<G[keyof G]>;
type Declared<B> = B extends CliBuilder<unknown, never, Action, infer Flags> ? Literals<Flags> : never;

// A name that is one of several is as good as unknown.
type Flag<Dashes extends string, Name extends string, Other extends string = Name> = Name extends ExactName
  ? ExactFlag<Name, Other>
  : Other extends Name
    ? `${Dashes}${Name}`
    : string;
type ExactFlag<Name extends ExactName, Other> = Other extends Name ? Name["~exact"] : string;

type AliasFlags<Aliases> =
  true extends IsUnion<Aliases> ? never : { [I in keyof Aliases]: AliasFlag<Aliases[I]> }[`${number}` & keyof Aliases];

type AliasFlag<Alias> = [Alias] extends [ExactName]
  ? SureFlag<"", Alias>
  : [Alias] extends [`${string}${infer Rest}`]
    ? SureFlag<[Rest] extends [""] ? "-" : "--", Alias>
    : never;

/** There is none for a name that may be absent, is one of several, or is typed `string` or `any`. */
type SureFlag<Dashes extends string, Name> = string extends Name
  ? never
  : [Name] extends [string]
    ? true extends IsUnion<Name>
      ? never
      : Literals<Flag<Dashes, Name>>
    : never;

/** The keys of a union are those that all of its members have. */
type InGroup<G> = Literals<keyof OfEachBranch<G>>;

type OfEachBranch<G> = G extends BuilderLike ? Empty : Record<InFields<G, SureKeys<G>>, 1>;

type InFields<R, Keys> = Keys extends keyof R ? InField<R[Keys]> : never;

type InField<B> = Literals<keyof (B extends unknown ? Record<InBranch<B>, 1> : never)>;

type InBranch<B> = B extends { readonly "~short": infer Short; readonly "~long": infer Long }
  ? (SureFlag<"-", Short> | SureFlag<"--", Long>) & string
  : never;

/**
 * The flags that two fields of a record have, in every one of its branches. The usual record is cleared by its bare
 * names, in one comparison, because working out every flag costs several times as much.
 */
export type SharedInside<R> =
  Owners<R> extends OneEach<EachAlone<keyof R>> ? never : Literals<keyof SharedInEachBranch<R>>;

type SharedInEachBranch<R> = R extends BuilderLike ? Empty : Record<SharedAmong<R, SureKeys<R>>, 1>;

type SharedAmong<R, Keys, All = Keys> = Keys extends unknown
  ? Extract<InFields<R, Keys>, InFields<R, Exclude<All, Keys>>> & string
  : never;

/** A name that is typed `string` hides the others behind an index signature, which the second line here refuses. */
interface OneEach<Owner> {
  readonly [name: string]: Owner;
  readonly [name: number]: never;
}

type Named = { readonly "~names": string & { readonly "~exact"?: never } };

/** For each name in a record, the fields that may have it. The first branch saves one instantiation an option. */
type Owners<R> = R extends { readonly [field: string]: Named }
  ? OwnersOfNamed<R>
  : R extends { readonly [field: string]: BuilderLike & Partial<Named> }
    ? { [K in keyof R as R[K]["~names"] & {}]: Only<K> }
    : false;

type OwnersOfNamed<R extends { readonly [field: string]: Named }> = { [K in keyof R as R[K]["~names"]]: Only<K> };

/** `Only<"a" | "b">` is neither an `Only<"a">` nor an `Only<"b">`. */
interface Only<in out K> {
  readonly keys: K[];
}

type EachAlone<K> = K extends unknown ? Only<K> : never;

/** The flags that two groups both have. The later one mostly holds parameters, and then the earlier is not read. */
export type SharedBetween<Earlier, Later> =
  InGroup<Later> extends never ? never : Extract<InGroup<Earlier>, InGroup<Later>>;

/** The sentence for flags that are used twice, or `never`. */
export type FlagMistake<Shared> = `Two options use ${Shared & string}. Rename one of them.`;
