import type { CliParser } from "../index.js";
import { escapeLines, mask, noticeText } from "../inside.js";
import { isCliError } from "./error.js";
import type { Job } from "./execute.js";
import type { Surroundings } from "./types.js";

/** Writes what was thrown to `stderr`, without any secret, and gives the exit code of the first that is a failure. */
export function report(
  errors: readonly unknown[],
  cli: CliParser<unknown>,
  { path, parsed }: Pick<Job, "path" | "parsed">,
  surroundings: Pick<Surroundings, "env" | "stderr">,
): number {
  if (errors.length === 0) return 0;
  const { env, stderr: stream } = surroundings;
  const shown = (text: string): string => escapeLines(mask(text, "word", parsed?.secrets()));
  for (const error of errors) {
    const text = isCliError(error)
      ? noticeText(
          {
            error: error.message ? shown(error.message) : undefined,
            hint: shown(error.hint ?? ""),
            usageAt: error.usage ? path : undefined,
          },
          { cli, stream, env },
        )
      : shown(process.getBuiltinModule("node:util").inspect(error));
    if (text) stream.write(`${text}\n`);
  }
  return exitCodeOf(errors);
}

export function exitCodeOf(errors: readonly unknown[]): number {
  return errors.map((error) => (isCliError(error) ? error.exitCode : 1)).find(Boolean) ?? 0;
}
