import { pluginOption } from "../api/plugin-option.js";
import { lookOf } from "../host/terminal.js";
import { type Arg, display } from "../model/arg.js";
import { promised } from "../model/casts.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { OptionConfig } from "../model/config.js";
import type { Field } from "../model/node.js";
import type { ValueParser } from "../model/value-parser.js";
import { convert } from "../parse/convert.js";
import { scanLine } from "../parse/pipeline.js";
import { slotOf, toCliPlugin } from "../parse/plugin.js";
import type { Scan } from "../parse/state.js";
import { choice, str } from "../values/text.js";
import { render } from "./render.js";
import { FORMATS, type ManualFormat, VERBOSITIES } from "./settings.js";

/**
 * A plugin that adds `--manual[=FORMAT]`, `--manual-verbosity` and `--manual-search`. Each of them shows the manual.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [manual()] })
 */
export function manual(): CliPlugin {
  const option = (long: string, type: string, parser: ValueParser<unknown>, help: string): Field<OptionConfig> =>
    pluginOption("optional", parser, { long, type, help, group: "Manual", repeat: "last" });
  const spaced = option("manual", "format", choice(FORMATS), "Show the manual of every command.");
  // What a bare use stands for depends on the terminal, so help cannot show it.
  const format: Field<OptionConfig> = { ...spaced, config: { ...spaced.config, implicitText: "" } };
  const verbosity = option("manual-verbosity", "level", choice(VERBOSITIES), "How much the manual says.");
  const search = option("manual-search", "text", str, "Show the parts of the manual that hold this text.");

  return toCliPlugin({
    options: [format, verbosity, search],
    answer(scan, { cli, args, env }) {
      takeNextWord(scan, args, format, spaced);
      const given = [format, spaced, verbosity, search].flatMap((field) => {
        const slot = slotOf(scan, field);
        return slot?.uses ? [slot] : [];
      });
      if (given.length === 0) return undefined;
      for (const slot of given) convert(scan, slot, undefined);
      if (given.some((slot) => slot.failed || slot.words.length === 0)) {
        // The wrong or missing value is the mistake to tell of, not the options that a real run needs.
        scan.incomplete = true;
        return undefined;
      }
      const value = <T>(field: Field): T | undefined => promised(slotOf(scan, field)?.values.at(-1));
      const { color, width } = lookOf("stdout", cli.textStyle, env);
      const chosen = value<ManualFormat>(format) ?? value<ManualFormat>(spaced) ?? (color ? "ansi" : "plain");
      return render(cli.config, { format: chosen, verbosity: value(verbosity), search: value(search) }, width, env);
    },
  });
}

/**
 * The scanner takes an optional value only when it is attached, so it gave the `man` of `--manual man` to something
 * else. Nothing else runs on such a line, so it is scanned again with `spaced`, which takes the next word.
 */
function takeNextWord(scan: Scan, args: readonly Arg[], format: Field, spaced: Field<OptionConfig>): void {
  const slot = slotOf(scan, format);
  const at = slot?.places.at(-1);
  if (at === undefined || at === scan.at || slot?.words.at(-1) !== undefined) return;
  const builtIns = scan.program.builtIns.map((field) => (field === format ? spaced : field));
  const again = scanLine({ ...scan.program, builtIns }, args);
  const taken = slotOf(again, spaced);
  const word = taken?.words[taken.places.indexOf(at + 1)];
  if (word === undefined || display(word).startsWith("-")) return;
  Object.assign(scan, { doubted: undefined, lostAt: undefined }, again);
}
