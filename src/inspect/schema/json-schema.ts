/** A JSON Schema, as plain data. */
export interface JsonSchema {
  readonly [keyword: string]: unknown;
}

/** One `anyOf` of the alternatives, however they are nested. */
export function anyOf(...alternatives: readonly JsonSchema[]): JsonSchema {
  const flat = alternatives.flatMap((each): JsonSchema[] => (Array.isArray(each.anyOf) ? each.anyOf : [each]));
  return flat.length === 1 ? { ...flat[0] } : { anyOf: flat };
}
