// The server's own command line, which gives every call its globals and the names of its config files.
import { mainLines } from "../app/shared.js";
import type { CliParser } from "../index.js";
import { type BaseLine, baseLine } from "../inside.js";
import { lineIgnored } from "./phrases.js";
import { warn } from "./warn.js";

/** The line that `main` is running. Without one it is that of the process, if the server is the whole process. */
export function readOwnLine(cli: CliParser<unknown>, ownsProcess: boolean): BaseLine {
  const { args, job } = mainLines.get(cli) ?? {};
  const line = baseLine(cli, args ?? (ownsProcess ? undefined : []), job?.parsed?.parse);
  // A script may have words of its own, so this is no error. They are not shown, as one may be a secret.
  if (line.ignored) warn(lineIgnored(cli.config.name));
  return line;
}
