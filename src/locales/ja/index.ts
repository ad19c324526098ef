import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** The messages in Japanese. They are machine-made. */
export const ja: Catalog = { locale: "ja", texts: { ...core, ...node, ...others } };
