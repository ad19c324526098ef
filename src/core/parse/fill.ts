import type { Arg } from "../model/arg.js";
import type { Source } from "../model/builder.js";
import { own } from "../model/traits.js";
import { fromEnv } from "../text/phrases/usage.js";
import type { Slot } from "./state.js";

/** Gives a variable's value, or `undefined` if it is unset or empty. */
export type EnvReader = (name: string) => string | undefined;

/** Gives a field words from another source, unless a higher one has already given some. */
export function fill(slot: Slot, source: Source, origin: string, words: Arg[]): void {
  if (slot.uses === 0 && !slot.declined) Object.assign(slot, { uses: 1, source, origin, words });
}

export function fillFromEnv(slot: Slot, readEnv: EnvReader, origin?: string): void {
  const { env } = slot.field.config;
  const value = env && slot.uses === 0 && readEnv(env);
  if (value)
    fill(slot, "env", origin ?? fromEnv(env), own(slot.field.parser).tuple ? value.trim().split(/\s+/) : [value]);
}

/** The first of the sources, in the order in which they win, that has given one of the fields. */
export function highestSource(slots: readonly Slot[]): Source | undefined {
  return (["args", "env", "config"] as const).find((source) => slots.some((slot) => slot.source === source));
}
