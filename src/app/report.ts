import type { CliParser } from "../index.js";
import { ERROR, escapeLines, type Look, lookOf, paint, renderUsage } from "../inside.js";
import { isCliError } from "./error.js";
import type { Surroundings } from "./types.js";

/** Writes what was thrown to `stderr`, and gives the exit code of the first. */
export function report(
  errors: readonly unknown[],
  cli: CliParser<unknown>,
  path: readonly string[],
  surroundings: Pick<Surroundings, "env" | "stderr">,
): number {
  if (errors.length === 0) return 0;
  const { env, stderr } = surroundings;
  const look = lookOf(stderr, cli.textStyle, env);
  for (const error of errors) {
    const usage = isCliError(error) && error.usage ? usageOf(cli, path, look) : "";
    const text = [describe(error, look), usage].filter(Boolean).join("\n\n");
    if (text) stderr.write(`${text}\n`);
  }
  return isCliError(errors[0]) ? errors[0].exitCode : 1;
}

function usageOf(cli: CliParser<unknown>, path: readonly string[], look: Look): string {
  return renderUsage(cli.config, path, look);
}

function describe(error: unknown, look: Look): string {
  if (!isCliError(error)) return escapeLines(process.getBuiltinModule("node:util").inspect(error));
  const message = error.message && `${paint(look, "error", ERROR)} ${escapeLines(error.message)}`;
  return [message, escapeLines(error.hint ?? "")].filter(Boolean).join("\n");
}
