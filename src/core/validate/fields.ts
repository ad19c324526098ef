import type { FieldConfig, OptionConfig, ParameterConfig } from "../model/config.js";
import { settingMistake } from "../model/mistake.js";
import { label, listedNames, otherNames } from "../model/names.js";
import { isDeferred } from "../model/traits.js";
import {
  AFTER_LEADING,
  BAD_COUNT,
  BAD_ENV,
  BAD_KEYWORD,
  BAD_SEPARATOR,
  DETACHED_ALONE,
  ENDS_TWICE,
  LIST_ONLY,
  MIN_ABOVE_MAX,
  NEEDS_LONG,
  NEEDS_NEGATABLE,
  TUPLE_SPLIT,
  theKeyword,
  VARIADIC_LIST,
} from "../text/phrases/definition.js";
import {
  checkAlias,
  checkExact,
  checkExactOption,
  checkLong,
  checkShort,
  type Found,
  isKebab,
  mistakeOf,
} from "./names.js";

export function checkOption(option: OptionConfig): Found {
  const { short, long, aliases, formerly, unlisted, negatable, fuzzy } = option;
  if (short === undefined && long === undefined) return mistakeOf("OptionMustHaveShortOrLongName", option.help ?? "");
  const mistake = option.exact
    ? first(listedNames(option).concat(otherNames(option)), checkExactOption)
    : (checkShort(short) ??
      checkLong(long) ??
      (aliases && first(aliases, checkAlias)) ??
      ((formerly || unlisted) && first(otherNames(option), checkAlias)));
  if (mistake) return mistake;
  const wrongType = checkType(option, "InvalidOptionValueType");
  if (wrongType) return wrongType;
  let problem = (negatable || fuzzy) && !long ? NEEDS_LONG : isCount(fuzzy) ? settingsProblem(option) : BAD_COUNT;
  if (option.negatedHelp !== undefined && !negatable) problem ??= NEEDS_NEGATABLE;
  if (option.variadic || option.detached || option.tuple) problem ??= wordsProblem(option);
  return problem === undefined ? undefined : settingMistake(label(option), problem);
}

/** Why it would be unclear which words are an option's. */
function wordsProblem(option: OptionConfig): string | undefined {
  const { variadic, detached, implicitText } = option;
  if (option.tuple && (implicitText ?? option.separator) !== undefined) return TUPLE_SPLIT;
  if (variadic && (option.kind !== "option" || option.plurality !== "many")) return VARIADIC_LIST;
  if (detached && implicitText === undefined) return DETACHED_ALONE;
  return option.endOfOptions && (variadic || detached) ? ENDS_TWICE : undefined;
}

/** Whether a parameter always takes exactly one word, and changes nothing about the words after it. */
export function takesOneWord({ plurality, required, endOfOptions }: ParameterConfig): boolean {
  return plurality === "one" && required && !endOfOptions;
}

export function checkParameters(parameters: readonly ParameterConfig[]): Found {
  const names = new Set<string>();
  let optional: ParameterConfig | undefined;
  let leading: ParameterConfig | undefined;
  for (const parameter of parameters) {
    const { kind, name, keyword, ends } = parameter;
    if (leading && kind !== "rest" && (kind === "keyword" || !takesOneWord(parameter))) {
      return settingMistake(label(parameter), AFTER_LEADING);
    }
    if (ends === "leading") leading = parameter;
    if (optional && kind !== "rest" && parameter.required) {
      return mistakeOf("RequiredParamAfterOptional", label(parameter), label(optional));
    }
    if (parameter.collects) continue;
    if (kind === "keyword") {
      if (/^[^-\s]\S*$/.test(name)) continue;
      return settingMistake(theKeyword(name), BAD_KEYWORD);
    }
    if (!parameter.exact && !isKebab(name)) return mistakeOf("InvalidParameterName", name);
    const mistake =
      (parameter.exact ? checkExact(name) : undefined) ?? checkType(parameter, "InvalidParameterValueType");
    if (mistake) return mistake;
    if (names.has(name)) return mistakeOf("OverlappingParameterNames", name);
    const problem = settingsProblem(parameter);
    if (problem) return settingMistake(label(parameter), problem);
    names.add(name);
    // A required parameter may follow one whose schema has a default, so the schema need not be asked.
    if (!isDeferred(parameter, "required") && !parameter.required && (keyword ?? ends) === undefined)
      optional = parameter;
  }
  return undefined;
}

/** The name that a schema gives is always right, and asking for it would slow every start. */
function checkType(field: OptionConfig | ParameterConfig, kind: NonNullable<Found>["kind"]): Found {
  if (field.exactType) return checkExact(field.type);
  return isDeferred(field, "type") || isKebab(field.type) ? undefined : mistakeOf(kind, label(field), field.type);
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

/** The first thing that `check` finds among the items. */
export function first<Item, T>(items: readonly Item[], check: (item: Item) => T | undefined): T | undefined {
  for (const item of items) {
    const found = check(item);
    if (found) return found;
  }
  return undefined;
}
