import type { Catalog } from "../../index.js";

/** The messages in Japanese. They are machine-made. */
export const ja: Catalog = { locale: "ja", texts: {} };
