import type { Catalog } from "../../index.js";

/** The messages in Spanish. They are machine-made. */
export const es: Catalog = { locale: "es", texts: {} };
