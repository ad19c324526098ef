import { foreignSetting } from "../../text/phrases/foreign.js";

/** A config while it is being made. */
export type Draft<Config> = { -readonly [Key in keyof Config]: Config[Key] };

/** Names every member of `Data`. The compiler refuses a table that lacks one, or has one too many. */
export type CopyTable<Data> = { readonly [Key in keyof Required<Data>]: true };

/**
 * Copies the settings that are set and in the table, so that a config holds plain data and no `undefined`.
 * Gives what is wrong with one that a caller without types has brought from another library.
 */
export function copySettings<Data>(
  settings: NoInfer<Partial<Data>>,
  table: CopyTable<Data>,
  config: NoInfer<Partial<Data>>,
): string | undefined {
  let problem: string | undefined;
  for (const key in settings) {
    if (settings[key] === undefined) continue;
    if (table[key] === true) config[key] = detached(settings[key]);
    else problem ??= foreignSetting(key);
  }
  return problem;
}

/** A list is copied, so that what its owner does to it later leaves the config alone. */
function detached<T>(value: T): T {
  return Array.isArray(value) ? Object.assign([], value) : value;
}
