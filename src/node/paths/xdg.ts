import type { Env } from "../../index.js";
import { homeFolder, paths } from "../read/builtins.js";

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
  return folders(appName, env, paths(), "linux");
}

/**
 * As `xdg`, but with the platform's own folders on Windows and macOS. An `XDG_` variable that is set wins there too.
 *
 * @example join(appDirs("todo").cache, "index.json")
 */
export function appDirs(
  appName: string,
  {
    env = process.env,
    platform = process.platform,
  }: { readonly env?: Env | undefined; readonly platform?: string | undefined } = {},
): XdgFolders {
  return folders(appName, env, paths()[platform === "win32" ? "win32" : "posix"], platform);
}

function folders(appName: string, env: Env, path: ReturnType<typeof paths>, platform: string): XdgFolders {
  const { join, isAbsolute, delimiter } = path;
  const absolute = (base: string | undefined): string | undefined => (base && isAbsolute(base) ? base : undefined);
  const inside = (base: string | undefined): string | undefined => absolute(base) && join(`${base}`, appName);
  const windows = platform === "win32";
  // Nothing can be found or made below the null device, so without a home a search goes on and a write fails.
  const home =
    absolute(windows ? env.USERPROFILE : env.HOME) ??
    absolute(homeFolder()) ??
    (delimiter === ";" ? "\\\\.\\nul" : "/dev/null");
  const atHome = (usual: string): string => join(home, usual, appName);

  let usual = [".config", ".local/share", ".cache", ".local/state"].map(atHome);
  let shared = [["/etc/xdg"], ["/usr/local/share", "/usr/share"]];
  if (windows) {
    const local = inside(env.LOCALAPPDATA) ?? atHome("AppData/Local");
    const roaming = inside(env.APPDATA) ?? atHome("AppData/Roaming");
    usual = [roaming, ...["Data", "Cache", "State"].map((name) => join(local, name))];
    shared = Array(2).fill([absolute(env.ProgramData ?? env.PROGRAMDATA) ?? "C:\\ProgramData"]);
  } else if (platform === "darwin") {
    const support = "Library/Application Support";
    usual = [support, support, "Library/Caches", support].map(atHome);
    shared = Array(2).fill([`/${support}`]);
  }

  const [config = "", data = "", cache = "", state = ""] = ["CONFIG", "DATA", "CACHE", "STATE"].map(
    (kind, at) => inside(env[`XDG_${kind}_HOME`]) ?? usual[at],
  );
  const system = (variable: string, bases: string[] = []): string[] => {
    const given = (env[variable] ?? "").split(delimiter).flatMap((base) => inside(base) ?? []);
    return given.length > 0 ? given : bases.map((base) => join(base, appName));
  };
  return {
    config,
    data,
    cache,
    state,
    runtime: inside(env.XDG_RUNTIME_DIR),
    configDirs: [config, ...system("XDG_CONFIG_DIRS", shared[0])],
    dataDirs: [data, ...system("XDG_DATA_DIRS", shared[1])],
  };
}
