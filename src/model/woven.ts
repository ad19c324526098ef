import type { AnyBuilder } from "./builder.js";
import type { FieldRecord } from "./order.js";

/** The flat record that the groups parse to. */
export type Woven<Groups, Fields = unknown> = Groups extends [infer G, ...infer Rest]
  ? Woven<Rest, Fields & FieldsOf<G>>
  : Groups extends []
    ? Flat<Fields>
    : Flat<Fields & Partial<FieldsOf<Groups[number & keyof Groups]>>>;

type FieldsOf<G> = G extends AnyBuilder
  ? G["~value"]
  : G extends FieldRecord
    ? { -readonly [K in keyof G]: G[K]["~value"] }
    : never;

// The conditional keeps the alias out of hovers, which then show the fields.
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;
