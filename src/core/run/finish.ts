import type { Hints, NotABuilder, ProgramHabits } from "../builders/settings/habits.js";
import type { CliSettings } from "../builders/settings/types.js";
import { toNode, toProgram } from "../builders/unwrap.js";
import { processArgs } from "../host/argv.js";
import type { AnyBuilder } from "../model/builder.js";
import { promised, toParser } from "../model/casts.js";
import type { CliParser } from "../model/cli-parser.js";
import type { CliValidationErr } from "../model/errors.js";
import { err, ok, type Result } from "../model/result.js";
import type { Mistake } from "../model/type-state/literals.js";
import { resolve } from "../parse/pipeline.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { renderUsage } from "../render/help.js";
import { isSpeaking } from "../text/voice.js";
import { withFields } from "../validate/clash.js";
import { validateCli } from "../validate/validate.js";
import { lookFor, makeCall, speakerOf } from "./call.js";
import { along, buildOrThrow, shownAt } from "./load.js";
import { helpOf, sentenceOf } from "./message.js";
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
  const cli: CliParser<T> = toParser(
    {
      config,
      textStyle,
      parser(args = processArgs(), given = {}) {
        const call = makeCall(cli, args, given, false);
        return promised(call.speak(() => resolve(scanNow(program, args), call)));
      },
      help(path = []) {
        buildOrThrow(program, shownAt(path));
        return speakerOf(cli)(() => helpOf(cli, path));
      },
      usage(path = []) {
        buildOrThrow(program, along(path));
        return speakerOf(cli)(() => renderUsage(config, path, lookFor(cli, "stdout")));
      },
      // During a parse, the language is already that of its environment.
      formatError: (error) =>
        isSpeaking() ? sentenceOf(program, error) : speakerOf(cli)(() => sentenceOf(program, error)),
    },
    program,
  );
  return cli;
}

/** Gives the parser that `Cli.finish` made, or throws what is wrong with the definition. */
export function assertValid<T>(result: Result<CliParser<T>, CliValidationErr>): CliParser<T> {
  if (result.ok) return result.value;
  throw new Error(formatCliValidationErr(result.error), { cause: result.error });
}
