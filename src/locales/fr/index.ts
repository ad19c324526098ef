// The space before : ; ? and inside « » is a no-break space, U+00A0.
import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** The messages in French. They are machine-made. */
export const fr: Catalog = { locale: "fr", texts: { ...core, ...node, ...others } };
