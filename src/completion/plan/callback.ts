// Runs a `complete` callback, which may throw, give anything, or never answer.
import type { Completer, CompletionLine } from "../../index.js";
import { callCompleter } from "../../inside.js";
import { type Candidate, candidate, isShowable } from "../offers.js";
import type { Plan } from "./merge.js";

/** How long a callback may keep the user waiting, in milliseconds. */
const PATIENCE = 5000;

/** What a callback offers for the word `lead + prefix`. One that fails offers nothing. */
export function ask(complete: Completer, lead: string, prefix: string, line: Omit<CompletionLine, "signal">): Plan {
  const controller = new AbortController();
  const abandon = (): void => controller.abort();
  const fitting = (answer: unknown): Candidate[] =>
    (Array.isArray(answer) ? answer : []).flatMap((each) => {
      const { value, description, more } = typeof each === "string" ? Object({ value: each }) : Object(each);
      if (!isShowable(value) || !value.startsWith(prefix)) return [];
      return candidate(lead + value, typeof description === "string" ? description : "", more === true);
    });
  try {
    const answer = callCompleter(complete, prefix, { ...line, signal: controller.signal });
    if (!(answer instanceof Promise)) return { ready: fitting(answer) };
    const timer = setTimeout(abandon, PATIENCE);
    const abandoned = new Promise((resolve) => controller.signal.addEventListener("abort", () => resolve([])));
    const later = Promise.race([answer, abandoned])
      .then(fitting)
      .catch(() => [])
      .finally(() => clearTimeout(timer));
    return { ready: [], later, abandon };
  } catch {
    return { ready: [] };
  }
}
