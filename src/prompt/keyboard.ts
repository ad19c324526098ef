// Reads the terminal from the first question to the last, and lends its keys to one question at a time.
// A question that read it directly would swallow the rest of a paste, and turn the echo on while a parser works.

import type { Readable } from "node:stream";
import { replLine } from "../inside.js";
import { endBy, holdTerminal } from "./terminal.js";

/** A line gets what was typed ahead. A menu must be seen before it is answered. */
export type Manner = "line" | "menu";

/** What a question reads, until it stops listening for `keypress` or is aborted. */
export interface Keys {
  readonly input: Readable;
  readonly signal: AbortSignal;
}

export interface Keyboard {
  /** Runs one question, which gives a symbol if it is cancelled. That ends the process, or in a REPL the line. */
  lend<T>(manner: Manner, question: (keys: Keys) => Promise<T | symbol>): Promise<T>;
  dropTypedAhead(): void;
  close(): void;
}

interface Loan {
  readonly manner: Manner;
  readonly input: Readable;
  readonly controller: AbortController;
  /** The keys so far. After Ctrl-Z the question is drawn anew, and gets them again. */
  typed: string;
  suspended?: boolean;
}

const CTRL_C = "\x03";
const CTRL_D = "\x04";
const CTRL_Z = "\x1a";
/** `y` and `n` answer at once, but many people type on. For so long, the rest of the word and Enter belong to them. */
const HABIT_MS = 1000;
const REST_OF: Readonly<Record<string, string>> = { y: "es", n: "o" };

const ignore = (): void => {};

/** With `drawn`, an open question hides the cursor. */
export function openKeyboard(drawn: boolean): Keyboard {
  const { stdin, stderr } = process;
  const { PassThrough } = process.getBuiltinModule("node:stream");
  const decoder = new TextDecoder();
  const line = replLine();
  let loan: Loan | undefined;
  let waiting = "";
  let afterReturn = false;
  let habit: { rest: string; timer: NodeJS.Timeout } | undefined;
  let closed = false;
  const isOpen = ({ input }: Loan): boolean => input.listenerCount("keypress") > 0;

  function feed(): void {
    if (habit) {
      const { rest } = habit;
      if (rest.startsWith(waiting.toLowerCase())) return;
      waiting = waiting.replace(new RegExp(`^(${rest})?\r`, "i"), "");
      endHabit();
    }
    while (loan && isOpen(loan) && waiting) {
      const [key = ""] = waiting;
      waiting = waiting.slice(key.length);
      press(loan, key);
    }
  }

  function press(to: Loan, key: string): void {
    to.typed += key;
    // An Enter from before raw mode is a line feed, which a menu ignores.
    to.input.emit("data", key === "\n" && to.manner === "line" ? "\r" : key);
    // On an empty line, Ctrl-D makes readline pause its input and leave the question open for ever.
    if (key === CTRL_D && isOpen(to) && (to.manner === "menu" || to.input.isPaused())) to.controller.abort();
    const rest = isOpen(to) ? undefined : REST_OF[key.toLowerCase()];
    if (!rest) return;
    const timer = setTimeout(() => {
      endHabit();
      feed();
    }, HABIT_MS);
    habit = { rest, timer };
    feed();
  }

  function endHabit(): void {
    clearTimeout(habit?.timer);
    habit = undefined;
  }

  function onData(chunk: Buffer | string): void {
    const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    if (text.includes(CTRL_C)) {
      stop("SIGINT");
      return;
    }
    waiting += text
      .slice(afterReturn && text[0] === "\n" ? 1 : 0)
      .replaceAll("\r\n", "\r")
      .replaceAll(CTRL_Z, "");
    afterReturn = text.endsWith("\r");
    feed();
    if (!text.includes(CTRL_Z) || process.platform === "win32") return;
    if (loan && isOpen(loan)) loan.suspended = true;
    withdraw();
    terminal.suspend();
  }

  function withdraw(): void {
    if (loan && isOpen(loan)) loan.controller.abort();
  }

  function stop(signal?: "SIGINT" | "SIGHUP"): void {
    close();
    if (line) line.abort();
    else endBy(signal);
  }

  // Only a real terminal can hang up.
  const onHangUp = (): unknown => "setRawMode" in stdin && !closed && stop("SIGHUP");

  function close(): void {
    if (closed) return;
    closed = true;
    withdraw();
    endHabit();
    terminal.release();
    line?.signal.removeEventListener("abort", close);
    stdin.off("data", onData).off("end", onHangUp).off("error", onHangUp).pause();
    // A terminal that is gone reports the last writes on a later tick.
    setImmediate(() => stderr.off("error", ignore));
  }

  const terminal = holdTerminal(() => drawn && loan !== undefined && isOpen(loan));
  stderr.off("error", ignore).on("error", ignore);
  stdin.on("data", onData).on("end", onHangUp).on("error", onHangUp).resume();
  line?.signal.addEventListener("abort", close);

  return {
    async lend(manner, question) {
      if (manner === "menu" && !habit) waiting = "";
      for (let again = ""; !closed && !line?.signal.aborted; ) {
        const mine: Loan = { manner, input: new PassThrough(), controller: new AbortController(), typed: "" };
        loan = mine;
        const asked = question({ input: mine.input, signal: mine.controller.signal });
        waiting = again + waiting;
        feed();
        const answer = await asked;
        if (typeof answer !== "symbol") return answer;
        if (!mine.suspended) break;
        again = mine.typed;
      }
      stop();
      throw line?.signal.reason;
    },
    dropTypedAhead() {
      waiting = "";
    },
    close,
  };
}
