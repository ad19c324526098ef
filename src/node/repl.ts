import type { Readable, Writable } from "node:stream";
import { complete } from "../completion/complete.js";
import { Cli, type CliParser, type ParseSettings } from "../index.js";
import { escapeLines, isCalled, load, messageOf, shownAt, splitLine, toProgram } from "../inside.js";
import { readline } from "./builtins.js";
import { historyKeeper } from "./history.js";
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

const HISTORY_SIZE = 1000;

/**
 * Reads lines, parses each and awaits `handler` with its value, until the input ends. A mistake, or an error that
 * the handler throws, is printed and the loop goes on.
 *
 * @example await repl(cli, (command, { exit }) => SubCmd.dispatch(command, { add, quit: exit }))
 */
export async function repl<T>(
  cli: CliParser<T>,
  handler: (value: T, control: ReplControl) => unknown,
  settings: ReplSettings = {},
): Promise<void> {
  const { input = process.stdin, output = process.stdout, errorOutput = process.stderr, history = [] } = settings;
  const { prompt = `${cli.config.name}> ` } = settings;
  const terminal = Boolean(Object(input).isTTY && Object(output).isTTY);
  const lines = readline().createInterface({
    input,
    output: terminal ? output : undefined,
    terminal,
    prompt,
    history: [...history],
    historySize: HISTORY_SIZE,
    completer: (line: string, done: (error: null, result: [string[], string]) => void) => {
      completeLine(cli, line).then((result) => done(null, result));
    },
    crlfDelay: Number.POSITIVE_INFINITY,
  });
  let open = true;
  let exited = false;
  let busy = false;
  lines.on("close", () => {
    open = false;
  });
  const keeper = historyKeeper(cli, history);
  lines.on("history", keeper.add);
  lines.on("SIGINT", () => {
    // The terminal is in raw mode, so a running handler could not be interrupted otherwise.
    if (busy) process.kill(process.pid, "SIGINT");
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
  });
  const ask = (): unknown => terminal && open && lines.prompt();
  const control = {
    exit() {
      exited = true;
    },
  };

  const answer = async (line: string): Promise<unknown> => {
    const words = wordsOf(line);
    if (!words.ok) throw new Error(words.error);
    if (words.value.length === 0) return undefined;
    const asksForHelp =
      words.value.join(" ") === "help" && !cli.config.subcommands.some((each) => isCalled(each, "help"));
    if (asksForHelp) {
      const failure = await load(toProgram(cli), shownAt([]));
      keeper.settle(line);
      if (failure) throw failure;
      return output.write(`${cli.help()}\n`);
    }
    const outcome = await Cli.parseAsync(cli, words.value, settings);
    keeper.settle(line);
    if (!outcome.ok) return (outcome.exitCode === 0 ? output : errorOutput).write(`${outcome.error}\n`);
    for (const warning of outcome.warnings) errorOutput.write(`Warning: ${warning}\n`);
    return handler(outcome.value, control);
  };

  ask();
  for await (const line of lines) {
    busy = true;
    await answer(line).catch((error: unknown) => {
      errorOutput.write(`Error: ${escapeLines(messageOf(error))}\n`);
    });
    busy = false;
    if (exited) break;
    ask();
  }
  lines.close();
  if (terminal && !exited) output.write("\n");
}

/** The replacements for the last word of a line, quoted as the REPL reads them, and that word as it was typed. */
async function completeLine(cli: CliParser<unknown>, line: string): Promise<[string[], string]> {
  const { unclosed = "" } = splitLine(line);
  const last = [...(line + unclosed).matchAll(/\s+|(?:"[^"]*"|'[^']*'|[^\s"']+)+/g)].at(-1);
  const start = last?.[0].trim() ? last.index : line.length;
  const typed = line.slice(start);
  const textOf = (part: string): string[] => splitLine(part).words.map(({ text }) => text);
  const found = await complete(cli, [...textOf(line.slice(0, start)), textOf(typed + unclosed)[0] ?? ""]);
  const replacements = found.map(({ value }) => {
    const quote = unclosed || (/[\s"']|^#/.test(value) ? '"' : "");
    const inside = quote && value.replaceAll(quote, quote === '"' ? `"'"'"` : `'"'"'`);
    return (quote ? quote + inside + quote : value) + (found.length === 1 && !/[/=]$/.test(value) ? " " : "");
  });
  return [replacements, typed];
}
