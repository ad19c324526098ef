// A clause has the order of a main clause, since it also stands alone. So no rule puts one straight after "wenn".
import type { Catalog } from "../../index.js";
import { core } from "./core.js";
import { node } from "./node.js";
import { others } from "./others.js";

/** The messages in German. They are machine-made. */
export const de: Catalog = { locale: "de", texts: { ...core, ...node, ...others } };
