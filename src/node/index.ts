// Plugins for `Cli.finish`.

export { type ArgFilesSettings, argFiles } from "./arg-files/plugin.js";
export { type ConfigFileSettings, configFile } from "./config/plugin.js";
export { type EnvFileSettings, envFile } from "./env/plugin.js";
export type { SearchEntry } from "./read/search.js";

// Parsers.

export { type Glob, glob } from "./paths/glob.js";
export { type PathSettings, path, pathList } from "./paths/path.js";
export { type Input, input, type Output, output, stdin, stdout } from "./paths/streams.js";

// A prompt loop, and an app's folders.

export { appDirs, type XdgFolders, xdg } from "./paths/xdg.js";
export { type ReplControl, type ReplSettings, type ReplTools, repl } from "./repl/repl.js";
