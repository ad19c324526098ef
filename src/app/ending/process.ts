// What Node makes hard about ending a process.

/** The listeners of signal-exit 4 and 3, which execa and many others bring. It acts only once no other is left. */
function exitHooks(): number {
  const emitters = [Object(globalThis)[Symbol.for("signal-exit emitter")], Object(process).__signal_exit_emitter__];
  return emitters.reduce((sum: number, emitter) => sum + (Number(emitter?.count) || 0), 0);
}

/** The listeners that mean to handle a signal. */
export function ownListeners(signal: NodeJS.Signals): number {
  return process.listenerCount(signal) - exitHooks();
}

/** A shell stops its script only if the child died of the signal, which no exit code can say. */
export function endBy(signal: NodeJS.Signals): void {
  const exitCode = signal === "SIGINT" ? 130 : signal === "SIGHUP" ? 129 : 143;
  // Windows has no death by a signal: there `kill` gives the code 1, or throws for SIGHUP. Exiting runs the hooks too.
  if (process.platform !== "win32") raise(signal, exitCode);
  // The first process of a container is immune to a signal that it does not handle.
  process.exit(exitCode);
}

function raise(signal: NodeJS.Signals, exitCode: number): void {
  // The program's own listeners have had the signal, and would take another for a second one.
  if (exitHooks() > 0 && ownListeners(signal) > 0) process.emit("exit", exitCode);
  else if (exitHooks() > 0) process.emit(signal, signal);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

/** Hands an uncaught error back to Node, to print and to exit with. */
export function throwAgain(error: unknown): void {
  // For a rejection Node quotes the line that made the error, and for a throw it would quote ours.
  if (error instanceof Error && process.listenerCount("unhandledRejection") === 0) void Promise.reject(error);
  setImmediate(() => {
    throw error;
  });
}

/** Exiting drops what a full pipe has not taken yet. */
export async function exitWhenOut(exit: () => void): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((done) => stream.on("error", done).write("", done));
  }
  exit();
}

/** Calls `stalled` whenever the event loop has run dry for good. Gives what ends the watch. */
export function whenStalled(stalled: () => void): () => void {
  let dry = false;
  const onIdle = (): void => {
    const wasDry = dry;
    dry = true;
    setImmediate(() => {
      // Another listener may have found more to do. Only then does the loop turn again, and run this.
      setImmediate(() => {
        dry = false;
      }).unref();
      if (wasDry) stalled();
    });
  };
  process.on("beforeExit", onIdle);
  return () => void process.off("beforeExit", onIdle);
}

/** Whether a handler has failed without throwing, by setting the exit code. */
export function hasFailed(): boolean {
  return Boolean(Number(process.exitCode ?? 0));
}
