import type { Env } from "../index.js";
import { os, paths } from "./builtins.js";

/** An app's folders. None of them need exist. */
export interface XdgFolders {
  readonly config: string;
  readonly data: string;
  readonly cache: string;
  readonly state: string;
  /** `undefined` unless `XDG_RUNTIME_DIR` is set, since the specification gives no default. */
  readonly runtime: string | undefined;
  /** Where to look for config, most important first: `config`, then the system's folders. */
  readonly configDirs: string[];
  /** Where to look for data, most important first: `data`, then the system's folders. */
  readonly dataDirs: string[];
}

/**
 * An app's folders, as the XDG Base Directory Specification places them. An empty or relative variable is ignored.
 *
 * @example configFile({ search: xdg("todo").configDirs.map((folder) => join(folder, "config.json")) })
 */
export function xdg(appName: string, { env = process.env }: { readonly env?: Env | undefined } = {}): XdgFolders {
  const { join, isAbsolute, delimiter } = paths();
  const inside = (base: string | undefined): string | undefined =>
    base && isAbsolute(base) ? join(base, appName) : undefined;
  const own = (variable: string, usual: string): string =>
    inside(env[variable]) ?? join(env.HOME || os().homedir(), usual, appName);
  const system = (variable: string, ...usual: string[]): string[] => {
    const given = (env[variable] ?? "").split(delimiter).flatMap((base) => inside(base) ?? []);
    return given.length > 0 ? given : usual.map((base) => join(base, appName));
  };
  const config = own("XDG_CONFIG_HOME", ".config");
  const data = own("XDG_DATA_HOME", ".local/share");
  return {
    config,
    data,
    cache: own("XDG_CACHE_HOME", ".cache"),
    state: own("XDG_STATE_HOME", ".local/state"),
    runtime: inside(env.XDG_RUNTIME_DIR),
    configDirs: [config, ...system("XDG_CONFIG_DIRS", "/etc/xdg")],
    dataDirs: [data, ...system("XDG_DATA_DIRS", "/usr/local/share", "/usr/share")],
  };
}
