import type { CliParser } from "../index.js";
import { escapeLines, noticeText } from "../inside.js";
import { isCliError } from "./error.js";
import type { Surroundings } from "./types.js";

/** Writes what was thrown to `stderr`, and gives the exit code of the first that is a failure. */
export function report(
  errors: readonly unknown[],
  cli: CliParser<unknown>,
  path: readonly string[],
  surroundings: Pick<Surroundings, "env" | "stderr">,
): number {
  if (errors.length === 0) return 0;
  const { env, stderr: stream } = surroundings;
  for (const error of errors) {
    const text = isCliError(error)
      ? noticeText(
          {
            error: error.message ? escapeLines(error.message) : undefined,
            hint: escapeLines(error.hint ?? ""),
            usageAt: error.usage ? path : undefined,
          },
          { cli, stream, env },
        )
      : escapeLines(process.getBuiltinModule("node:util").inspect(error));
    if (text) stream.write(`${text}\n`);
  }
  return exitCodeOf(errors);
}

export function exitCodeOf(errors: readonly unknown[]): number {
  return errors.map((error) => (isCliError(error) ? error.exitCode : 1)).find(Boolean) ?? 0;
}
