import type { OptionConfig, Plurality } from "../../index.js";
import { type Field, keep, pluginOption } from "../../inside.js";
import { path } from "./path.js";

/** The option that names a plugin's file, as a list of one. There is none without a `long` name. */
export function fileOption(long: string | undefined, plurality: Plurality, help: () => string): Field<OptionConfig>[] {
  return long === undefined
    ? []
    : [pluginOption(plurality, path({ kind: "file" }), { long, type: "path", help: keep(help) })];
}
