import { SubCmd, type Subcommand } from "../../index.js";
import { promised } from "../../inside.js";

/** What the config of a tag or an operation has, beyond its name. */
const MEMBERS = ["description", "deprecated", "options", "subcommands", "subcommandRequired", "parameters"];

/** A function that does its work when it is first called, and gives the same value from then on. */
export function once<T extends object>(work: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= work());
}

/**
 * A lazy command that a reader of `cli.config` sees whole: reading a member that `known` lacks builds it.
 * Programs walk the config of a client to list its operations, and a bare listing would hide them.
 * `shorten` makes the description of the listing from that of the command.
 */
export function onDemand<T>(
  known: {
    readonly name: string;
    readonly description?: string | undefined;
    readonly hidden?: boolean | undefined;
    readonly group?: string | undefined;
  },
  make: () => Subcommand<T>,
  shorten?: (description: string) => string,
): Subcommand<T> {
  const build = once(make);
  const listing = SubCmd.lazy({ ...known, build });
  for (const key of MEMBERS) {
    if (key in known) continue;
    const read = (): unknown => configOf(build())[key];
    const get = shorten && key === "description" ? () => shorten(String(read())) : read;
    Object.defineProperty(configOf(listing), key, { enumerable: true, get });
  }
  return listing;
}

function configOf(command: Subcommand<unknown>): Record<string, unknown> {
  return promised<{ config: Record<string, unknown> }>(command).config;
}
