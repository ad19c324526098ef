import type { CliPlugin, Env } from "../index.js";
import { askingPlugin, exitWith, label, NO_TERMINAL, pluginOption, type Question } from "../inside.js";
import { askFor } from "./ask.js";
import { NO_INPUT, needsAsync, notInstalled } from "./phrases.js";
import type { Clack } from "./widgets.js";

/**
 * A plugin that asks, in a terminal, for each field with a `prompt` that no source gives. It adds `--no-input`.
 * It needs an async parse, and the package `@clack/prompts`.
 *
 * @example Cli.finish(Opt.str({ long: "name", prompt: "Your name?" }), { name: "app", plugins: [prompts()] })
 */
export function prompts(): CliPlugin {
  const noInput = pluginOption("optional", "nothing", { long: "no-input", help: NO_INPUT });
  return askingPlugin({ options: [noInput] }, (interview) => {
    const first =
      !interview.isTyped(noInput) && isAttended(interview.call.env, interview.call.readEnv("CI")) && interview.next();
    if (!first) return undefined;
    if (!interview.call.async) throw new TypeError(needsAsync(label(first.field.config)));
    return askAll(first, interview.next);
  });
}

/** Whether someone can see a question and answer it. A REPL that is waiting for a line would get each answer too. */
function isAttended(env: Env | undefined, ci: string | undefined): boolean {
  if (ci || NO_TERMINAL in Object(env) || !globalThis.process?.stderr?.isTTY) return false;
  return process.stdin.isTTY && process.stdin.listenerCount("keypress") === 0;
}

async function askAll(first: Question, next: () => Question | undefined): Promise<void> {
  const clack = await load(label(first.field.config));
  for (let question: Question | undefined = first; question; question = next()) await askFor(clack, question);
}

async function load(name: string): Promise<Clack> {
  // Bundlers accept an import that they cannot resolve only if it stands directly in a `try`.
  try {
    return await import("@clack/prompts");
  } catch {
    return exitWith(notInstalled(name), 1);
  }
}
