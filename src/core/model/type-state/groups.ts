import type { Empty } from "./unions.js";

/** Enough of a builder to tell it from a record. Comparing with all of `AnyBuilder` costs more, for every field. */
export type BuilderLike = { readonly "~to": unknown };

/** The builders in a group, which is a record of builders or a builder of a record, or in a union of groups. */
export type Members<G> = G extends BuilderLike ? G : G[keyof G] & {};

/**
 * The compiler infers `c ? group : {}` as `{}`, unless the group is written there. `Filled` is a second inference,
 * which leaves the empty branch out, and from it the group is put back.
 */
export type Restored<Groups, Filled> = {
  [I in keyof Groups]: keyof Groups[I] extends never ? Groups[I] | (Filled[I & keyof Filled] & object) : Groups[I];
};

/** What a field parses to, if it is there. */
export type ValueOf<Field> = (Field & Valued)["~value"];

export type Valued = { readonly "~value": unknown };

/** The keys that a record always has. */
export type SureKeys<R> = string extends keyof R
  ? never
  : undefined extends R[keyof R]
    ? { [K in keyof R]-?: Empty extends Pick<R, K> ? never : K }[keyof R]
    : keyof R;
