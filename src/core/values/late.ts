// Rare code, which Node loads at its first use: schemas, tuples, the parsers other than text, numbers and choices, and reasons.

export { deferToSchema, partConfig } from "../builders/fields/field.js";
export { parseTuples, takeSchemaDefault } from "../parse/convert.js";
export * from "../text/phrases/values.js";
export * from "./combinators.js";
export * from "./date.js";
export * from "./quantities.js";
export { ofSchema } from "./schema.js";
export * from "./structured.js";
export { tuple } from "./tuple.js";
