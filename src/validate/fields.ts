import type { FieldConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { isShortAlias, label } from "../model/names.js";
import { isDeferred } from "../model/traits.js";
import {
  BAD_COUNT,
  BAD_ENV,
  BAD_KEYWORD,
  BAD_SEPARATOR,
  LIST_ONLY,
  MIN_ABOVE_MAX,
  NEEDS_LONG,
  theKeyword,
} from "../text/phrases/definition.js";

export type Found = DefinitionMistake | undefined;

export function checkOption(option: OptionConfig): Found {
  const { short, long, aliases, negatable, fuzzy } = option;
  if (short === undefined && long === undefined) return mistakeOf("OptionMustHaveShortOrLongName", option.help ?? "");
  const mistake =
    checkShort(short) ??
    checkLong(long) ??
    (aliases && first(aliases, (alias) => (isShortAlias(alias) ? checkShort(alias) : checkLong(alias))));
  if (mistake) return mistake;
  if (!hasRightType(option)) return mistakeOf("InvalidOptionValueType", label(option), option.type);
  const problem = (negatable || fuzzy) && !long ? NEEDS_LONG : isCount(fuzzy) ? settingsProblem(option) : BAD_COUNT;
  return problem === undefined ? undefined : settingMistake(label(option), problem);
}

function checkShort(name: string | undefined): Found {
  return name === undefined || isShortName(name) ? undefined : mistakeOf("InvalidShortFlagName", name);
}

function isShortName(name: unknown): boolean {
  if (typeof name !== "string") return false;
  // Letters come first, so that the usual start compiles no Unicode pattern.
  const isLetter = name.length === 1 && ((name >= "a" && name <= "z") || (name >= "A" && name <= "Z"));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a name must be one that can be typed and shown
  return isLetter || /^[^-=\s\0-\x1f\x7f-\x9f\ufffd]$/u.test(name);
}

function checkLong(name: string | undefined): Found {
  return name === undefined || (isKebab(name) && name.length > 1) ? undefined : mistakeOf("InvalidLongFlagName", name);
}

export function checkParameters(parameters: readonly ParameterConfig[]): Found {
  const names = new Set<string>();
  let optional: ParameterConfig | undefined;
  for (const parameter of parameters) {
    const { kind, name, keyword } = parameter;
    if (optional && kind !== "rest" && parameter.required) {
      return mistakeOf("RequiredParamAfterOptional", label(parameter), label(optional));
    }
    if (kind === "keyword") {
      if (/^[^-\s]\S*$/.test(name)) continue;
      return settingMistake(theKeyword(name), BAD_KEYWORD);
    }
    if (!isKebab(name)) return mistakeOf("InvalidParameterName", name);
    if (!hasRightType(parameter)) return mistakeOf("InvalidParameterValueType", label(parameter), parameter.type);
    if (names.has(name)) return mistakeOf("OverlappingParameterNames", name);
    const problem = settingsProblem(parameter);
    if (problem) return settingMistake(label(parameter), problem);
    names.add(name);
    // A required parameter may follow one whose schema has a default, so the schema need not be asked.
    if (!isDeferred(parameter, "required") && !parameter.required && keyword === undefined) optional = parameter;
  }
  return undefined;
}

/** The name that a schema gives is always right, and asking for it would slow every start. */
function hasRightType(field: FieldConfig): boolean {
  return isDeferred(field, "type") || isKebab(field.type);
}

function settingsProblem({ env, min, max, separator, plurality }: FieldConfig): string | undefined {
  if (plurality !== "many" && (min ?? max ?? separator) !== undefined) return LIST_ONLY;
  if (env !== undefined && !/^[A-Za-z_]\w*$/.test(env)) return BAD_ENV;
  if (!isCount(min) || !isCount(max)) return BAD_COUNT;
  if (min !== undefined && max !== undefined && min > max) return MIN_ABOVE_MAX;
  return separator === "" ? BAD_SEPARATOR : undefined;
}

export function isCount(value: number | undefined): boolean {
  return value === undefined || (Number.isInteger(value) && value >= 0);
}

/** A loop, because it runs for every name at every start, and a pattern would first have to be compiled. */
export function isKebab(name: unknown): boolean {
  if (typeof name !== "string") return false;
  let afterDash = true;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    const plain = (code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39);
    if (!plain && (afterDash || code !== 0x2d)) return false;
    afterDash = !plain;
  }
  return !afterDash;
}

export function mistakeOf(kind: DefinitionMistake["kind"], name: unknown, detail?: string): DefinitionMistake {
  return detail === undefined ? { kind, name: String(name) } : { kind, name: String(name), detail };
}

/** The first thing that `check` finds among the items. */
export function first<Item, T>(items: readonly Item[], check: (item: Item) => T | undefined): T | undefined {
  for (const item of items) {
    const found = check(item);
    if (found) return found;
  }
  return undefined;
}
