import { diff } from "./diff/diff.js";

/** Reads a definition as data. */
export const Inspect = { diff };
