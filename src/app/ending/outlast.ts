import type { Writable } from "node:stream";
import { isClosedPipe } from "./supervise.js";

/** Makes a stream drop its output once its reader has left, so that no `pipeline` and no wait for "drain" fails. */
export function outlastReader(stream: Writable): void {
  for (const method of ["_write", "_writev"] as const) {
    const original = stream[method];
    if (!original) continue;
    const forgiving = (...args: unknown[]): void => {
      const done: (error?: unknown) => void = Object(args.pop());
      Reflect.apply(original, stream, [...args, (error: unknown) => done(isClosedPipe(error) ? undefined : error)]);
    };
    Object.assign(stream, { [method]: forgiving });
  }
}
