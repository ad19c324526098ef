import { promised } from "../model/casts.js";
import type { OptionConfig, ParameterConfig, Plurality } from "../model/config.js";
import type { DefinitionMistake } from "../model/errors.js";
import { label } from "../model/names.js";
import type { Field } from "../model/node.js";
import type { Parser, ValueParser } from "../model/value-parser.js";
import { adapt } from "../values/adapt.js";
import { kinds } from "../values/kinds.js";

type Config = OptionConfig | ParameterConfig;

/** The settings of any field, as run time sees them. */
export interface RawSettings {
  readonly [setting: string]: unknown;
  readonly parser?: Parser<unknown>;
}

/** The settings that go into the config as they are. */
const DATA = new Set(["short", "long", "name", "help", "type"]);

/** Copies the settings that are set and listed, so that a config holds plain data and no `undefined`. */
export function copyData(settings: object, listed: ReadonlySet<string>, into: Record<string, unknown>): void {
  for (const key in settings) {
    const value = promised<RawSettings>(settings)[key];
    if (value !== undefined && listed.has(key)) into[key] = Array.isArray(value) ? [...value] : value;
  }
}

/** Makes the node of any option or parameter. */
export function makeField<C extends Config>(
  kind: C["kind"],
  plurality: Plurality,
  parser: ValueParser<unknown>,
  settings: RawSettings,
  absent?: () => unknown,
): Field<C> {
  const given = settings.default;
  const required = plurality === "one" && given === undefined;
  const data: Record<string, unknown> = { kind, plurality, required, type: parser.type };
  copyData(settings, DATA, data);
  if (parser.choices) data.choices = parser.choices;
  const config = promised<C>(data);

  let fallback = absent ?? (plurality === "many" ? () => [] : undefined);
  let mistake: DefinitionMistake | undefined;
  if (typeof given === "function") fallback = promised(given);
  else if (given !== undefined) {
    // An array is copied in and out, so that nothing a caller does to one carries over.
    const kept = Array.isArray(given) ? [...given] : undefined;
    fallback = () => (kept ? [...kept] : given);
    const text = spell(parser, given);
    if (text !== undefined) data.defaultText = text || '""';
    const check = parser.format && parser.parse(text ?? "");
    if (check?.ok === false) mistake = { kind: "InvalidDefault", name: label(config), detail: check.error };
  }
  return { node: "field", config, parser, fallback, mistake };
}

function spell(parser: ValueParser<unknown>, value: unknown): string | undefined {
  if (parser.format) return parser.format(value);
  return typeof value === "object" ? undefined : String(value);
}

/** `single`, `maybe` and `list`, and the same three forms for every kind: `u8`, `maybeU8` and `u8List`. */
export function makeForms(kind: "option" | "parameter"): Record<string, (settings: RawSettings) => Field> {
  const form =
    (plurality: Plurality, parser?: ValueParser<unknown>) =>
    (settings: RawSettings): Field =>
      makeField(kind, plurality, parser ?? adapt(promised<Parser<unknown>>(settings.parser)), settings);
  const forms: ReturnType<typeof makeForms> = { single: form("one"), maybe: form("optional"), list: form("many") };
  for (const [name, parser] of Object.entries(kinds)) {
    forms[name] = form("one", parser);
    forms[`maybe${name.charAt(0).toUpperCase()}${name.slice(1)}`] = form("optional", parser);
    forms[`${name}List`] = form("many", parser);
  }
  return forms;
}
