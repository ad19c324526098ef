// The help of the built-in flags, which every definition needs.
import { say } from "../voice.js";

export const showHelp = (): string => say("help.helpFlag", "Show this help page.");
export const showVersion = (): string => say("help.versionFlag", "Show the version.");
