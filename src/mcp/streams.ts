// Keeps the process's own streams from the handlers, which would otherwise write into the protocol or read from it.

import type { AsyncLocalStorage } from "node:async_hooks";
import type { Readable, Writable } from "node:stream";
import type { OutputStream, Surroundings } from "../app/index.js";
import { sink } from "../app/shared.js";
import { keepListenersApart } from "./listeners.js";

type Streams = Pick<Surroundings, "stdin" | "stdout">;

interface Diversion extends Streams {
  /** What `process.stdout` gives. */
  front?: OutputStream;
}

let calls: AsyncLocalStorage<Diversion | undefined> | undefined;
/** How many servers have the process's own streams. */
let reservations = 0;

/** Runs `work` so that it, and all that it starts, finds these streams in place of the process's. */
export function withStreams<T>({ stdin, stdout }: Streams, work: () => T): T {
  if (!calls) {
    calls = new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
    keepListenersApart(calls);
  }
  return calls.run({ stdin, stdout }, () => {
    // An empty stream ends only once, so each call brings its own.
    if (reservations > 0) renewImports();
    return work();
  });
}

/** `import { stdin } from "node:process"` keeps the stream that it first saw, until this gives it the present one. */
function renewImports(): void {
  process.getBuiltinModule("node:module").syncBuiltinESMExports?.();
}

export function noInput(): Readable {
  return process.getBuiltinModule("node:stream").Readable.from([], { objectMode: false });
}

/** The real stdout, for the protocol. It must be taken before `divert`. */
export function protocolOutput(): Writable {
  const { stdout } = process;
  const write = stdout.write.bind(stdout);
  // A failure reaches the transport through the callback.
  stdout.on("error", () => {});
  return new (process.getBuiltinModule("node:stream").Writable)({
    // What went around the diversion, such as a child's output, may have left a line open.
    write: (message, _, done) => void write(`\n${message}`, done),
  });
}

/** Makes `withStreams` work until the result is called. With `reserved`, what is printed outside a call goes to stderr. */
export function divert(reserved: boolean): () => void {
  const { stdout, stderr } = process;
  const strays = reserved ? { stdin: noInput(), stdout: sink((chunk) => stderr.write(chunk)) } : undefined;
  let active = true;
  const current = (): Diversion | undefined => (active ? (calls?.getStore() ?? strays) : undefined);

  divertWrites(stdout, () => current()?.stdout);
  override("stdin", () => current()?.stdin);
  // Each call has its own events, so that the end of one pipeline does not stop another's. A module may keep the
  // stream for later calls, so where a chunk goes is still decided when it is written.
  override("stdout", () => {
    const diversion = current();
    if (diversion) diversion.front ??= sink((chunk) => stdout.write(chunk));
    return diversion?.front;
  });
  // Their consoles write to the descriptor, not to the stream.
  if (process.versions.bun || process.versions.deno) {
    Object.assign(console, new (process.getBuiltinModule("node:console").Console)(stdout, stderr));
  }
  const reserve = (change: number): void => {
    if (!reserved) return;
    reservations += change;
    renewImports();
  };
  reserve(1);
  return () => {
    if (!active) return;
    active = false;
    reserve(-1);
  };
}

/** For `console` and others that hold the real stream. The wrappers stay for good, since they may be wrapped in turn. */
function divertWrites(stream: Writable, targetNow: () => OutputStream | undefined): void {
  for (const method of ["write", "end"] as const) {
    const original = stream[method];
    const diverted = (...args: unknown[]): unknown => {
      const target = targetNow();
      if (!target) return Reflect.apply(original, stream, args);
      Reflect.apply(target[method], target, args);
      // No "drain" would follow a `false`.
      if (method === "write") return true;
      // `pipeline` waits for this.
      process.nextTick(() => stream.emit("finish"));
      return stream;
    };
    Object.assign(stream, { [method]: diverted });
  }
}

function override(name: keyof Streams, standIn: () => unknown): void {
  const { get, value } = Object.getOwnPropertyDescriptor(process, name) ?? {};
  Object.defineProperty(process, name, { configurable: true, get: () => standIn() ?? value ?? get?.call(process) });
}

/** Whether a path, such as `/dev/stdout`, leads to the pipe or socket that is the process's stdin or stdout. */
export function isProtocolFile(path: string): boolean {
  const { statSync, fstatSync } = process.getBuiltinModule("node:fs");
  try {
    const file = statSync(path, { bigint: true });
    const isSame = ({ dev, ino }: typeof file): boolean => dev === file.dev && ino === file.ino;
    return (file.isFIFO() || file.isSocket()) && [0, 1].some((fd) => isSame(fstatSync(fd, { bigint: true })));
  } catch {
    // The field's parser says what is wrong with the path.
    return false;
  }
}
