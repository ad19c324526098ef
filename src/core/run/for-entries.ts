// What only the other entries ask of a finished parser.
import { toProgram } from "../builders/unwrap.js";
import { lookOf } from "../host/terminal.js";
import { programOf } from "../model/casts.js";
import type { CliParser, Env } from "../model/cli-parser.js";
import { renderUsage } from "../render/help.js";
import { labelled, renderWarning } from "../render/report.js";
import { resay } from "../text/voice.js";
import type { Wanted } from "../validate/validate.js";
import { lookFor, speakerOf } from "./call.js";
import { buildOrThrow, load, shownAt } from "./load.js";
import { helpOf } from "./message.js";

/** Builds the wanted lazy commands, or throws why one cannot be. What is only a config is left as it is. */
export function buildCommands(cli: CliParser<unknown>, wanted: Wanted = () => true): void {
  const program = programOf(cli);
  if (program) buildOrThrow(program, wanted);
}

/** The program's help page, once the command that it shows is loaded. */
export async function loadHelp(cli: CliParser<unknown>, env?: Env): Promise<string> {
  const failure = await load(toProgram(cli), shownAt([]));
  if (failure) throw failure;
  return speakerOf(cli, env)(() => helpOf(cli, [], env));
}

/** What to tell a user outside a parse. Its text is escaped already. */
interface Notice {
  readonly error?: string | undefined;
  readonly warning?: string;
  readonly hint?: string;
  /** The path of the command whose usage follows. */
  readonly usageAt?: readonly string[] | undefined;
}

/** A notice as the core's own messages look on a program's stream, or without a program as plain text. */
export function noticeText(
  { error, warning, hint, usageAt }: Notice,
  to?: { cli: CliParser<unknown>; stream: { isTTY?: boolean; columns?: number }; env: Env },
): string {
  const look = to ? lookFor(to.cli, to.stream, to.env) : lookOf({}, "plain");
  const compose = (): string => {
    const lines = [
      error !== undefined && labelled(look, "error", resay(error)),
      warning !== undefined && renderWarning(warning, look),
      hint,
    ];
    const usage = to && usageAt && renderUsage(to.cli.config, usageAt, look);
    return [lines.filter(Boolean).join("\n"), usage].filter(Boolean).join("\n\n");
  };
  return to ? speakerOf(to.cli, to.env)(compose) : compose();
}
