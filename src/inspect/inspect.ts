/** Reads a definition as data. */
export const Inspect = {};
