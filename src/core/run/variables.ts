import type { CommandConfig } from "../model/config.js";
import { envOf } from "../model/names.js";
import { changed } from "../model/traits.js";

/** A config in which each option has the variable that `envPrefix` gives it. Builders are shared, so it is a copy. */
export function withVariables(command: CommandConfig, prefix: string | undefined): CommandConfig {
  if (prefix === undefined) return command;
  const grouped = command.grammar
    ?.flatMap(({ kind, parts }) => (kind === "many" ? parts : []))
    .flatMap(({ options }) => options);
  const options = command.options.map((option) => {
    const env = envOf(option, prefix);
    return env === option.env || grouped?.includes(option) ? option : changed(option, { env });
  });
  return { ...command, options, subcommands: command.subcommands.map((each) => withVariables(each, prefix)) };
}
