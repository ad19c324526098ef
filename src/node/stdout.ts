import type { Writable } from "node:stream";
import { REPL_LINE } from "../inside.js";
import { isClosedPipe } from "./builtins.js";

/** A stream into standard output that can be ended, as `pipeline` does, without ending standard output. */
export function openStdout(): Writable {
  const target = process.stdout;
  const send = (chunk: Uint8Array | string, done: (error?: Error) => void, wait: boolean): void => {
    let waiting = true;
    // Bun may call back before `write` returns.
    const finish = (): void => {
      if (!waiting) return;
      waiting = false;
      done();
    };
    const hasRoom = target.write(chunk, (error) => {
      if (error && !stream.destroyed) fail(error);
      else finish();
    });
    // Holding chunks back without need would let a later `console.log` overtake them.
    if (!wait && hasRoom) finish();
  };
  const fail = (error: Error): void => {
    // Node ignores the SIGPIPE that ends other tools here. A program that listens for the error decides for itself.
    if (isClosedPipe(error) && target.listeners("error").every((listener) => REPL_LINE in listener)) process.exit();
    // The error is reported on this stream, and would otherwise be thrown from the other as well.
    target.once("error", () => {});
    stream.destroy(error);
  };
  const stream = new (process.getBuiltinModule("node:stream").Writable)({
    write: (chunk, _, done) => send(chunk, done, false),
    final: (done) => send("", done, true),
  });
  return Object.assign(stream, { isTTY: target.isTTY, columns: target.columns });
}
