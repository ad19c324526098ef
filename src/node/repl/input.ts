// The REPL's lines. A terminal is read only while a line is being typed, so that a handler can have it in between.
import type { Readable, Writable } from "node:stream";
import type { ReadStream, WriteStream } from "node:tty";
import { REPL_LINE, readEnv } from "../../inside.js";
import { readline } from "../read/builtins.js";

export type ReplInput = Readable & Partial<Pick<ReadStream, "isTTY" | "setRawMode">>;
export type ReplOutput = Writable & Partial<Pick<WriteStream, "isTTY" | "columns">>;

export interface Lines {
  /** The next line, or `undefined` at the end of the input. */
  next(): Promise<string | undefined>;
  /** Forgets what was pasted after the last line. */
  dropPending(): void;
  /** Also ends a `next` that is waiting. */
  close(): void;
}

/** How a line is edited where the output is a terminal too. */
interface Editing {
  readonly prompt: string;
  readonly history: readonly string[];
  /** Takes readline's own list, whose first line is new. */
  onHistory(entries: string[]): void;
  complete(line: string): Promise<[string[], string]>;
}

type Chunk = Buffer | string;

const HISTORY_SIZE = 1000;

/** The lines of a pipe or a file. All of it is the REPL's, so it is read ahead. */
export function pipedLines(input: Readable): Lines {
  const reader = readline().createInterface({ input, terminal: false, crlfDelay: Number.POSITIVE_INFINITY });
  const lines = reader[Symbol.asyncIterator]();
  return { next: async () => (await lines.next()).value, dropPending() {}, close: () => reader.close() };
}

/** The lines that someone types. Readline gets stand-ins for both streams, since it would never let go of them. */
export function typedLines(input: ReplInput, output: ReplOutput, editing: Editing): Lines {
  const terminal = Boolean(output.isTTY);
  const { PassThrough } = process.getBuiltinModule("node:stream");
  const keys = new PassThrough();
  const screen = Object.defineProperties(new PassThrough(), {
    write: { value: (text: string) => output.write(text) },
    columns: { get: () => output.columns },
  });
  let completing: Promise<void> | undefined;
  const editor = readline().createInterface({
    input: keys,
    output: terminal ? screen : undefined,
    terminal,
    prompt: editing.prompt,
    history: [...editing.history],
    historySize: HISTORY_SIZE,
    completer: (line: string, done: (error: null, result: [string[], string]) => void) => {
      completing = editing.complete(line).then((result) => done(null, result));
    },
  });
  const setRawMode = (raw: boolean): unknown => terminal && input.setRawMode?.(raw);
  // Readline calls it for Ctrl-Z.
  Object.assign(keys, { setRawMode });

  const closed = new AbortController();
  const entered: string[] = [];
  editor.on("close", () => closed.abort());
  editor.on("line", (line) => entered.push(line));
  editor.on("history", editing.onHistory);
  editor.on("SIGINT", () => {
    editor.write(null, { ctrl: true, name: "e" });
    editor.write(null, { ctrl: true, name: "u" });
  });
  const onResize = (): unknown => screen.emit("resize");
  const onKey = Object.assign((): void => {}, { [REPL_LINE]: undefined });

  async function feedUntilEnter(): Promise<void> {
    // What was typed during the handler arrives within two turns of the event loop.
    let typedAhead = true;
    setImmediate(() =>
      setImmediate(() => {
        typedAhead = false;
      }),
    );
    while (entered.length === 0 && !closed.signal.aborted) {
      const chunk = await readToLineEnd(input, closed.signal);
      if (chunk === undefined) {
        if (editor.line && !closed.signal.aborted) editor.write("\n");
        editor.close();
      } else {
        // Linux stores a Ctrl-D that is typed outside raw mode as NUL.
        keys.emit("data", typedAhead && String(chunk) === "\0" ? "\x04" : chunk);
        await completing;
      }
    }
  }

  return {
    async next() {
      setRawMode(true);
      output.on("resize", onResize);
      // This listener tells `prompts()`, and a REPL whose handler runs this one, that the keys are taken.
      input.on("keypress", onKey);
      try {
        if (terminal && !closed.signal.aborted) {
          output.write(freshLine(output));
          editor.prompt();
        }
        await feedUntilEnter();
      } finally {
        input.off("keypress", onKey);
        output.off("resize", onResize);
        setRawMode(false);
        // As in a stream that nobody has read, a `data` listener then starts it. After `pause` alone it would not.
        Reflect.set(input, "readableFlowing", null);
      }
      if (terminal && entered.length === 0) output.write("\n");
      return entered.shift();
    },
    dropPending() {
      if (input.readableLength > 0) input.read();
    },
    close: () => editor.close(),
  };
}

/**
 * Moves to a new line unless the cursor is at the start of one, since the prompt erases its line. A full width of spaces
 * wraps only if something stands before it, so this needs no record of what a handler or its child has printed.
 */
function freshLine({ columns }: ReplOutput): string {
  return readEnv("TERM", undefined) === "dumb" ? "" : `${" ".repeat(columns || 80)}\r`;
}

/** Reads one chunk, and leaves what follows its first line in the stream. Gives `undefined` at the end. */
function readToLineEnd(input: Readable, closed: AbortSignal): Promise<Chunk | undefined> {
  if (input.readableEnded || input.destroyed) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      input.pause().off("data", onData).off("end", onEnd).off("close", onEnd).off("error", onError);
      closed.removeEventListener("abort", onEnd);
    };
    const onData = (chunk: Chunk): void => {
      stop();
      const end = /\r\n?|\n/.exec(chunk.toString("latin1"));
      const size = end ? end.index + end[0].length : chunk.length;
      if (size < chunk.length) input.unshift(chunk.slice(size));
      resolve(chunk.slice(0, size));
    };
    const onEnd = (): void => {
      stop();
      resolve(undefined);
    };
    const onError = (error: Error): void => {
      stop();
      reject(error);
    };
    closed.addEventListener("abort", onEnd);
    input.on("data", onData).on("end", onEnd).on("close", onEnd).on("error", onError).resume();
  });
}
