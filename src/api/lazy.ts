import type { Subcommand } from "../model/builder.js";
import { toSubcommand } from "../model/casts.js";
import type { CommandConfig } from "../model/config.js";
import type { Node } from "../model/node.js";
import { BUILD_OR_LOAD } from "../text/phrases/lazy.js";
import { makeCommand } from "./command.js";
import type { Draft } from "./copy-settings.js";
import type { LazySettings } from "./settings.js";

const NO_FIELDS: Node = { node: "record", keys: [], inputs: [] };

/**
 * Lists a subcommand that is made only when it is needed: by `build`, or by `load`, which makes the definition async.
 *
 * @example SubCmd.lazy({ name: "sync", description: "Talk to the server.", load: () => import("./sync.js") })
 */
export function lazy<T, Name extends string>(settings: LazySettings<T, Name>): Subcommand<T, Name> {
  const { build, load } = settings;
  const make = build ?? load;
  if (typeof make !== "function" || (build && load)) throw new TypeError(BUILD_OR_LOAD);
  const listing = makeCommand(NO_FIELDS, settings);
  const config: Draft<CommandConfig> = listing.config;
  config.lazy = true;
  return toSubcommand(Object.assign(listing, { async: !build, lazy: { make } }));
}
