import { say } from "../inside.js";

export const NO_RUN = "A command needs a function as its run setting.";
export const NO_LOAD = "app.lazy needs a function as its load setting.";
export const NO_HANDLER =
  "The subcommand has no handler. Make it with app.command, app.group, app.lazy or app.external.";
export const OPTIONS_ONLY = "globals holds options only. Give parameters and subcommands to app.command or app.group.";

export const badExitCode = (code: unknown): string => `An exit code is a whole number from 0 to 255, not ${code}.`;

export const outOfScope = (path: readonly string[]): string =>
  `"${path.join(" ")}" was made by another app, or by a scope whose group it is not in.`;

export const notJoinable = (setting: string): string =>
  `The ${setting} of a scope and of its app are joined, so each must be a plain object, such as { db }.`;

export const BAD_GRACE = "grace is a number of milliseconds, from 0 to 2,147,483,647.";
export const BAD_CLOSED_PIPE = 'closedPipe is "finish", or left out.';

export function neverEnded(step: "context" | "handler" | "cleanup"): string {
  if (step === "context")
    return say(
      "app.contextStalled",
      "The program's context never finished: it waited for something that can no longer happen, such as input that has ended.",
    );
  return step === "handler"
    ? say(
        "app.handlerStalled",
        "The program's handler never finished: it waited for something that can no longer happen, such as input that has ended.",
      )
    : say(
        "app.cleanupStalled",
        "The program's cleanup never finished: it waited for something that can no longer happen, such as input that has ended.",
      );
}
