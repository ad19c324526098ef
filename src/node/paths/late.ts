// Rare code, which Node loads at its first use: globs, streams and an app's folders.

export { readGlob } from "./glob.js";
export { refuseIfInput } from "./same-file.js";
export { openStdout } from "./stdout.js";
export { readInput, readOutput } from "./streams.js";
export { appDirs, xdg } from "./xdg.js";
