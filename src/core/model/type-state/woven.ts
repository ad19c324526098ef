import type { BuilderLike, Valued, ValueOf } from "./groups.js";
import type { Empty, KeysOfAny } from "./unions.js";

/** The flat record that the groups parse to. The fields of a spread array are optional. */
export type Woven<Groups> = Groups extends [infer Only] ? FieldsOf<Only> : Merged<Groups, unknown>;

type Merged<Groups, Fields> = Groups extends [infer G, ...infer Rest]
  ? Merged<Rest, Fields & FieldsOf<G>>
  : Groups extends []
    ? Flat<Fields>
    : Groups extends [...infer Before, infer G]
      ? Merged<Before, Fields & FieldsOf<G>>
      : Flat<Fields & Partial<Values<Groups[number & keyof Groups]>>>;

/** With an empty branch, as in `c ? { a } : {}`, the fields of the other branches are optional. */
export type FieldsOf<G> = Empty extends G ? Partly<Values<G>> : Values<G>;

type Partly<Branches> = [Branches] extends [{ readonly [field: string]: never }]
  ? Branches
  : string extends keyof Branches
    ? Branches
    : { [K in KeysOfAny<Branches>]?: ValueInAny<Branches, K> };

type ValueInAny<R, K> = R extends unknown ? R[K & keyof R] : never;

type Values<G> = G extends BuilderLike
  ? G["~value" & keyof G]
  : G extends { [K in keyof G]-?: Valued }
    ? ValuesOfAll<G>
    : { -readonly [K in keyof G]: ValueOf<G[K]> };

/** Where no field is optional, this saves 3 instantiations a field. */
type ValuesOfAll<R extends { readonly [field: string]: Valued }> = R extends unknown
  ? { -readonly [K in keyof R]: R[K]["~value"] }
  : never;

// The conditional keeps the alias out of hovers, which then show the fields.
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;
