import { toBytes } from "../model/arg.js";
import type { Env } from "../model/cli-parser.js";
import type { TextStyle } from "../model/config.js";
import { errorLabel, notWritten } from "../text/phrases/arg-errors.js";
import { NO_TERMINAL } from "./marks.js";
import { fileSystem, host, readEnv } from "./process.js";

export type Stream = "stdout" | "stderr";

/** Whether text for a stream has colour, and how wide it may be. */
export function lookOf(
  stream: Stream | { isTTY?: boolean; columns?: number },
  style: TextStyle,
  env?: Env,
): { color: boolean; width: number } {
  const target = typeof stream !== "string" ? stream : env && NO_TERMINAL in env ? undefined : host()?.[stream];
  const { isTTY = false, columns = 0 } = target ?? {};
  const width = isTTY && columns > 0 ? Math.max(20, Math.min(columns, 100)) : 80;
  if (style !== "auto") return { color: style === "color", width };
  const forced = readEnv("FORCE_COLOR", env);
  if (forced) return { color: forced !== "0" && forced !== "false", width };
  return { color: isTTY && !readEnv("NO_COLOR", env) && readEnv("TERM", env) !== "dumb", width };
}

/** Writes a line and returns when all of it is out, or the reader is gone. If stdout fails otherwise, the process does. */
export function print(stream: Stream, text: string): void {
  const fs = fileSystem();
  const target = host()?.[stream];
  if (!fs || !target) console[stream === "stdout" ? "log" : "error"](text);
  // A Windows console needs the stream, which converts the encoding.
  else if (target.isTTY || target.fd === undefined) target.write(`${text}\n`);
  else {
    // The stream would queue what a full pipe refuses, and exiting would drop that queue.
    const bytes = toBytes(`${text}\n`);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += fs.writeSync(target.fd, bytes, written);
      } catch (error) {
        const { code, message } = Object(error);
        if (code !== "EAGAIN") {
          const readerIsGone = /^(EPIPE|EOF|ECONNRESET)$/.test(code);
          if (stream === "stdout" && !readerIsGone) exitWith(`${errorLabel()} ${notWritten(message)}`, 1);
          return;
        }
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      }
    }
  }
}

/** Prints a message where its exit code says, and ends the process. Without a process, throws the message. */
export function exitWith(message: string, exitCode: number): never {
  const process = host();
  if (process?.exit) {
    if (message) print(exitCode === 0 ? "stdout" : "stderr", message);
    process.exit(exitCode);
  }
  throw new Error(message);
}
