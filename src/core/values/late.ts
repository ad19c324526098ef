// Rare code, which Node loads at its first use: schemas, and the parsers other than text, numbers and choices.

export * from "./combinators.js";
export * from "./date.js";
export * from "./quantities.js";
export { ofSchema } from "./schema.js";
export * from "./structured.js";
export { tuple } from "./tuple.js";
