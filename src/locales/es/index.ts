import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** The messages in Spanish. They are machine-made. */
export const es: Catalog = { locale: "es", texts: { ...core, ...node, ...others } };
