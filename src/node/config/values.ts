import { Result } from "../../index.js";
import { type Field, isExact, isOption, own, traitsOf } from "../../inside.js";
import { paths } from "../read/builtins.js";
import { NumberLiteral } from "../read/json.js";
import { expectedList, expectedOne, expectedTuple, lostPrecision } from "../read/phrases.js";
import { isTable, type Spellings, Spelt } from "./numbers.js";
import { isPathList, placePaths, takesPaths } from "./paths.js";
import { controlInPath, delimiterInPath, expectedPairs, expectedPath, truthAsPath } from "./phrases.js";

/** The file that values come from. */
export interface ConfigSource {
  readonly name: string;
  /** Where its relative paths start, if not at the working folder. */
  readonly folder: string | undefined;
  readonly spellings: Spellings;
}

export function takesList({ config }: Field): boolean {
  return (config.plurality === "many" && config.kind !== "count") || (isOption(config) && config.sequenced === true);
}

/** A config value as the words that would give it on the line, so that the field's own parser checks it. */
export function toWords(
  value: unknown,
  field: Field,
  { spellings, folder }: ConfigSource,
  doubt: (sentence: string) => void,
): Result<string[], string> {
  const { config } = field;
  const option = isOption(config) ? config : undefined;
  const isList = takesList(field);
  if (value === false && option?.negatable && config.kind === "option") return Result.ok([]);
  if (isList && isTable(value) && field.parser.type === "key-value") return toPairs(value, spellings);
  const parts = own(field.parser).tuple?.parts;
  let items: unknown[] = (isList || parts) && Array.isArray(value) ? value : [value];
  if (parts && isList && items.every(Array.isArray)) {
    if (items.some(({ length }) => length !== parts.length)) return Result.err(expectedTuple(parts.length));
    items = items.flat();
  }
  const words: string[] = [];
  for (const item of items) {
    const parser = parts?.[words.length % parts.length] ?? field.parser;
    const numeric = config.kind === "flag" || parser.type === "num";
    if (typeof item === "boolean" && takesPaths(parser)) doubt(truthAsPath());
    let word = scalar(item, numeric, spellings);
    if (parser.type === "json" && typeof item !== "string") word = toJson(item, spellings);
    else if (isPathList(parser) && Array.isArray(item)) word = toPathList(item, spellings);
    if (word?.ok && takesPaths(parser)) {
      const { separator } = config;
      if (/[\b\t\n\f\r]/.test(separator ? word.value.replaceAll(separator, "") : word.value)) doubt(controlInPath());
      word = placePaths(word.value, parser, separator, folder);
    }
    // A schema is asked whether it takes numbers only if the spelling matters.
    if (word?.ok === false && !numeric && (parser.type === "size" || traitsOf(parser).numeric))
      word = scalar(item, true, spellings);
    if (!word) return Result.err(parts ? expectedTuple(parts.length) : isList ? expectedList() : expectedOne());
    if (!word.ok) return word;
    words.push(word.value);
  }
  return parts && words.length % parts.length !== 0 ? Result.err(expectedTuple(parts.length)) : Result.ok(words);
}

function toPairs(table: Record<string, unknown>, spellings: Spellings): Result<string[], string> {
  const words: string[] = [];
  for (const [key, value] of Object.entries(table)) {
    if (value === null) continue;
    const word = key.includes("=") ? undefined : scalar(value, false, spellings);
    if (!word?.ok) return word ?? Result.err(expectedPairs());
    words.push(`${key}=${word.value}`);
  }
  return Result.ok(words);
}

function toPathList(items: unknown[], spellings: Spellings): Result<string, string> {
  const { delimiter } = paths();
  const entries: string[] = [];
  for (const item of items) {
    const word = typeof item === "boolean" ? Result.err(expectedPath()) : scalar(item, false, spellings);
    if (!word?.ok) return word ?? Result.err(expectedList());
    if (word.value.includes(delimiter)) return Result.err(delimiterInPath(delimiter));
    entries.push(word.value);
  }
  return Result.ok(entries.join(delimiter));
}

/** Programs print a float with 17 digits so that it reads back the same, though fewer may give that float too. */
function isFloat(text: string): boolean {
  const digits = /^[+-]?(\d*\.\d+)(?:e[+-]?\d\d?)?$/i.exec(text)?.[1];
  return digits !== undefined && digits.replace(".", "").replace(/^0+/, "").length <= 17;
}

function scalar(value: unknown, numeric: boolean, spellings: Spellings): Result<string, string> | undefined {
  if (value instanceof Date) return Result.ok(value.toJSON() ?? "");
  if (value instanceof NumberLiteral || value instanceof Spelt) {
    const text = value.text.replaceAll("_", "");
    const number = value instanceof Spelt ? value.value : Number(text);
    if (!numeric && value instanceof Spelt && text !== String(number)) return Result.err(lostPrecision());
    if (isExact(text)) return Result.ok(numeric ? plain(number) : text);
    // The field's parser gets every digit, so that a decimal keeps them.
    return isFloat(text) ? Result.ok(text) : Result.err(lostPrecision());
  }
  if (typeof value === "number") {
    const written = spellings.all(value);
    // As text, `1.10` and `0644` are not `1.1` and `644`.
    const faithful = numeric ? written.every(isExact) : written.length === 1 && written[0] === String(value);
    const vouched = written.length > 0 || !(Math.abs(value) > Number.MAX_SAFE_INTEGER);
    return faithful && vouched ? Result.ok(numeric ? plain(value) : String(value)) : Result.err(lostPrecision());
  }
  return value === null || value === undefined || Object(value) === value ? undefined : Result.ok(String(value));
}

function toJson(value: unknown, spellings: Spellings): Result<string, string> {
  let exact = true;
  try {
    const text = JSON.stringify(value, (_, item: unknown) => {
      const number = item instanceof NumberLiteral ? Number(item.text) : item instanceof Spelt ? item.value : item;
      if (typeof number !== "number") return item;
      exact &&= Number.isFinite(number) && scalar(item, true, spellings)?.ok === true;
      return number;
    });
    return exact ? Result.ok(text) : Result.err(lostPrecision());
  } catch {
    // A bigint, or a YAML alias that holds itself.
    return Result.err(expectedOne());
  }
}

/** Without an exponent where there is a choice, since integers and decimals take none. */
function plain(value: number): string {
  const [, sign, first, rest = "", zeros] = /^(-?)(\d)(?:\.(\d+))?e-(\d+)$/.exec(String(value)) ?? [];
  return zeros ? `${sign}0.${"0".repeat(Number(zeros) - 1)}${first}${rest}` : String(value);
}
