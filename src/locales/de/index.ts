import type { Catalog } from "../../index.js";

/** The messages in German. They are machine-made. */
export const de: Catalog = { locale: "de", texts: {} };
