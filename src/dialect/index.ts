// The entry `weaver-ts/dialect`: reading lines as another library does.
import type { CliPlugin } from "../index.js";
import { readingPlugin } from "../inside.js";
import { readAsCommander } from "./commander.js";
import { readLoosely } from "./loose.js";
import { noDialect } from "./phrases.js";

/**
 * A plugin that reads lines as that library does, so that a tool can move without breaking its users' scripts.
 * Unless the program says otherwise, a mistake exits with 1 and the last use of an option wins.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [dialect("yargs")] })
 */
export function dialect(name: "commander" | "yargs" | "cac"): CliPlugin {
  if (!["commander", "yargs", "cac"].includes(name)) throw new TypeError(noDialect(name));
  return readingPlugin({ defaults: { dialect: name, repeat: "last", usageExitCode: 1 } }, (reading) =>
    name === "commander" ? readAsCommander(reading) : readLoosely(reading, name),
  );
}
