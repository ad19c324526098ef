import type { CliPlugin } from "../index.js";
import { askingPlugin, exitWith, keep, label, NO_TERMINAL, pluginOption, type Question } from "../inside.js";
import { askFor } from "./ask.js";
import { type Clack, drawnScreen } from "./drawn.js";
import { openKeyboard } from "./keyboard.js";
import { needsAsync, noInputHelp, type Wording, wordingOf } from "./phrases.js";
import { plainScreen } from "./plain.js";
import { type Answers, answerAll, vetAnswers } from "./script.js";

/**
 * A plugin that asks, in a terminal, for each field with a `prompt` that no source gives. It adds `--no-input`.
 * It needs an async parse, and the package `@clack/prompts`.
 *
 * @example Cli.finish(Opt.str({ long: "name", prompt: "Your name?" }), { name: "app", plugins: [prompts()] })
 */
export function prompts(): CliPlugin {
  const noInput = pluginOption("optional", "nothing", { long: "no-input", help: keep(noInputHelp) });
  const plugin = askingPlugin({ options: [noInput] }, (interview) => {
    const { env, readEnv, async, speak } = interview.call;
    if (interview.isTyped(noInput) || readEnv("CI")) return undefined;
    if (env && NO_TERMINAL in env) {
      const answers: Answers | undefined = Object(env[NO_TERMINAL]).answers;
      return answers && answerAll(answers, interview.open);
    }
    const first = isAttended() && interview.next();
    if (!first) return undefined;
    if (!async) throw new TypeError(needsAsync(label(first.field.config)));
    return askAll(first, interview.next, readEnv("TERM") !== "dumb", wordingOf(speak));
  });
  // A program's `test` finds the check here, so that only programs with prompts carry it.
  return Object.assign(plugin, { [NO_TERMINAL]: vetAnswers });
}

/** Whether someone can see a question and answer it. A REPL that is waiting for a line would get each answer too. */
function isAttended(): boolean {
  if (!globalThis.process?.stderr?.isTTY) return false;
  return process.stdin.isTTY && process.stdin.listenerCount("keypress") === 0;
}

async function askAll(
  first: Question,
  next: () => Question | undefined,
  drawn: boolean,
  wording: Wording,
): Promise<void> {
  const clack = drawn && (await load(wording.notInstalled(label(first.field.config))));
  const keyboard = openKeyboard(drawn);
  const screen = clack ? drawnScreen(clack, keyboard, wording) : plainScreen(keyboard, wording);
  try {
    for (let question: Question | undefined = first; question; question = next()) {
      await askFor(screen, question);
      // It may be more of the secret, which the next question would show.
      if (question.field.config.secret) keyboard.dropTypedAhead();
    }
  } finally {
    keyboard.close();
  }
}

async function load(ifMissing: string): Promise<Clack> {
  // Bundlers accept an import that they cannot resolve only if it stands directly in a `try`.
  try {
    return await import("@clack/prompts");
  } catch {
    return exitWith(ifMissing, 1);
  }
}
