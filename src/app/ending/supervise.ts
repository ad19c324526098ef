// A command as a task of the process, for `main` and for each call of a server.
import { keep } from "../../inside.js";
import { CliError } from "../error.js";
import { type Ending, type Job, start } from "../execute.js";
import { neverEnded } from "../phrases.js";
import type { Surroundings } from "../types.js";
import { begin, end, type Task, watch } from "./machine.js";
import { hasFailed } from "./process.js";

const GRACE_MS = 3000;
/** What Node exits with when a top-level `await` never settles. */
const STALLED = 13;

export interface Supervision {
  /** Read only when the handler does, since Node loads the modules behind a stream on first use. */
  readonly streams: Omit<Surroundings, "signal">;
  /** Whether the process's signals are ours to answer. */
  readonly signals: boolean;
  /** Aborts the handler's signal, and goes on waiting for it. */
  readonly cancel?: AbortSignal;
  /** Prints or keeps how the command ended, and gives its exit code. It is called once, after the clean-up. */
  tell(ending: Ending): number;
}

/** Runs a command, and gives its exit code, unless the process ends with it. */
export async function supervise(job: Job, { streams, signals, cancel, tell }: Supervision): Promise<number> {
  const grace = job.entered[0]?.layer.grace ?? GRACE_MS;
  let controller: AbortController | undefined;
  let stopped = false;
  let deadline: NodeJS.Timeout | undefined;
  const abort = (): void => {
    stopped = true;
    controller?.abort();
  };
  const conclude = ({ errors, ...rest }: Ending): number =>
    tell({ ...rest, errors: stopped ? errors.filter((error) => !isEcho(error)) : errors });

  const task: Task = {
    stop(cause) {
      // Only a handler that knows of the stop can be expected to end. A context must, to be cleaned up.
      const waits = execution.isOpening() || (cause !== "crash" && (controller || cause === "heard"));
      deadline = setTimeout(execution.giveUp, waits ? grace : 0);
      abort();
    },
    stall: () =>
      execution.skip(
        (step) =>
          new CliError(
            keep(() => neverEnded(step)),
            { exitCode: STALLED },
          ),
      ),
    exiting() {
      const exitCode = conclude(execution.cleanUpNow());
      if (exitCode) process.exitCode ||= exitCode;
    },
  };
  // A listener cannot interrupt a busy handler, and the system can. So there is none until there is a use for it.
  const listen = (): void => {
    if (signals && job.settings.signals !== false) watch(task, "signals");
    watch(task, "stalls");
  };
  const surroundings: Surroundings = Object.create(Object.prototype, {
    ...Object.getOwnPropertyDescriptors(streams),
    signal: {
      enumerable: true,
      configurable: true,
      get() {
        listen();
        controller ??= new AbortController();
        if (stopped) controller.abort();
        return controller.signal;
      },
    },
  });

  const execution = start(job, surroundings, {
    stopped: () => stopped,
    failed: hasFailed,
  });
  begin(task);
  if (job.entered.some(({ layer }) => layer.cleanup)) {
    listen();
    watch(task, "exits");
  }
  cancel?.addEventListener("abort", abort);
  const exitCode = conclude(await execution.run());
  clearTimeout(deadline);
  task.exiting = undefined;
  await end(task, exitCode);
  return exitCode;
}

export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "EOF", "ECONNRESET"].includes(Object(error).code);
}

/** Whether an error only repeats that the command was stopped. */
export function isEcho(error: unknown): boolean {
  return Object(error).name === "AbortError" || isClosedPipe(error);
}
