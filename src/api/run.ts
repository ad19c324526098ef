import { processArgs } from "../host/argv.js";
import { exitWith, lookOf, print } from "../host/terminal.js";
import type { Arg } from "../model/arg.js";
import { promised, toProgram } from "../model/casts.js";
import type { ArgParserResult, CliParser, ParseOutcome, ParseSettings } from "../model/cli-parser.js";
import { resolve, resolveAsync, scanLine } from "../parse/pipeline.js";
import type { Call } from "../parse/plugin.js";
import type { Scan } from "../parse/state.js";
import { renderWarning } from "../render/report.js";
import { makeCall } from "./call.js";
import { messageFor } from "./message.js";

/**
 * Parses words, and gives the value or the text to show in its place. Prints nothing.
 * `args` has no program name; left out, it is the process's own.
 */
export function parseOrDisplayMessage<T>(
  cli: CliParser<T>,
  args: readonly Arg[] = processArgs(),
  settings: ParseSettings = {},
): ParseOutcome<T> {
  const scan = scanLine(toProgram(cli), args);
  const call = makeCall(cli, args, settings, false);
  return toOutcome(scan, call, resolve(scan, call));
}

/** `parseOrDisplayMessage` for a definition that may have async parsers. */
export async function parseAsync<T>(
  cli: CliParser<T>,
  args: readonly Arg[] = processArgs(),
  settings: ParseSettings = {},
): Promise<ParseOutcome<T>> {
  const scan = scanLine(toProgram(cli), args);
  const call = makeCall(cli, args, settings, true);
  return toOutcome(scan, call, await resolveAsync(scan, call));
}

/**
 * Parses words, prints any warnings to stderr and gives the value. Otherwise it ends the process: with help or the
 * version on stdout and exit code 0, or with the mistakes on stderr and exit code 2.
 */
export function parseOrExit<T>(cli: CliParser<T>, args?: readonly Arg[], settings?: ParseSettings): T {
  return valueOrExit(cli, parseOrDisplayMessage(cli, args, settings), settings);
}

/**
 * Behaves like `parseOrExit`, also with async parsers, and then gives what `main` makes of the value.
 *
 * @example await Cli.run(cli, async ({ url }) => console.log(await fetch(url)))
 */
export async function run<T, R>(
  cli: CliParser<T>,
  main: (value: T) => R,
  args?: readonly Arg[],
  settings?: ParseSettings,
): Promise<Awaited<R>> {
  return await main(valueOrExit(cli, await parseAsync(cli, args, settings), settings));
}

function valueOrExit<T>(cli: CliParser<T>, outcome: ParseOutcome<T>, settings: ParseSettings | undefined): T {
  if (!outcome.ok) return exitWith(outcome.error, outcome.exitCode);
  for (const warning of outcome.warnings) {
    print("stderr", renderWarning(warning, lookOf("stderr", cli.textStyle, settings?.env)));
  }
  return outcome.value;
}

function toOutcome<T>(scan: Scan, call: Call, result: ArgParserResult<unknown>): ParseOutcome<T> {
  if (result.kind === "SuccessfullyParsed")
    return { ok: true, value: promised(result.data), warnings: result.warnings };
  return { ok: false, error: messageFor(scan, call, result), exitCode: result.kind === "IncorrectUsage" ? 2 : 0 };
}
