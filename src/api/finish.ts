import { processArgs } from "../host/argv.js";
import type { AnyBuilder } from "../model/builder.js";
import { promised, toNode, toParser } from "../model/casts.js";
import type { CliParser } from "../model/cli-parser.js";
import type { OptionConfig } from "../model/config.js";
import type { CliValidationErr } from "../model/errors.js";
import type { Field, Program } from "../model/node.js";
import { ok, type Result } from "../model/result.js";
import { parse } from "../parse/pipeline.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { validateCli } from "../validate/validate.js";
import { makeCommand } from "./command.js";
import { helpText, usageHelp } from "./formatters.js";
import { flag } from "./opt.js";
import type { CliSettings } from "./settings.js";

/**
 * Checks a definition and gives its parser.
 *
 * @example Cli.assertValid(Cli.finish(fields, { name: "todo", version: "1.0.0" }))
 */
export function finish<T, Name extends string>(
  builder: AnyBuilder<T>,
  settings: CliSettings<Name>,
): Result<CliParser<T>, CliValidationErr> {
  const cli = finishWithoutValidating(builder, settings);
  const checked = validateCli(cli.config);
  return checked.ok ? ok(cli) : checked;
}

/** Gives a definition's parser, unchecked. What a wrong definition then does is unspecified. */
export function finishWithoutValidating<T, Name extends string>(
  builder: AnyBuilder<T>,
  settings: CliSettings<Name>,
): CliParser<T> {
  const command = makeCommand(toNode(builder), settings);
  const builtIns = [builtIn("help", { short: "h", long: "help", help: "Show this help page." })];
  if (settings.version !== undefined) {
    builtIns.push(builtIn("version", { short: "V", long: "version", help: "Show the version." }));
  }
  const config = Object.assign(command.config, { builtIns: builtIns.map((field) => field.config) });
  const program: Program = { ...command, config, builtIns };
  const { textStyle = "auto" } = settings;
  return toParser(
    {
      config,
      textStyle,
      parser: (args = processArgs()) => promised(parse(program, args)),
      help: (path = []) => helpText(config, path, textStyle),
      usage: (path = []) => usageHelp(config, path, textStyle),
      formatError: formatArgExtractErr,
    },
    program,
  );
}

function builtIn(role: OptionConfig["role"], settings: Record<string, string>): Field<OptionConfig> {
  const field = flag(settings);
  Object.assign(field.config, { role });
  return field;
}

/** Gives the parser that `Cli.finish` made, or throws what is wrong with the definition. */
export function assertValid<T>(result: Result<CliParser<T>, CliValidationErr>): CliParser<T> {
  if (result.ok) return result.value;
  throw new Error(formatCliValidationErr(result.error), { cause: result.error });
}
