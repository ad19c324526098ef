// What can be learned from a definition without running it.

export type { Change } from "./diff/diff.js";
export { Inspect } from "./inspect.js";
export type { JsonSchema } from "./schema/json-schema.js";
