// The end of a program. Every way of ending is an event here, and the process passes through the phases once:
//
//   running --(signal, crash, broken output)--> stopping --(no task is left)--> leaving --(output is out)--> gone
//
// `process.exit` and a second signal go from any phase to the end. A stall changes no phase: it only ends a wait.
import { replLine } from "../../inside.js";
import { endBy, exitWhenOut, ownListeners, throwAgain, whenStalled } from "./process.js";

/** How long a signal's echo may take. A runner such as `npm run` forwards what the terminal has already sent. */
const ECHO_MS = 500;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Why tasks are stopped. With `heard`, the program has a listener of its own for the signal. */
export type Cause = "signal" | "heard" | "crash" | "output";

/** What the process should not end without: a command that is running, or a server. */
export interface Task {
  stop(cause: Cause): void;
  /** Nothing is left that could settle what it waits for. */
  stall?(): void;
  /** The process is about to exit, and no promise will settle. */
  exiting?(): void;
}

/** A listener changes how Node behaves, so there is none for an event until a task asks for it. */
export type Watch = "signals" | "stalls" | "exits";

interface Machine {
  phase: "running" | "stopping" | "leaving";
  readonly tasks: Map<Task, Set<Watch>>;
  /** For each watch that is on, what turns it off. */
  readonly watches: Map<Watch, () => void>;
  /** The first signal, and whether another would still be its echo. */
  signal?: NodeJS.Signals;
  echoing?: boolean;
  readonly crashes: unknown[];
  exitCode: number;
  readonly waiting: (() => void)[];
}

const machines = new WeakMap<object, Machine>();

function machine(): Machine {
  const known = machines.get(process);
  if (known) return known;
  machines.set(process, {
    phase: "running",
    tasks: new Map(),
    watches: new Map(),
    crashes: [],
    exitCode: 0,
    waiting: [],
  });
  return machine();
}

export function begin(task: Task): void {
  const { tasks, phase } = machine();
  tasks.set(task, new Set());
  if (phase !== "running") task.stop("output");
}

export function watch(task: Task, event: Watch): void {
  const { tasks, watches } = machine();
  if (tasks.get(task)?.add(event) && !watches.has(event)) watches.set(event, WATCHERS[event]());
}

/** A task is over. If the process is ending, this never settles, so that none of the program's code runs after it. */
export async function end(task: Task, exitCode = 0): Promise<void> {
  const state = machine();
  // A signal that came while the task was busy is delivered within two turns of the event loop.
  if (state.tasks.get(task)?.has("signals")) for (const _ of [1, 2]) await new Promise((done) => setImmediate(done));
  state.tasks.delete(task);
  if (state.phase !== "running") {
    await new Promise<void>((resolve) => {
      state.waiting.push(resolve);
      stop("output", exitCode);
    });
  }
  for (const [event, unwatch] of state.watches) {
    if ([...state.tasks.values()].some((events) => events.has(event))) continue;
    state.watches.delete(event);
    unwatch();
  }
}

/** Stops every task, and ends the process after the last. The first exit code that is not 0 counts. */
export function stop(cause: Cause, exitCode = 0): void {
  const state = machine();
  state.exitCode ||= exitCode;
  if (state.phase === "running") {
    state.phase = "stopping";
    for (const task of [...state.tasks.keys()]) task.stop(cause);
  }
  if (state.phase === "stopping" && state.tasks.size === 0) void leave(state);
}

async function leave(state: Machine): Promise<void> {
  state.phase = "leaving";
  const { crashes } = state;
  // Node prints the first crash itself, unless a signal ends the process before it can.
  for (const error of state.signal ? crashes : crashes.slice(1)) console.error(error);
  await exitWhenOut(() => {
    unwatchAll(state);
    if (state.signal) endBy(state.signal);
    else if (crashes.length > 0) throwAgain(crashes[0]);
    else process.exit(state.exitCode || process.exitCode);
  });
  // A test has replaced what ends the process.
  if (state.signal || crashes.length === 0) for (const resolve of state.waiting) resolve();
}

function unwatchAll(state: Machine): void {
  for (const unwatch of state.watches.values()) unwatch();
  machines.delete(process);
}

function onSignal(signal: NodeJS.Signals): void {
  const state = machine();
  const heard = ownListeners(signal) > 1;
  // A REPL's Ctrl-C is for its line. A program that listens for SIGHUP has a use for it, such as to reload.
  if ((signal === "SIGINT" && replLine()) || (signal === "SIGHUP" && heard)) return;
  if (!state.signal) {
    Object.assign(state, { signal, echoing: true });
    // The immediate lets an echo in that came while the process was busy.
    setTimeout(() => setImmediate(() => Object.assign(state, { echoing: false })), ECHO_MS).unref();
    stop(heard ? "heard" : "signal");
    // A closed terminal is nobody's impatience, and may bring either signal with it.
  } else if (signal !== "SIGHUP" && !(state.echoing && [signal, "SIGHUP"].includes(state.signal))) {
    unwatchAll(state);
    endBy(signal);
  }
}

function onCrash(error: unknown): void {
  // With another listener Node would go on, and so does the program.
  if (process.listenerCount("uncaughtException") > 1) return;
  machine().crashes.push(error);
  stop("crash");
}

function onExit(): void {
  for (const task of machine().tasks.keys()) task.exiting?.();
}

/** Each turns a watch on, and gives what turns it off. Ours come first, to see the listeners that `once` has added. */
const WATCHERS: Record<Watch, () => () => void> = {
  signals() {
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
    return () => {
      for (const signal of SIGNALS) process.off(signal, onSignal);
    };
  },
  exits() {
    process.prependListener("uncaughtException", onCrash).on("exit", onExit);
    return () => void process.off("uncaughtException", onCrash).off("exit", onExit);
  },
  stalls: () =>
    whenStalled(() => {
      for (const task of machine().tasks.keys()) task.stall?.();
    }),
};
