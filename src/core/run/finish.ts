import type { Hints, NotABuilder, ProgramHabits } from "../builders/settings/habits.js";
import type { CliSettings } from "../builders/settings/types.js";
import { toNode, toProgram } from "../builders/unwrap.js";
import { processArgs } from "../host/argv.js";
import type { AnyBuilder } from "../model/builder.js";
import { promised, toParser } from "../model/casts.js";
import type { CliParser } from "../model/cli-parser.js";
import type { CliConfig } from "../model/config.js";
import type { ArgExtractErr, CliValidationErr } from "../model/errors.js";
import type { Command } from "../model/node.js";
import { err, ok, type Result } from "../model/result.js";
import type { Mistake } from "../model/type-state/literals.js";
import { resolve } from "../parse/pipeline.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { escapeLines } from "../text/escape.js";
import { withFields } from "../validate/clash.js";
import { validateCli, type Wanted } from "../validate/validate.js";
import { makeCall } from "./call.js";
import { helpText, usageHelp } from "./formatters.js";
import { along, buildOrThrow, shownAt } from "./load.js";
import { makeProgram } from "./program.js";
import { scanNow } from "./rescan.js";

/**
 * Checks a definition and gives its parser.
 *
 * @example Cli.parseOrExit(Cli.finish(fields, { name: "todo", version: "1.0.0" }))
 */
export function finish<T, Name extends string, Keys extends PropertyKey = never>(
  builder: AnyBuilder<T> | Mistake<NotABuilder>,
  settings: CliSettings<Name> & Hints<Keys, ProgramHabits>,
): Result<CliParser<T>, CliValidationErr> {
  const cli = finishWithoutValidating<T, Name>(builder, settings);
  const checked = validateCli(cli.config);
  return checked.ok ? ok(cli) : err(withFields(checked.error, toProgram(cli)));
}

/** Gives a definition's parser, unchecked. What a wrong definition then does is unspecified. */
export function finishWithoutValidating<T, Name extends string, Keys extends PropertyKey = never>(
  builder: AnyBuilder<T> | Mistake<NotABuilder>,
  settings: CliSettings<Name> & Hints<Keys, ProgramHabits>,
): CliParser<T> {
  const program = makeProgram(toNode(builder), settings);
  const { config } = program;
  const { textStyle = "auto" } = settings;
  const builtFor = (wanted: Wanted): CliConfig => {
    buildOrThrow(program, wanted);
    return config;
  };
  const cli: CliParser<T> = toParser(
    {
      config,
      textStyle,
      parser: (args = processArgs(), given = {}) =>
        promised(resolve(scanNow(program, args), makeCall(cli, args, given, false))),
      help: (path = []) => helpText(builtFor(shownAt(path)), path, textStyle),
      usage: (path = []) => usageHelp(builtFor(along(path)), path, textStyle),
      formatError: (error) => handled(program, error, 1) ?? formatArgExtractErr(error),
    },
    program,
  );
  return cli;
}

/** What the deepest `onError` along the error's path makes of it. */
function handled(command: Command, error: ArgExtractErr, depth: number): string | undefined {
  const next = command.subcommands.find(({ config }) => config.name === error.subcommandPath?.[depth]);
  const below = next && handled(next, error, depth + 1);
  const sentence = below ?? command.onError?.(error);
  return sentence === undefined ? undefined : escapeLines(sentence);
}

/** Gives the parser that `Cli.finish` made, or throws what is wrong with the definition. */
export function assertValid<T>(result: Result<CliParser<T>, CliValidationErr>): CliParser<T> {
  if (result.ok) return result.value;
  throw new Error(formatCliValidationErr(result.error), { cause: result.error });
}
