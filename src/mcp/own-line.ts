// The server's own command line, which gives every call its globals and the names of its config files.
import { mainArgs } from "../app/shared.js";
import type { CliParser } from "../index.js";
import { type BaseLine, baseLine } from "../inside.js";
import { lineIgnored } from "./phrases.js";
import { warn } from "./warn.js";

/** The line that `main` is running. Without one it is that of the process, if the server is the whole process. */
export function readOwnLine(cli: CliParser<unknown>, ownsProcess: boolean): BaseLine {
  const line = baseLine(cli, mainArgs.get(cli) ?? (ownsProcess ? undefined : []));
  // A script may have words of its own, so this is no error. They are not shown, as one may be a secret.
  if (line.ignored) warn(lineIgnored(cli.config.name));
  return line;
}
