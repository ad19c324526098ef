// Whole programs: commands with handlers, a shared context, and clean failures.

export { App } from "./app.js";
export { CliError, type CliErrorSettings } from "./error.js";
export type {
  AppScope,
  AppSettings,
  DefaultSetting,
  HandlerSettings,
  Joined,
  LazyCommandSettings,
  NoGlobals,
  RootApp,
  ScopeSettings,
  ToolHints,
} from "./settings.js";
export type * from "./types.js";
