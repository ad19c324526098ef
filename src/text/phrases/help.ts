// The words of a help page.
export const USAGE = "Usage:";
export const COMMANDS = "Commands";
export const ARGUMENTS = "Arguments";
export const OPTIONS = "Options";
export const INHERITED = "Inherited options";
export const RULES = "Rules";
export const EXAMPLES = "Examples";

export const SHOW_HELP = "Show this help page.";
export const SHOW_VERSION = "Show the version.";
export const HELP_COMMAND = "Show the help page of a command.";
export const IS_DEFAULT = "default";

export const defaultOptions = (command: string | undefined): string => `Options of ${command}, the default`;
export const choices = (words: readonly string[]): string => `choices: ${words.join(", ")}`;
export const implicit = (value: string): string => `without a value: ${value}`;
export const byDefault = (value: string): string => `default: ${value}`;
export const env = (name: string): string => `env: ${name}`;
export const deprecated = (why: string): string => `deprecated: ${why}`;
