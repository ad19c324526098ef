// The words of a help page.
export const USAGE = "Usage:";
export const COMMANDS = "Commands";
export const ARGUMENTS = "Arguments";
export const OPTIONS = "Options";
export const INHERITED = "Inherited options";
export const RULES = "Rules";
export const EXAMPLES = "Examples";

export const HELP_COMMAND = "Show the help page of a command.";
export const IS_DEFAULT = "default";
export const REQUIRED = "required";
export const REPEATABLE = "repeatable";
export const IN_ORDER = "repeatable, in order";
export const LOCAL = "only before a command";
export const ENDS_OPTIONS = "ends the options";
export const DASHLESS = "The first word may be short options without their dash.";
export const ABBREVIATIONS = "A long option may be cut short, if no other starts the same.";

export const defaultOptions = (command: string | undefined): string => `Options of ${command}, the default`;
export const choices = (words: readonly string[], part?: number): string =>
  `choices${part ? ` for word ${part}` : ""}: ${words.join(", ")}`;
export const extensions = (endings: readonly string[], part?: number): string =>
  `extensions${part ? ` for word ${part}` : ""}: ${endings.join(", ")}`;
export const deprecatedCommand = (why: string): string => `This command is deprecated: ${why}`;
export const implicit = (value: string): string => `without a value: ${value}`;
export const byDefault = (value: string): string => `default: ${value}`;
export const env = (name: string): string => `env: ${name}`;
export const deprecated = (why: string): string => `deprecated: ${why}`;
export const starts = (group: string): string => `starts each ${group}`;
export const forEach = (group: string): string => `for each ${group}`;
