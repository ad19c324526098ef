import { toProgram } from "../builders/unwrap.js";
import type { ArgParserResult, CliParser, Env } from "../model/cli-parser.js";
import type { ArgExtractErr } from "../model/errors.js";
import type { HelpPage } from "../model/help-page.js";
import type { Command } from "../model/node.js";
import type { Call } from "../parse/plugin.js";
import { masker } from "../parse/secrets.js";
import type { Scan } from "../parse/state.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { renderHelp, renderUsage } from "../render/help.js";
import { renderReport } from "../render/report.js";
import { asCalledThere } from "../render/scope.js";
import { escapeLines } from "../text/escape.js";
import { MASK } from "../text/mask.js";
import { lookFor } from "./call.js";

/** The text to show for a line that gave no value. */
export function messageFor(
  scan: Scan,
  { cli, args, env }: Call,
  result: Exclude<ArgParserResult<unknown>, { kind: "SuccessfullyParsed" }>,
): string {
  const { config } = cli;
  if (result.kind === "ShowVersion") return `${config.version}`;
  if (result.kind === "ShowInfo") return result.text.replace(/\r?\n$/, "");
  if (result.kind === "ShowHelp") return helpOf(cli, result.subcommandPath, env);

  const look = lookFor(cli, "stderr", env);
  const show = masker(scan);
  const complaints = result.errors.map((error) => ({
    sentence: cli.formatError(asCalledThere(error, config)),
    index: error.index,
  }));
  // A word that names a file has no position. It is known to be one, unless reading has failed by then.
  const failure = result.errors.find(({ kind }) => kind === "InvalidSource");
  const unread = (failure?.index ?? args.length) + (failure?.origin === MASK ? 0 : 1);
  const placeOf = (index: number): number =>
    scan.input.expansion ? (scan.input.expansion.positions[index] ?? (index < unread ? -1 : Number.NaN)) : index;
  const line = {
    program: config.name,
    length: args.length,
    word: (index: number) => show(args[index] ?? "", placeOf(index)),
  };
  const report = renderReport(complaints, line, look);
  // A command that could not be loaded has no known usage, and the line is not at fault.
  return scan.position.unbuilt ? report : `${report}\n\n${renderUsage(config, result.subcommandPath, look)}`;
}

/** The help page at a path, as the deepest `onHelp` there makes it. */
export function helpOf(cli: CliParser<unknown>, path: readonly string[], env?: Env): string {
  const shape = (page: HelpPage): HelpPage | string | undefined =>
    deepest(toProgram(cli), page.path, ({ onHelp }) => onHelp?.(page));
  return renderHelp(cli.config, path, lookFor(cli, "stdout", env), shape);
}

/** The sentence for a mistake, as the deepest `onError` on its path makes it. */
export function sentenceOf(program: Command, error: ArgExtractErr): string {
  const sentence = deepest(program, error.subcommandPath ?? [], ({ onError }) => onError?.(error));
  return sentence === undefined ? formatArgExtractErr(error) : escapeLines(sentence);
}

/** The first answer of the commands along a path, from the last one up. */
function deepest<T>(
  command: Command,
  path: readonly string[],
  ask: (command: Command) => T | undefined,
): T | undefined {
  const next = command.subcommands.find(({ config }) => config.name === path[1]);
  return (next && deepest(next, path.slice(1), ask)) ?? ask(command);
}
