export const NO_INPUT = "Never ask for a value.";
export const NEEDED = "An answer is needed.";
export const NONE = "(none)";
export const DEFAULT = "(default)";
export const KEEPS_DEFAULT = "Enter for the default";
export const SKIPS = "Enter to skip";
export const ENDS_LIST = "Enter to finish";
export const YES_OR_NO = "Answer y or n.";
export const PICK_ONE = "Type a name or a number from the list.";
export const PICK_SOME = "Type names or numbers from the list, with spaces between them.";

export const refused = (reason: string): string => `That is not valid: ${reason}`;

export const needsAsync = (name: string): string =>
  `prompts() has to ask for ${name}, and a synchronous parse cannot wait for the answer. Call Cli.run or Cli.parseAsync.`;

export const notInstalled = (name: string): string =>
  `error: Asking for ${name} needs the package @clack/prompts.\nInstall it with "npm install @clack/prompts", or pass --no-input.`;

export const answerSize = (name: string, size: number, isList: boolean, count: number): string =>
  `The answer for ${name} needs ${isList ? "a multiple of " : ""}${size} ${size === 1 ? "value" : "values"}, and has ${count}.`;

export const notAnAnswer = (name: string): string =>
  `The answer ${JSON.stringify(name)} must be a text, a number, a boolean or a list of them.`;

export const notAsked = (name: string, meant: string | undefined): string =>
  `The answer ${JSON.stringify(name)} names no field with a prompt. ${meant ? `Did you mean ${JSON.stringify(meant)}?` : "Use an option's long name or a parameter's name."}`;
