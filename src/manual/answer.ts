import {
  build,
  type Call,
  convert,
  type Field,
  load,
  lookOf,
  refuse,
  type Scan,
  type Slot,
  slotOf,
} from "../inside.js";
import { isVisible } from "./commands.js";
import { render } from "./render.js";
import { FORMATS, VERBOSITIES } from "./settings.js";

/** The manual that the `given` options of the plugin ask for, or `undefined` if one of them is wrong. */
export function showManual(
  scan: Scan,
  { cli, env, async }: Call,
  given: readonly Slot[],
  { format, verbosity, search }: Record<"format" | "verbosity" | "search", Field>,
  section: string,
): string | undefined | Promise<string | undefined> {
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
}
