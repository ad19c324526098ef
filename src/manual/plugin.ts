import type { CliPlugin, OptionConfig, ValueParser } from "../index.js";
import {
  build,
  choice,
  convert,
  type Field,
  load,
  lookOf,
  pluginOption,
  refuse,
  slotOf,
  str,
  toCliPlugin,
} from "../inside.js";
import { isVisible } from "./commands.js";
import { render } from "./render.js";
import { FORMATS, type ManualSettings, sectionOf, VERBOSITIES } from "./settings.js";

/**
 * A plugin that adds `--manual [FORMAT]`, `--manual-verbosity` and `--manual-search`. Each of them shows the manual.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [manual()] })
 */
export function manual(settings?: Pick<ManualSettings, "section">): CliPlugin {
  const section = sectionOf(settings?.section);
  const option = (long: string, type: string, parser: ValueParser<unknown>, help: string): Field<OptionConfig> =>
    pluginOption("optional", parser, { long, type, help, group: "Manual", repeat: "last" });
  const format = option("manual", "format", choice(FORMATS), "Show the manual. The format can be left out.");
  const verbosity = option("manual-verbosity", "level", choice(VERBOSITIES), "How much the manual says.");
  const search = option("manual-search", "text", str, "Show the parts of the manual that hold this text.");

  return toCliPlugin({
    options: [format, verbosity, search],
    answer(scan, { cli, env, async }) {
      const given = [format, verbosity, search].flatMap((field) => {
        const slot = slotOf(scan, field);
        return slot?.uses ? [slot] : [];
      });
      if (given.length === 0) return undefined;
      for (const slot of given) convert(scan, slot, undefined);
      if (given.some((slot) => slot.failed || (slot.words.length === 0 && slot.field !== format))) {
        const others = scan.found.errors.filter(
          (error) => error.kind !== "NoValueProvidedForOption" || error.option !== format.config,
        );
        scan.found.errors.splice(0, scan.found.errors.length, ...others);
        // The wrong or missing value is the mistake to tell of, not the options that a real run needs.
        scan.found.incomplete = true;
        return undefined;
      }
      const value = (field: Field): unknown => slotOf(scan, field)?.values.at(-1);
      const { color, width } = lookOf("stdout", cli.textStyle, env);
      const chosen = FORMATS.find((each) => each === value(format)) ?? (color ? "ansi" : "plain");
      const level = VERBOSITIES.find((each) => each === value(verbosity));
      const asked = { format: chosen, verbosity: level, search: value(search)?.toString(), section };
      const show = (failure: Error | undefined): string | undefined => {
        if (!failure) return render(cli.config, asked, width, env);
        refuse(scan, failure);
        return undefined;
      };
      const { program } = scan.input;
      return async ? load(program, isVisible).then(show) : show(build(program, isVisible));
    },
  });
}
