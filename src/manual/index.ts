export { type ManPage, type ManPagesSettings, renderManPages } from "./pages.js";
export { manual } from "./plugin.js";
export { renderManual } from "./render.js";
export type { ManSection, ManualFormat, ManualSettings, ManualVerbosity } from "./settings.js";
