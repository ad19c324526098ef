import type { Writable } from "node:stream";
import { REPL_LINE } from "../../inside.js";
import { isClosedPipe } from "../read/builtins.js";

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
    if (!wait && (hasRoom || target.writableLength === 0)) finish();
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
  return standIn(stream, target);
}

/** What standard output has beyond a `Writable`. `spawn` needs `fd`, and progress bars need the rest. */
const MEMBERS =
  "fd isTTY columns rows clearLine clearScreenDown cursorTo moveCursor getColorDepth hasColors getWindowSize";

function standIn(stream: Writable, target: NodeJS.WriteStream): Writable {
  for (const name of MEMBERS.split(" ")) {
    const get = (): unknown => {
      const member: unknown = Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    };
    const set = (value: unknown): boolean => Reflect.defineProperty(stream, name, { value, writable: true });
    Object.defineProperty(stream, name, { get, set, configurable: true, enumerable: true });
  }
  return stream.on("newListener", (event) => {
    if (event === "resize" && stream.listenerCount(event) === 0) target.on(event, () => stream.emit(event));
  });
}
