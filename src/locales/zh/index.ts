import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** The messages in Simplified Chinese. They are machine-made. */
export const zh: Catalog = { locale: "zh", texts: { ...core, ...node, ...others } };
