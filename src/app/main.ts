// A command as the whole process: its streams, its signals and its exit code.
import { type Arg, Cli, type CliParser } from "../index.js";
import { notWritten, replLine } from "../inside.js";
import { CliError } from "./error.js";
import { execute, type Job } from "./execute.js";
import { report } from "./report.js";
import type { Surroundings } from "./types.js";

export const SIGNALS = ["SIGINT", "SIGTERM"] as const;
export const GRACE_MS = 3000;

/** The words that `main` was last given for a parser. A server that a command starts takes its globals from them. */
export const mainArgs: WeakMap<object, readonly Arg[] | undefined> = new WeakMap();

export async function main(cli: CliParser<Job>, args: readonly Arg[] | undefined): Promise<void> {
  mainArgs.set(cli, args);
  const exitCode = await Cli.run(cli, (job) => supervise(cli, job), args).catch((error: unknown) =>
    report([error], cli, [cli.config.name], process),
  );
  // Exiting here would cut off queued output, and a server that the handler has left running.
  if (exitCode !== 0) process.exitCode = exitCode;
}

async function supervise(cli: CliParser<Job>, job: Job): Promise<number> {
  let controller: AbortController | undefined;
  let listening = false;
  let stopped = false;
  let finished = false;
  let received: NodeJS.Signals | undefined;
  let unwritten: CliError | undefined;
  let giveUp: (() => void) | undefined;
  const givenUp = new Promise<void>((resolve) => {
    giveUp = resolve;
  });

  const stop = (): void => {
    if (stopped) return;
    stopped = true;
    // Only a handler that has read `signal` can be expected to end.
    setTimeout(() => giveUp?.(), controller ? GRACE_MS : 0);
    controller?.abort();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // The handler runs a REPL, whose own command this is meant for.
    if (signal === "SIGINT" && replLine()) return;
    if (received) endBy(signal);
    received = signal;
    stop();
  };
  // A listener cannot interrupt a busy handler, and the system can. So there is none until there is a use for it.
  const listen = (): void => {
    if (!listening && !finished) for (const signal of SIGNALS) process.on(signal, onSignal);
    listening = true;
  };
  const leave = (exitCode: number): never => process.exit(exitCode || process.exitCode);
  const onWriteError = (error: NodeJS.ErrnoException): void => {
    if (!isClosedPipe(error)) unwritten ??= new CliError(notWritten(error.message));
    if (finished) leave(report(unwritten ? [unwritten] : [], cli, job.path, surroundings));
    stop();
  };
  const watched = (stream: NodeJS.WriteStream, listener: typeof onWriteError): NodeJS.WriteStream =>
    stream.listeners("error").includes(listener) ? stream : stream.on("error", listener);

  // Getters, because Node loads the modules behind each of these on first use.
  const surroundings: Surroundings = {
    env: process.env,
    get signal() {
      listen();
      controller ??= new AbortController();
      if (stopped) controller.abort();
      return controller.signal;
    },
    get stdin() {
      return process.stdin;
    },
    get stdout() {
      return watched(process.stdout, onWriteError);
    },
    get stderr() {
      return watched(process.stderr, ignore);
    },
  };

  // A handler that lasts may be printing with `console.log`, which hides a closed pipe from it.
  // The stream reports that on a later tick than this one.
  let running = true;
  process.nextTick(() => running && surroundings.stdout);
  const { errors } = await execute(job, surroundings, {
    onOpen: listen,
    until: (work) => Promise.race([work, givenUp]),
    stopped: () => stopped,
  });
  running = false;
  // A signal that came while the handler was busy is delivered within two turns of the event loop.
  if (listening) for (const _ of [1, 2]) await new Promise((resolve) => setImmediate(resolve));
  finished = true;
  if (listening) for (const signal of SIGNALS) process.off(signal, onSignal);

  const news = stopped ? errors.filter((error) => !isEcho(error)) : errors;
  const exitCode = report(unwritten ? [unwritten, ...news] : news, cli, job.path, surroundings);
  if (received) endBy(received);
  else if (stopped) leave(exitCode);
  return exitCode;
}

/** A shell stops its script only if the child died of the signal, which no exit code can say. */
export function endBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  // The first process of a container is immune to a signal that it does not handle.
  process.exit(signal === "SIGINT" ? 130 : 143);
}

/** There is nowhere to say that stderr has failed, and the work need not stop for it. */
function ignore(): void {}

function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "EOF", "ECONNRESET"].includes(Object(error).code);
}

/** Whether an error only repeats that the command was stopped. */
export function isEcho(error: unknown): boolean {
  return Object(error).name === "AbortError" || isClosedPipe(error);
}
