import { say, type speakerOf, spoken } from "../inside.js";

export const noInputHelp = (): string => say("prompt.optionHelp", "Never ask for a value.");

export type Wording = ReturnType<typeof wordingOf>;

/** All that the questions say. They wait for keys, so the language is bound here once. */
export function wordingOf(speak: ReturnType<typeof speakerOf>) {
  return speak(() => ({
    needed: say("prompt.answerNeeded", "An answer is needed."),
    none: say("prompt.noChoice", "(none)"),
    byDefault: say("prompt.defaultChoice", "(default)"),
    keepsDefault: say("prompt.enterForDefault", "Enter for the default"),
    skips: say("prompt.enterToSkip", "Enter to skip"),
    endsList: say("prompt.enterToFinish", "Enter to finish"),
    yes: say("prompt.yes", "Yes"),
    no: say("prompt.no", "No"),
    yesOrNo: say("prompt.typeYOrN", "Answer y or n."),
    pickOne: say("prompt.pickOne", "Type a name or a number from the list."),
    pickSome: say("prompt.pickSome", "Type names or numbers from the list, with spaces between them."),
    hasCatalog: spoken() !== undefined,
    toMove: say("prompt.arrowsToMove", "↑/↓ to navigate"),
    toSelect: say("prompt.spaceToSelect", "Space: select"),
    toConfirm: say("prompt.enterToConfirm", "Enter: confirm"),
    refused: (reason: string) => speak(() => say("prompt.invalid", "That is not valid: {reason}", { reason })),
    notInstalled: (field: string) =>
      speak(() =>
        [
          say("prompt.packageMissing", "error: Asking for {field} needs the package @clack/prompts.", { field }),
          say("prompt.installHint", 'Install it with "npm install @clack/prompts", or pass --no-input.'),
        ].join("\n"),
      ),
  }));
}

export const needsAsync = (name: string): string =>
  `prompts() has to ask for ${name}, and a synchronous parse cannot wait for the answer. Call Cli.run or Cli.parseAsync.`;

export const answerSize = (name: string, size: number, isList: boolean, count: number): string =>
  `The answer for ${name} needs ${isList ? "a multiple of " : ""}${size} ${size === 1 ? "value" : "values"}, and has ${count}.`;

export const notAnAnswer = (name: string): string =>
  `The answer ${JSON.stringify(name)} must be a text, a number, a boolean or a list of them.`;

export const notAsked = (name: string, meant: string | undefined): string =>
  `The answer ${JSON.stringify(name)} names no field with a prompt. ${meant ? `Did you mean ${JSON.stringify(meant)}?` : "Use an option's long name or a parameter's name."}`;
