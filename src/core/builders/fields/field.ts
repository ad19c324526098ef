import type { FieldConfig, OptionConfig, ParameterConfig, Plurality, TuplePartConfig } from "../../model/config.js";
import { type DefinitionMistake, settingMistake } from "../../model/mistake.js";
import { isOption, label } from "../../model/names.js";
import type { Field } from "../../model/node.js";
import {
  choiceHelpOf,
  defer,
  extensionsOf,
  own,
  type SchemaParser,
  type Traits,
  traitsOf,
} from "../../model/traits.js";
import { attempt, type ValueParser } from "../../model/value-parser.js";
import { mask } from "../../text/mask.js";
import { badImplicit, IT, TUPLE_INSIDE, WRONG_TYPE } from "../../text/phrases/definition.js";
import { wrongCount } from "../../text/phrases/usage.js";
import { discreetReason } from "../../text/reasons.js";
import { kinds } from "../../values/kinds.js";
import { isExact, settleNames } from "../name.js";
import type { Draft } from "../settings/copy.js";
import { type AnyFieldSettings, copyFieldSettings } from "./settings.js";

type Config = OptionConfig | ParameterConfig;

/** The settings of a field that is filled by position, which has a name. */
export interface NamedSettings extends AnyFieldSettings {
  readonly name: string;
}

export function makeOption(
  kind: OptionConfig["kind"],
  plurality: Plurality,
  parser: SchemaParser<unknown>,
  settings: AnyFieldSettings,
  absent?: () => unknown,
): Field<Draft<OptionConfig>> {
  const required = isRequired(plurality, settings);
  return makeField({ kind, plurality, required, type: parser.type }, parser, settings, absent);
}

export function makeParameter(
  kind: ParameterConfig["kind"],
  plurality: Plurality,
  parser: SchemaParser<unknown>,
  settings: NamedSettings,
): Field<Draft<ParameterConfig>> {
  const required = isRequired(plurality, settings);
  return makeField({ kind, plurality, required, type: parser.type, name: settings.name }, parser, settings);
}

function isRequired(plurality: Plurality, { default: given, min = 0 }: AnyFieldSettings): boolean {
  return (plurality === "one" || min > 0) && given === undefined;
}

/** Completes a config from the settings and the parser, and makes its node. */
function makeField<C extends Draft<Config> & Draft<Pick<OptionConfig, "implicitText" | "tuple">>>(
  config: C,
  parser: SchemaParser<unknown>,
  settings: AnyFieldSettings,
  absent?: () => unknown,
): Field<C> {
  const { default: given, implicit, complete = parser.complete } = settings;
  const { plurality } = config;
  const ofOption = isOption(config);
  let problem = copyFieldSettings(settings, config) ?? parser.mistake;
  const misnamed = settleNames(config, ofOption);
  if (isExact(config.type)) Object.assign(config, { type: String(config.type), exactType: true });
  const { tuple, accepts, traits } = own(parser);
  if (tuple && !ofOption) problem ??= TUPLE_INSIDE;
  else if (tuple) config.tuple = tuple.parts.map((part) => partConfig(part, config.secret));
  const choiceHelp = parser.choiceHelp && !config.secret && choiceHelpOf(parser);
  if (choiceHelp) config.choiceHelp = choiceHelp;
  if (parser.choices && !config.secret) config.choices = parser.choices;
  if (!config.secret || !accepts?.of) config.accepts = accepts ?? { kind: String(parser.type) };
  if (parser.paths) config.paths = parser.paths;
  const extensions = parser.extensions && extensionsOf(parser);
  if (extensions) config.extensions = extensions;
  let mistake = problem === undefined ? misnamed : settingMistake(label(config), problem);
  let fallback = absent ?? (plurality === "many" ? nothing : undefined);

  if (given !== undefined) fallback = supplier(given, plurality, parser);
  if (given !== undefined && typeof given !== "function") {
    const values = plurality === "many" && Array.isArray(given) ? given : [given];
    const text = mask(spell(parser, values), "setting", config.secret);
    if (text) config.defaultText ??= text;
    mistake ??= defaultMistake(config, parser, values, plurality === "many" && values !== given);
  }
  if (implicit !== undefined) {
    config.implicitText = mask(spell(parser, [implicit]), "setting", config.secret);
    const reason = refusal(parser, implicit, config.secret);
    if (reason) mistake ??= settingMistake(label(config), badImplicit(reason));
  }
  if (traits) deferToSchema(config, settings, traits);
  const bare = implicit === undefined ? undefined : copier(implicit, parser);
  return { node: "field", config, parser, fallback, verbatim: parser === kinds.str, implicit: bare, complete, mistake };
}

