import type { Subcommand } from "../model/builder.js";
import { toSubcommand } from "../model/casts.js";
import { BUILD_OR_LOAD } from "../text/phrases/lazy.js";
import { makeListing } from "./command.js";
import type { LazySettings } from "./settings/types.js";

/**
 * Lists a subcommand that is made only when it is needed: by `build`, or by `load`, which makes the definition async.
 *
 * @example SubCmd.lazy({ name: "sync", description: "Talk to the server.", load: () => import("./sync.js") })
 */
export function lazy<T, Name extends string>(settings: LazySettings<T, Name>): Subcommand<T, Name> {
  const { build, load } = settings;
  const make = build ?? load;
  if (typeof make !== "function" || (build && load)) throw new TypeError(BUILD_OR_LOAD);
  return toSubcommand(makeListing(settings, make, !build));
}
