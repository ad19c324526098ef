export const NO_INPUT = "Never ask for a value.";
export const NEEDED = "An answer is needed.";
export const NONE = "(none)";
export const KEEPS_DEFAULT = "Enter for the default";
export const SKIPS = "Enter to skip";
export const ENDS_LIST = "Enter to finish";

export const refused = (reason: string): string => `That is not valid: ${reason}`;

export const needsAsync = (name: string): string =>
  `prompts() has to ask for ${name}, and a synchronous parse cannot wait for the answer. Call Cli.run or Cli.parseAsync.`;

export const notInstalled = (name: string): string =>
  `error: Asking for ${name} needs the package @clack/prompts.\nInstall it with "npm install @clack/prompts", or pass --no-input.`;
