import type { CliPlugin, OptionConfig } from "../index.js";
import { answeringPlugin, type Field, keep, pluginOption } from "../inside.js";
import { showManual } from "./answer.js";
import { formatHelp, group, searchHelp, verbosityHelp } from "./phrases.js";
import { FORMATS, type ManualSettings, sectionOf, VERBOSITIES } from "./settings.js";

/**
 * A plugin that adds `--manual [FORMAT]`, `--manual-verbosity` and `--manual-search`. Each of them shows the manual.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [manual()] })
 */
export function manual(settings?: Pick<ManualSettings, "section">): CliPlugin {
  const section = sectionOf(settings?.section);
  const option = (
    long: string,
    type: string,
    takes: readonly string[] | "text",
    help: () => string,
  ): Field<OptionConfig> =>
    pluginOption("optional", takes, { long, type, help: keep(help), group: keep(group), repeat: "last" });
  const format = option("manual", "format", FORMATS, formatHelp);
  const verbosity = option("manual-verbosity", "level", VERBOSITIES, verbosityHelp);
  const search = option("manual-search", "text", "text", searchHelp);

  const options = [format, verbosity, search];
  return answeringPlugin({ options }, (inquiry) =>
    options.some(inquiry.isTyped) ? showManual(inquiry, { format, verbosity, search }, section) : undefined,
  );
}
