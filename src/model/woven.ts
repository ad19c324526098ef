import type { AnyBuilder } from "./builder.js";

/** The flat record that the groups parse to. */
export type Woven<Groups, Fields = unknown> = Groups extends [infer G, ...infer Rest]
  ? Woven<Rest, Fields & FieldsOf<G>>
  : Groups extends []
    ? Flat<Fields>
    : Flat<Fields & Partial<FieldsOf<Groups[number & keyof Groups]>>>;

type FieldsOf<G> = G extends AnyBuilder ? G["~value"] : { -readonly [K in keyof G]: G[K]["~value" & keyof G[K]] };

// The conditional keeps the alias out of hovers, which then show the fields.
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;