export function partConfig(part: SchemaParser<unknown>, secret: boolean | undefined): TuplePartConfig {
  const { type, choices, accepts } = traitsOf(part);
  const [choiceHelp, paths, extensions] = [choiceHelpOf(part), part.paths, extensionsOf(part)];
  return {
    type: String(type),
    ...(!secret && { accepts }),
    ...(choices && !secret && { choices }),
    ...(choiceHelp && !secret && { choiceHelp }),
    ...(paths && { paths }),
    ...(extensions && { extensions }),
  };
}

/** Lets a schema say what the settings leave open. Only a single field takes its default: the others have their own. */
export function deferToSchema(config: FieldConfig, settings: AnyFieldSettings, traits: () => Traits): void {
  const takesDefault = config.plurality === "one" && config.required;
  const keys: (keyof FieldConfig)[] = takesDefault ? ["required"] : [];
  if (settings.type === undefined) keys.push("type");
  if (settings.help === undefined) keys.push("help");
  if (!config.secret) keys.push("choices", "accepts");
  if (!config.secret && takesDefault && settings.defaultText === undefined) keys.push("defaultText");
  defer(config, keys, () => {
    const { type, choices, accepts, description: help, default: preset } = traits();
    const defaultText = preset?.text && mask(preset.text, "setting", config.secret);
    return { required: !preset, type, accepts, help, choices, defaultText };
  });
}

const nothing = (): unknown[] => [];
export const no = (): boolean => false;
export const zero = (): number => 0;

/** Whether a field was given a `default`. */
export function hasDefault({ fallback }: Field): boolean {
  return ![undefined, nothing, no, zero].some((usual) => usual === fallback);
}

/** Nothing that a caller does to a default, or to a result, may carry over to the next parse. */
function supplier(given: unknown, plurality: Plurality, parser: ValueParser<unknown>): () => unknown {
  if (typeof given === "function") return plurality === "many" ? () => [...given()] : () => given();
  if (typeof given !== "object") return () => given;
  if (plurality !== "many" || !Array.isArray(given)) return copier(given, parser);
  const copiers = given.map((value) => copier(value, parser));
  return () => copiers.map((copy) => copy());
}

/** An object is parsed anew if its parser can spell it. Otherwise it may stand for itself, so only an array is copied. */
function copier(value: unknown, parser: SchemaParser<unknown>): () => unknown {
  const copiers = parser.format && own(parser).tuple?.parts.map((part, at) => copier(Object(value)[at], part));
  if (copiers) return () => copiers.map((copy) => copy());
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
function refusal(parser: SchemaParser<unknown>, value: unknown, secret: boolean | undefined): string | undefined {
  // A tuple goes part by part, because a part may have white space in it.
  const parts = parser.format && own(parser).tuple?.parts;
  if (parts) {
    if (!Array.isArray(value) || value.length !== parts.length) return WRONG_TYPE;
    return parts.map((part, at) => refusal(part, value[at], secret)).find(Boolean);
  }
  const result = parser.format && !parser.async ? attempt(parser, parser.format(value)) : undefined;
  if (!result || result instanceof Promise) return undefined;
  if (!result.ok) return discreetReason(result.error, String(parser.format?.(value)), secret);
  return typeof result.value === typeof value ? undefined : WRONG_TYPE;
}

function defaultMistake(
  config: Config,
  parser: ValueParser<unknown>,
  values: unknown[],
  notAList: boolean,
): DefinitionMistake | undefined {
  const { min = 0, max = values.length } = config;
  let detail = values.length < min || values.length > max ? wrongCount(IT, values.length, min, config.max) : undefined;
  if (notAList) detail = WRONG_TYPE;
  for (const value of values) detail ??= refusal(parser, value, config.secret);
  return detail === undefined ? undefined : { kind: "InvalidDefault", name: label(config), detail };
}
