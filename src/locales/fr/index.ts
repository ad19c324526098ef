import type { Catalog } from "../../index.js";

/** The messages in French. They are machine-made. */
export const fr: Catalog = { locale: "fr", texts: {} };
