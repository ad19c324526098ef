import { promised } from "../model/casts.js";
import type { FieldConfig, OptionConfig, ParameterConfig, Plurality } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/errors.js";
import { label } from "../model/names.js";
import type { Field } from "../model/node.js";
import { defer, type SchemaParser, type Traits } from "../model/traits.js";
import { attempt, type Completer, type Parser, type ValueParser } from "../model/value-parser.js";
import { badImplicit, foreignSetting, WRONG_TYPE } from "../text/phrases/definition.js";
import { wrongCount } from "../text/phrases/usage.js";
import { adapt } from "../values/adapt.js";
import { kinds } from "../values/kinds.js";

type Config = OptionConfig | ParameterConfig;

/** The settings of any field, as run time sees them. */
export interface RawSettings {
  readonly [setting: string]: unknown;
  readonly parser?: Parser<unknown>;
  readonly complete?: Completer;
  readonly min?: number;
}

/** The settings that go into the config as they are. */
const DATA = new Set(
  "name type aliases env secret repeat negatable min max separator hidden deprecated group fuzzy endOfOptions keyword".split(
    " ",
  ),
);

/**
 * Copies the settings that are set and listed, so that a config holds plain data and no `undefined`.
 * Gives what is wrong with one that a caller without types has brought from another library.
 */
export function copyData(
  settings: object,
  listed: ReadonlySet<string>,
  into: Record<string, unknown>,
): string | undefined {
  let problem: string | undefined;
  for (const key in settings) {
    const value = promised<RawSettings>(settings)[key];
    if (value === undefined) continue;
    // Nearly every field has these three, and a store to a fixed name is several times faster.
    if (key === "long") into.long = value;
    else if (key === "short") into.short = value;
    else if (key === "help") into.help = value;
    else if (listed.has(key)) into[key] = Array.isArray(value) ? [...value] : value;
    else if (key !== "default" && key !== "parser" && key !== "mapper") problem ??= foreignSetting(key);
  }
  return problem;
}

/** Makes the node of any option or parameter. */
export function makeField<C extends Config>(
  kind: C["kind"],
  plurality: Plurality,
  parser: SchemaParser<unknown>,
  settings: RawSettings,
  absent?: () => unknown,
): Field<C> {
  const { default: given, implicit, min = 0, complete = parser.complete } = settings;
  const required = (plurality === "one" || min > 0) && given === undefined;
  const data: Record<string, unknown> = { kind, plurality, required, type: parser.type };
  const problem = copyData(settings, DATA, data) ?? parser.mistake;
  if (parser.choices && !settings.secret) data.choices = parser.choices;
  if (parser.paths) data.paths = parser.paths;
  const config = promised<C>(data);
  let mistake = problem === undefined ? undefined : settingMistake(label(config), problem);
  let fallback = absent ?? (plurality === "many" ? nothing : undefined);

  if (given !== undefined) fallback = supplier(given, plurality, parser);
  if (given !== undefined && typeof given !== "function") {
    const values = plurality === "many" && Array.isArray(given) ? given : [given];
    const text = spell(parser, values);
    if (text && !config.secret) data.defaultText = text;
    mistake ??= defaultMistake(config, parser, values, plurality === "many" && values !== given);
  }
  if (implicit !== undefined) {
    data.implicitText = config.secret ? "" : spell(parser, [implicit]);
    const reason = refusal(parser, implicit);
    if (reason) mistake ??= settingMistake(label(config), badImplicit(reason));
  }
  if (parser.traits) deferToSchema(config, settings, parser.traits);
  const bare = implicit === undefined ? undefined : copier(implicit, parser);
  return { node: "field", config, parser, fallback, verbatim: parser === kinds.str, implicit: bare, complete, mistake };
}

/** Lets a schema say what the settings leave open. Only a single field takes its default: the others have their own. */
function deferToSchema(config: FieldConfig, settings: RawSettings, traits: () => Traits): void {
  const takesDefault = config.plurality === "one" && config.required;
  const keys: (keyof FieldConfig)[] = takesDefault ? ["required"] : [];
  if (settings.type === undefined) keys.push("type");
  if (settings.help === undefined) keys.push("help");
  if (!config.secret) keys.push("choices");
  if (!config.secret && takesDefault) keys.push("defaultText");
  defer(config, keys, () => {
    const { type, choices, description, default: preset } = traits();
    return { required: !preset, type, help: description, choices, defaultText: preset?.text };
  });
}

const nothing = (): unknown[] => [];

/** Nothing that a caller does to a default, or to a result, may carry over to the next parse. */
function supplier(given: unknown, plurality: Plurality, parser: ValueParser<unknown>): () => unknown {
  if (typeof given === "function") return plurality === "many" ? () => [...given()] : promised(given);
  if (typeof given !== "object") return () => given;
  if (plurality !== "many" || !Array.isArray(given)) return copier(given, parser);
  const copiers = given.map((value) => copier(value, parser));
  return () => copiers.map((copy) => copy());
}

/** An object is parsed anew if its parser can spell it. Otherwise it may stand for itself, so only an array is copied. */
function copier(value: unknown, parser: ValueParser<unknown>): () => unknown {
  if (typeof value === "object" && parser.format && !parser.async) {
    const text = parser.format(value);
    return () => Object(parser.parse(text)).value;
  }
  const kept = Array.isArray(value) && [...value];
  return () => (kept ? [...kept] : value);
}

/** Values as help shows them, or `""` if they cannot be shown. */
function spell(parser: ValueParser<unknown>, values: readonly unknown[]): string {
  let text = "";
  for (const value of values) {
    if (!parser.format && Object(value) === value) return "";
    text += `${text && ", "}${(parser.format ? parser.format(value) : String(value)) || '""'}`;
  }
  return text;
}

/** Why a parser would not accept a value, if it can spell it. */
function refusal(parser: ValueParser<unknown>, value: unknown): string | undefined {
  const result = parser.format && !parser.async ? attempt(parser, parser.format(value)) : undefined;
  if (!result || result instanceof Promise) return undefined;
  return !result.ok ? result.error : typeof result.value === typeof value ? undefined : WRONG_TYPE;
}

function defaultMistake(
  config: Config,
  parser: ValueParser<unknown>,
  values: unknown[],
  notAList: boolean,
): DefinitionMistake | undefined {
  const { min = 0, max = values.length } = config;
  let detail =
    values.length < min || values.length > max ? wrongCount("it", values.length, min, config.max) : undefined;
  if (notAList) detail = WRONG_TYPE;
  for (const value of values) detail ??= refusal(parser, value);
  return detail === undefined ? undefined : { kind: "InvalidDefault", name: label(config), detail };
}

/** Adds to `others` the forms `single`, `maybe` and `list`, and the same for every kind: `u8`, `maybeU8`, `u8List`. */
export function makeForms(kind: "option" | "parameter", others: object): object {
  const form =
    (plurality: Plurality, parser?: ValueParser<unknown>) =>
    (settings: RawSettings): Field =>
      makeField(kind, plurality, parser ?? adapt(settings.parser), settings);
  const forms = promised<Record<string, unknown>>(others);
  forms.single = form("one");
  forms.maybe = form("optional");
  forms.list = form("many");
  for (const name in kinds) {
    const parser = kinds[promised<keyof typeof kinds>(name)];
    forms[name] = form("one", parser);
    forms[`maybe${name.charAt(0).toUpperCase()}${name.slice(1)}`] = form("optional", parser);
    forms[`${name}List`] = form("many", parser);
  }
  return forms;
}
