import type { Field, Inquiry } from "../inside.js";
import { isVisible } from "./commands.js";
import { render } from "./render.js";
import { FORMATS, VERBOSITIES } from "./settings.js";

/** The manual that the plugin's options ask for, or `undefined` if one of them is wrong. */
export function showManual(
  inquiry: Inquiry,
  { format, verbosity, search }: Record<"format" | "verbosity" | "search", Field>,
  section: string,
): string | undefined | Promise<string | undefined> {
  const { cli, env } = inquiry.call;
  const given = new Map([format, verbosity, search].filter(inquiry.isTyped).map((it) => [it, inquiry.valuesOf(it)]));
  for (const [option, values] of given) {
    if (values.includes(undefined) || (values.length === 0 && option !== format)) return inquiry.decline(format);
  }
  const value = (option: Field): unknown => given.get(option)?.at(-1);
  const { color, width } = inquiry.look();
  const chosen = FORMATS.find((each) => each === value(format)) ?? (color ? "ansi" : "plain");
  const level = VERBOSITIES.find((each) => each === value(verbosity));
  const asked = { format: chosen, verbosity: level, search: value(search)?.toString(), section };
  return inquiry.whenBuilt(isVisible, () => render(cli.config, asked, width, env));
}
