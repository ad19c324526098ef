import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** Every message as the library says it. A translation starts from a copy. */
export const en: Catalog = { locale: "en", texts: { ...core, ...node, ...others } };
