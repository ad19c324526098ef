import { diff } from "./diff/diff.js";
import { configSchema } from "./schema/config-schema.js";

/** Reads a definition as data. */
export const Inspect = { diff, configSchema };
