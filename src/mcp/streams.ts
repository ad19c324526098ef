// Keeps the process's own streams from the handlers, which would otherwise write into the protocol or read from it.
import type { AsyncLocalStorage } from "node:async_hooks";
import type { Readable, Writable } from "node:stream";
import { sink } from "../app/test-run.js";
import type { Surroundings } from "../app/types.js";

type Streams = Pick<Surroundings, "stdin" | "stdout">;

let calls: AsyncLocalStorage<Streams> | undefined;

/** Runs `work` so that it, and all that it starts, finds these streams in place of the process's. */
export function withStreams<T>(streams: Streams, work: () => T): T {
  calls ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  return calls.run(streams, work);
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
  return new (process.getBuiltinModule("node:stream").Writable)({ write: (chunk, _, done) => void write(chunk, done) });
}

/** Makes `withStreams` work until the result is called. With `reserved`, what is printed outside a call goes to stderr. */
export function divert(reserved: boolean): () => void {
  const { stdout, stderr } = process;
  const strays = reserved ? { stdin: noInput(), stdout: sink((chunk) => stderr.write(chunk)) } : undefined;
  let active = true;
  const current = (): Streams | undefined => (active ? (calls?.getStore() ?? strays) : undefined);

  // The stream itself stays, since `console` and others hold on to it. So do the wrappers, which may be wrapped in turn.
  for (const method of ["write", "end"] as const) {
    const original = stdout[method];
    const diverted = (...args: unknown[]): unknown => {
      const target = current()?.stdout;
      if (!target) return Reflect.apply(original, stdout, args);
      Reflect.apply(target[method], target, args);
      // No "drain" would follow a `false`.
      return method === "write" || stdout;
    };
    Object.assign(stdout, { [method]: diverted });
  }
  const { get, value } = Object.getOwnPropertyDescriptor(process, "stdin") ?? {};
  Object.defineProperty(process, "stdin", {
    configurable: true,
    get: () => current()?.stdin ?? value ?? get?.call(process),
  });
  // Their consoles write to the descriptor, not to the stream.
  if (process.versions.bun || process.versions.deno) {
    Object.assign(console, new (process.getBuiltinModule("node:console").Console)(stdout, stderr));
  }
  return () => {
    active = false;
  };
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
