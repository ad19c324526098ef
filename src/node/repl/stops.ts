// What stops a line of the REPL while it runs: Ctrl-C, or an output that can no longer be written.
import type { Writable } from "node:stream";
import { noticeText, notWritten, REPL_LINE, replLine } from "../../inside.js";
import { isClosedPipe } from "../read/builtins.js";
import type { ReplInput } from "./input.js";
import { stillRunning } from "./phrases.js";

/** How long a handler has after Ctrl-C before another would end the program. So a double press ends nothing. */
const PATIENCE_MS = 1000;
/** How long a handler has after standard output has closed, as in `weaver-ts/app`. */
const GRACE_MS = 3000;
const DAY_MS = 86_400_000;

type Speak = (sentence: () => string) => string;

/** Runs `work`, during which Ctrl-C aborts `line` in place of ending the process. */
export async function interruptibly(
  work: () => Promise<void>,
  line: AbortController,
  input: ReplInput,
  errorOutput: Writable,
  speak: Speak,
): Promise<void> {
  let warning: NodeJS.Timeout | undefined;
  const onSignal = (): void => {
    // The handler may be running a REPL of its own, which then takes the signal and the key.
    if (replLine() !== line) return;
    line.abort();
    warning ??= setTimeout(() => {
      // Without a listener the system ends the process, even in a loop that never waits.
      process.off("SIGINT", onSignal);
      errorOutput.write(`\n${speak(stillRunning)}\n`);
    }, PATIENCE_MS).unref();
  };
  // A question puts the terminal in raw mode, where Ctrl-C is only a key.
  const onKeys = (keys: Buffer | string): void => {
    if (keys.includes("\x03") && !input.listeners("keypress").some((listener) => REPL_LINE in listener)) line.abort();
  };
  // The paused input does not keep the process alive for a handler that waits for its signal.
  const keepAlive = setInterval(() => {}, DAY_MS);
  let giveUp = (): void => {};
  const givenUp = new Promise<void>((resolve) => {
    giveUp = resolve;
  });
  line.signal.addEventListener("abort", () => clearInterval(keepAlive));

  // A stream that only acts as a terminal, such as a socket, has nothing to do with this process's signals.
  if (input.setRawMode) process.on("SIGINT", Object.assign(onSignal, { [REPL_LINE]: line }));
  // Unlike `on`, this does not start the stream: it sees only what the handler reads.
  input.prependListener("data", onKeys);
  // An aborted handler with nothing left to wait for will never end. Ctrl-C leaves readline's `question` so.
  process.on("beforeExit", giveUp);
  try {
    await Promise.race([work(), givenUp]);
    // A signal that came while the handler was busy is delivered within two turns of the event loop.
    for (const _ of [1, 2]) await new Promise((resolve) => setImmediate(resolve));
  } finally {
    process.off("SIGINT", onSignal).off("beforeExit", giveUp);
    input.off("data", onKeys);
    clearInterval(keepAlive);
    clearTimeout(warning);
  }
}

/** Calls `stop` when `output` fails, and says why unless its reader has left. Gives the function that ends the watch. */
export function watchOutputs(output: Writable, errorOutput: Writable, speak: Speak, stop: () => void): () => void {
  let failed = false;
  let deadline: NodeJS.Timeout | undefined;
  const onError = (error: Error): void => {
    if (failed) return;
    failed = true;
    if (!isClosedPipe(error)) errorOutput.write(`${speak(() => noticeText({ error: notWritten(error.message) }))}\n`);
    if (output === process.stdout) {
      if (!isClosedPipe(error)) process.exitCode = 1;
      deadline = setTimeout(() => process.exit(), GRACE_MS).unref();
    }
    stop();
  };
  // There is nowhere to say that `errorOutput` has failed, and the work need not stop for it.
  const ignore = (): void => {};
  output.on("error", Object.assign(onError, { [REPL_LINE]: undefined }));
  errorOutput.on("error", ignore);
  return () => {
    clearTimeout(deadline);
    errorOutput.off("error", ignore);
    // The listener stays on a broken output, since the program may print a farewell.
    if (!failed) output.off("error", onError);
  };
}
