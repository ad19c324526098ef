import { processArgs } from "../host/argv.js";
import type { AnyBuilder } from "../model/builder.js";
import { promised, toNode, toParser } from "../model/casts.js";
import type { CliParser } from "../model/cli-parser.js";
import type { OptionConfig } from "../model/config.js";
import type { ArgExtractErr, CliValidationErr } from "../model/errors.js";
import type { Command, Field, Program } from "../model/node.js";
import { ok, type Result } from "../model/result.js";
import { resolve, scanLine } from "../parse/pipeline.js";
import { pluginsOf } from "../parse/plugin.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { escapeLines } from "../text/escape.js";
import { validateCli } from "../validate/validate.js";
import { makeCall } from "./call.js";
import { makeCommand } from "./command.js";
import { helpText, usageHelp } from "./formatters.js";
import { flag } from "./opt.js";
import type { BuiltInFlag, CliSettings } from "./settings.js";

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
  const plugins = [...(settings.plugins ?? [])];
  const builtIns = builtInFlags(settings);
  const notes: string[] = [];
  for (const { options = [], note } of pluginsOf({ plugins })) {
    builtIns.push(...options);
    if (note) notes.push(note);
  }
  const config = Object.assign(
    command.config,
    { builtIns: builtIns.map((field) => field.config) },
    notes[0] && { notes },
  );
  const program: Program = { ...command, config, builtIns, plugins };
  const { textStyle = "auto" } = settings;
  const cli: CliParser<T> = toParser(
    {
      config,
      textStyle,
      parser: (args = processArgs(), given = {}) =>
        promised(resolve(scanLine(program, args), makeCall(cli, args, given, false))),
      help: (path = []) => helpText(config, path, textStyle),
      usage: (path = []) => usageHelp(config, path, textStyle),
      formatError: (error) => handled(program, error, 1) ?? formatArgExtractErr(error),
    },
    program,
  );
  return cli;
}

/** In the order in which they win over each other. */
function builtInFlags(settings: Omit<CliSettings, "name">): Field<OptionConfig>[] {
  const { version, helpFlag = { short: "h", long: "help" }, versionFlag = { short: "V", long: "version" } } = settings;
  const fields: Field<OptionConfig>[] = [];
  const add = (
    role: OptionConfig["role"],
    { short, long, help }: BuiltInFlag,
    usual?: string,
    text?: unknown,
  ): void => {
    const field = flag({ short, long, help: help ?? usual, repeat: "last", default: text });
    Object.assign(field.config, { role });
    fields.push(field);
  };
  if (helpFlag) add("help", helpFlag, "Show this help page.");
  if (versionFlag && version !== undefined) add("version", versionFlag, "Show the version.");
  for (const { text, ...names } of settings.infoFlags ?? []) {
    add("info", names, undefined, typeof text === "string" ? () => text : text);
  }
  return fields;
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
