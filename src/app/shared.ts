// What the other entries may use of this one, beyond its public API: how a command is run and how its end is told.

export type { MarkedCommand } from "./app.js";
export { begin, end, type Task, watch } from "./ending/machine.js";
export { supervise } from "./ending/supervise.js";
export { isCliError } from "./error.js";
export type { Ending, Job } from "./execute.js";
export { mainLines } from "./main.js";
export { exitCodeOf, report } from "./report.js";
export { sink } from "./sink.js";
