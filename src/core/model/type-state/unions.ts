/** Whether a type has several members. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The keys of every member of a union. */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;

/** The members that are fixed text, not `string` or a pattern. */
export type Literals<Text> = Text extends PropertyKey ? (Empty extends Record<Text, 1> ? never : Text) : never;

export type Empty = Record<never, never>;
