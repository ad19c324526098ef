import { lookOf } from "../host/terminal.js";
import type { ArgParserResult } from "../model/cli-parser.js";
import type { Call } from "../parse/plugin.js";
import { masker } from "../parse/secrets.js";
import type { Scan } from "../parse/state.js";
import { renderHelp } from "../render/help.js";
import { renderReport } from "../render/report.js";
import { asCalledThere } from "../render/scope.js";
import { renderUsage } from "../render/usage.js";
import { MASK } from "../text/mask.js";

/** The text to show for a line that gave no value. */
export function messageFor(
  scan: Scan,
  { cli, args, env }: Call,
  result: Exclude<ArgParserResult<unknown>, { kind: "SuccessfullyParsed" }>,
): string {
  const { config, textStyle } = cli;
  if (result.kind === "ShowVersion") return `${config.version}`;
  if (result.kind === "ShowInfo") return result.text.replace(/\r?\n$/, "");
  if (result.kind === "ShowHelp") return renderHelp(config, result.subcommandPath, lookOf("stdout", textStyle, env));

  const look = lookOf("stderr", textStyle, env);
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
