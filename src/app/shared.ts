// What the other entries may use of this one, beyond its public API: how a command is run and how its end is told.

export type { MarkedCommand } from "./app.js";
export { isCliError } from "./error.js";
export { type Ending, execute, type Job } from "./execute.js";
export { endBy, GRACE_MS, isEcho, mainArgs, SIGNALS } from "./main.js";
export { report } from "./report.js";
export { sink } from "./sink.js";
