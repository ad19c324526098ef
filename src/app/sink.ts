import type { OutputStream } from "./types.js";

/** A stand-in for stdout or stderr, which hands on each chunk at once. */
export function sink(take: (chunk: Buffer) => unknown): OutputStream {
  const { Writable } = process.getBuiltinModule("node:stream");
  const stream = new Writable({
    autoDestroy: false,
    write(chunk, _encoding, done) {
      take(chunk);
      done();
    },
  });
  // `pipeline` leaves the process's own streams open, and ends any other.
  stream.end = (...given: unknown[]) => {
    const [last] = given;
    if (typeof last === "string" || ArrayBuffer.isView(last)) stream.write(last);
    for (const each of given) if (typeof each === "function") stream.once("finish", () => each());
    process.nextTick(() => stream.emit("finish"));
    return stream;
  };
  return stream;
}
