// Plugins for `Cli.finish`.

export { type ArgFilesSettings, argFiles } from "./arg-files.js";
export { type ConfigFileSettings, configFile } from "./config-file.js";
export type { SearchEntry } from "./config-search.js";
export { type EnvFileSettings, envFile } from "./env-file.js";

// Parsers.

export { type Glob, glob } from "./glob.js";
export { type PathSettings, path, pathList } from "./paths.js";
export { type Input, input, type Output, output, stdin, stdout } from "./streams.js";

// A prompt loop, and an app's folders.

export { type ReplControl, type ReplSettings, type ReplTools, repl } from "./repl.js";
export { appDirs, type XdgFolders, xdg } from "./xdg.js";
