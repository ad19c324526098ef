import type { NotFinished } from "../builders/settings/habits.js";
import { toProgram } from "../builders/unwrap.js";
import { processArgs } from "../host/argv.js";
import { exitWith, print } from "../host/terminal.js";
import type { Arg } from "../model/arg.js";
import { promised } from "../model/casts.js";
import type { ArgParserResult, CliParser, ParseOutcome, ParseSettings } from "../model/cli-parser.js";
import type { CliValidationErr } from "../model/errors.js";
import type { Result } from "../model/result.js";
import type { Mistake } from "../model/type-state/literals.js";
import { resolve, resolveAsync, scanLine } from "../parse/pipeline.js";
import type { Call } from "../parse/plugin.js";
import type { Scan } from "../parse/state.js";
import { renderWarning } from "../render/report.js";
import { lookFor, makeCall, speakerOf } from "./call.js";
import { assertValid } from "./finish.js";
import { load } from "./load.js";
import { messageFor } from "./message.js";
import { scanLoading, scanNow } from "./rescan.js";

/**
 * What may stand in for a parser. A call leaves `Called` at its default. `Parameters<typeof Cli.run>` makes it
 * `unknown`, and so gives the parser alone, as in 1.0.0. Overloads would do that too, but double every error message.
 */
type Finished<T, Called = true> = unknown extends Called
  ? never
  : Result<CliParser<T>, CliValidationErr> | Mistake<NotFinished>;

/**
 * Parses words, and gives the value or the text to show in its place. Prints nothing.
 * `args` has no program name; left out, it is the process's own.
 * `definition` is a parser or the result of `Cli.finish`; a wrong one throws, as in `Cli.assertValid`.
 */
export function parseOrDisplayMessage<T, Called = true>(
  definition: CliParser<T> | Finished<T, Called>,
  args: readonly Arg[] = processArgs(),
  settings: ParseSettings = {},
): ParseOutcome<T> {
  const cli = parserOf<T>(definition);
  const program = toProgram(cli);
  const call = makeCall(cli, args, settings, false);
  return call.speak(() => {
    const scan = scanNow(program, args);
    return toOutcome(scan, call, resolve(scan, call));
  });
}

/** `parseOrDisplayMessage` for a definition that may have async parsers. */
export async function parseAsync<T, Called = true>(
  definition: CliParser<T> | Finished<T, Called>,
  args: readonly Arg[] = processArgs(),
  settings: ParseSettings = {},
): Promise<ParseOutcome<T>> {
  const cli = parserOf<T>(definition);
  const program = toProgram(cli);
  const call = makeCall(cli, args, settings, true);
  const scan = await scanLoading((parse) => call.speak(() => scanLine(program, args, parse)));
  return toOutcome(scan, call, await resolveAsync(scan, call));
}

/**
 * Parses words, prints any warnings to stderr and gives the value. Otherwise it ends the process: with help or the
 * version on stdout and exit code 0, or with the mistakes on stderr and the `usageExitCode`, which is 2 unless set.
 */
export function parseOrExit<T, Called = true>(
  definition: CliParser<T> | Finished<T, Called>,
  args?: readonly Arg[],
  settings?: ParseSettings,
): T {
  const cli = parserOf<T>(definition);
  return valueOrExit(cli, parseOrDisplayMessage(cli, args, settings), settings);
}

/**
 * Behaves like `parseOrExit`, also with async parsers, and then gives what `main` makes of the value.
 *
 * @example await Cli.run(cli, async ({ url }) => console.log(await fetch(url)))
 */
export async function run<T, R, Called = true>(
  definition: CliParser<T> | Finished<T, Called>,
  main: (value: T) => R,
  args?: readonly Arg[],
  settings?: ParseSettings,
): Promise<Awaited<R>> {
  const cli = parserOf<T>(definition);
  return await main(valueOrExit(cli, await parseAsync(cli, args, settings), settings));
}

/**
 * Builds, loads and validates every lazy command, and gives the parser. Rejects if one fails or is wrong.
 *
 * @example renderManual(await Cli.loadAll(cli), { format: "man" })
 */
export async function loadAll<T>(definition: CliParser<T> | Finished<T>): Promise<CliParser<T>> {
  const cli = parserOf<T>(definition);
  const failure = await load(toProgram(cli), () => true);
  if (failure) throw failure;
  return cli;
}

/**
 * Changes the data of a result of `cli.parser`. Any other result is given back as it is.
 *
 * @example Cli.mapParsed(cli.parser(words), ({ port }) => port)
 */
export function mapParsed<A, B>(result: ArgParserResult<A>, f: (data: A) => B): ArgParserResult<B> {
  return result.kind === "SuccessfullyParsed" ? { ...result, data: f(result.data) } : result;
}

/** Anything else that a caller without types passes is left for `toProgram` to refuse. */
function parserOf<T>(definition: CliParser<T> | Finished<T>): CliParser<T> {
  return isResult<T>(definition) ? assertValid(definition) : promised(definition);
}

function isResult<T>(definition: unknown): definition is Result<CliParser<T>, CliValidationErr> {
  return typeof Object(definition).ok === "boolean";
}

function valueOrExit<T>(cli: CliParser<T>, outcome: ParseOutcome<T>, settings: ParseSettings | undefined): T {
  if (outcome.ok && outcome.warnings.length === 0) return outcome.value;
  return speakerOf(
    cli,
    settings?.env,
  )(() => {
    if (!outcome.ok) return exitWith(outcome.error, outcome.exitCode && (cli.config.usageExitCode ?? 2));
    for (const warning of outcome.warnings)
      print("stderr", renderWarning(warning, lookFor(cli, "stderr", settings?.env)));
    return outcome.value;
  });
}

function toOutcome<T>(scan: Scan, call: Call, result: ArgParserResult<unknown>): ParseOutcome<T> {
  if (result.kind === "SuccessfullyParsed")
    return { ok: true, value: promised(result.data), warnings: result.warnings };
  return {
    ok: false,
    error: call.speak(() => messageFor(scan, call, result)),
    exitCode: result.kind === "IncorrectUsage" ? 2 : 0,
  };
}
