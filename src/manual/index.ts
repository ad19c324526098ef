export { manual } from "./plugin.js";
export { renderManual } from "./render.js";
export type { ManualFormat, ManualSettings, ManualVerbosity } from "./settings.js";
