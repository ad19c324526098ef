import type { Readable, Writable } from "node:stream";
import { Cli, type CliParser, type ParseSettings } from "../../index.js";
import { escapeLines, loadHelp, messageOf, noticeText, REPL_LINE, speakerOf, spellingsOf } from "../../inside.js";
import { isClosedPipe } from "../read/builtins.js";
import { completeLine } from "./complete.js";
import { historyKeeper } from "./history.js";
import { pipedLines, typedLines } from "./input.js";
import { interruptibly, watchOutputs } from "./stops.js";
import { wordsOf } from "./words.js";

/** The settings of `repl`. */
export interface ReplSettings extends ParseSettings {
  /** Shown on a terminal before each line. The program's name and `> ` unless set. */
  readonly prompt?: string | undefined;
  /** The history, newest first. It is kept up to date, so a program can load and save it. */
  readonly history?: string[] | undefined;
  readonly input?: Readable | undefined;
  /** Gets the prompt and help. */
  readonly output?: Writable | undefined;
  /** Gets mistakes and warnings. */
  readonly errorOutput?: Writable | undefined;
}

/** What a handler can do to the loop that called it. */
export interface ReplControl {
  /** Ends the loop once the handler is done. */
  exit(): void;
}

/** The second argument of a handler. */
export interface ReplTools extends ReplControl {
  /** Aborted by Ctrl-C, or when the output closes. Each line has its own. */
  readonly signal: AbortSignal;
}

/**
 * Reads lines, parses each and awaits `handler` with its value, until the input ends. A mistake, or an error that
 * the handler throws, is printed and the loop goes on. While the handler runs, it has the terminal.
 *
 * @example await repl(cli, (command, { exit }) => SubCmd.dispatch(command, { add, quit: exit }))
 */
export async function repl<T>(
  cli: CliParser<T>,
  handler: (value: T, tools: ReplTools) => unknown,
  settings: ReplSettings = {},
): Promise<void> {
  const { input = process.stdin, output = process.stdout, errorOutput = process.stderr, history = [] } = settings;
  const { prompt = `${cli.config.name}> ` } = settings;
  const typed = Boolean(Object(input).isTTY);
  const speak = speakerOf(cli, settings.env);
  const keeper = historyKeeper(cli, history);
  const lines = typed
    ? typedLines(input, output, { prompt, history, onHistory: keeper.add, complete: (line) => completeLine(cli, line) })
    : pipedLines(input);
  let running: AbortController | undefined;
  let exited = false;
  const exit = (): void => {
    exited = true;
    if (!running) lines.close();
  };

  /** Gives the value of a line. For any other line it prints what there is to say. */
  const parse = async (line: string): Promise<{ value: T } | undefined> => {
    const words = speak(() => wordsOf(line));
    if (!words.ok) throw new Error(words.error);
    if (words.value.length === 0) return undefined;
    const isTaken = (): boolean => cli.config.subcommands.some((each) => spellingsOf(each).accepted.includes("help"));
    if (words.value.join(" ") === "help" && !isTaken()) {
      output.write(`${await loadHelp(cli, settings.env)}\n`);
      return undefined;
    }
    const outcome = await Cli.parseAsync(cli, words.value, settings);
    if (outcome.ok)
      for (const warning of outcome.warnings) errorOutput.write(`${speak(() => noticeText({ warning }))}\n`);
    else (outcome.exitCode === 0 ? output : errorOutput).write(`${outcome.error}\n`);
    return outcome.ok ? outcome : undefined;
  };

  const answer = async (line: string, controller: AbortController): Promise<void> => {
    const { signal } = controller;
    try {
      const parsed = await parse(line).finally(() => keeper.settle(line));
      if (!parsed || signal.aborted) return;
      // A command of `weaver-ts/app` has a place for it, and so gives the signal to its own handler.
      if (REPL_LINE in Object(parsed.value)) Reflect.set(Object(parsed.value), REPL_LINE, controller);
      await handler(parsed.value, { exit, signal });
    } catch (error) {
      const isEcho = signal.aborted && (Object(error).name === "AbortError" || isClosedPipe(error));
      if (!isEcho) errorOutput.write(`${speak(() => noticeText({ error: escapeLines(messageOf(error)) }))}\n`);
    }
  };

  const unwatch = watchOutputs(output, errorOutput, speak, () => {
    exit();
    running?.abort();
  });
  try {
    while (!exited) {
      const line = await lines.next();
      if (line === undefined || exited) break;
      const controller = new AbortController();
      const work = (): Promise<void> => answer(line, controller);
      running = controller;
      await (typed ? interruptibly(work, controller, input, errorOutput, speak) : work());
      // A stream reports a failed write on a later tick, and no further line should run after one.
      await new Promise((resolve) => process.nextTick(resolve));
      running = undefined;
      if (controller.signal.aborted) lines.dropPending();
    }
  } finally {
    lines.close();
    unwatch();
  }
}
