import type { Catalog } from "../../index.js";

/** The messages in Simplified Chinese. They are machine-made. */
export const zh: Catalog = { locale: "zh", texts: {} };
