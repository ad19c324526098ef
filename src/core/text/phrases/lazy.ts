import { say } from "../voice.js";

export const BUILD_OR_LOAD = "SubCmd.lazy takes one function: build, or load if it is async.";
export const needsLoading = (path: string): string =>
  `The command "${path}" is not loaded yet. Call await Cli.loadAll(cli) first.`;
export const notLoaded = (path: string, reason: string): string =>
  say("command.notLoaded", "The command {name} could not be loaded: {reason}", { name: `"${path}"`, reason });

export const GIVES_PROMISE = "build gave a promise. Use load in its place.";
export const GIVES_NO_COMMAND = "it gave neither a subcommand nor a module whose default export is one.";
export const GIVES_LAZY = "it gave another lazy command. Give the command itself.";
export const TOO_DEEP = "commands are nested more than 100 deep.";
export const givesOther = (name: string): string => `it gave a command named "${name}". The two names must agree.`;
export const unlisted = (name: string): string =>
  `it is also called "${name}", which its lazy listing must say as well.`;
