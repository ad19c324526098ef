import { processArgs } from "../host/argv.js";
import { exitWith, lookOf } from "../host/terminal.js";
import { type Arg, display } from "../model/arg.js";
import { toProgram } from "../model/casts.js";
import type { CliParser, ParseOutcome, ParseSettings } from "../model/cli-parser.js";
import { renderHelp } from "../render/help.js";
import { renderReport } from "../render/report.js";
import { renderUsage } from "../render/usage.js";

/**
 * Parses words, and gives the value or the text to show in its place. Prints nothing.
 * `args` has no program name; left out, it is the process's own.
 */
export function parseOrDisplayMessage<T>(
  cli: CliParser<T>,
  args: readonly Arg[] = processArgs(),
  settings: ParseSettings = {},
): ParseOutcome<T> {
  const { config } = toProgram(cli);
  const result = cli.parser(args, settings);
  if (result.kind === "SuccessfullyParsed") return { ok: true, value: result.data, warnings: result.warnings };
  if (result.kind === "ShowVersion") return { ok: false, error: `${config.version}`, exitCode: 0 };
  if (result.kind === "ShowInfo") return { ok: false, error: result.text, exitCode: 0 };
  const look = lookOf(result.kind === "ShowHelp" ? "stdout" : "stderr", cli.textStyle, settings.env);
  if (result.kind === "ShowHelp") {
    return { ok: false, error: renderHelp(config, result.subcommandPath, look), exitCode: 0 };
  }
  const complaints = result.errors.map((error) => ({ sentence: cli.formatError(error), index: error.index }));
  const line = { program: config.name, length: args.length, word: (index: number) => display(args[index] ?? "") };
  const error = `${renderReport(complaints, line, look)}\n\n${renderUsage(config, result.subcommandPath, look)}`;
  return { ok: false, error, exitCode: 2 };
}

/**
 * Parses words and gives the value. Otherwise it ends the process: with help or the version on stdout and exit
 * code 0, or with the mistakes on stderr and exit code 2.
 */
export function parseOrExit<T>(cli: CliParser<T>, args?: readonly Arg[], settings?: ParseSettings): T {
  const outcome = parseOrDisplayMessage(cli, args, settings);
  return outcome.ok ? outcome.value : exitWith(outcome.error, outcome.exitCode);
}
