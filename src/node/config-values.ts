import type { Result } from "../index.js";
import { err, type Field, isExact, isOption, ok, traitsOf } from "../inside.js";
import { NumberLiteral } from "./json.js";
import { EXPECTED_LIST, EXPECTED_ONE, expectedTuple, LOST_PRECISION } from "./phrases.js";

/** Gives the ways in which a file spells a number. */
export type Spellings = (value: number) => readonly string[];

/** Another format's parser gives only values, so the spellings are looked up in the file's text. */
export function spellingsIn(text: string): Spellings {
  let found: Map<number, Set<string>> | undefined;
  return (value) => {
    if (!found) {
      found = new Map();
      for (const [literal] of text.matchAll(/(?<![\w.+"'/-]|\d:)[+-]?\.?\d[\w.+-]*/g)) {
        const number = Number(literal.replaceAll("_", ""));
        found.set(number, (found.get(number) ?? new Set<string>()).add(literal));
      }
    }
    return [...(found.get(value) ?? [])];
  };
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** A config value as the words that would give it on the line, so that the field's own parser checks it. */
export function toWords(value: unknown, field: Field, spellings: Spellings): Result<string[], string> {
  const { config } = field;
  const option = isOption(config) ? config : undefined;
  const isList = (config.plurality === "many" && config.kind !== "count") || option?.sequenced;
  if (value === false && option?.negatable && config.kind === "option") return ok([]);
  const parts = field.parser.tuple?.parts;
  let items: unknown[] = (isList || parts) && Array.isArray(value) ? value : [value];
  if (parts && isList && items.every(Array.isArray)) {
    if (items.some(({ length }) => length !== parts.length)) return err(expectedTuple(parts.length));
    items = items.flat();
  }
  const words: string[] = [];
  for (const item of items) {
    const parser = parts?.[words.length % parts.length] ?? field.parser;
    const numeric = config.kind === "flag" || parser.type === "num";
    let word =
      parser.type === "json" && typeof item !== "string" ? toJson(item, spellings) : scalar(item, numeric, spellings);
    // A schema is asked whether it takes numbers only if the spelling matters.
    if (word?.ok === false && !numeric && traitsOf(parser).numeric) word = scalar(item, true, spellings);
    if (!word) return err(parts ? expectedTuple(parts.length) : isList ? EXPECTED_LIST : EXPECTED_ONE);
    if (!word.ok) return word;
    words.push(word.value);
  }
  return parts && words.length % parts.length !== 0 ? err(expectedTuple(parts.length)) : ok(words);
}

function scalar(value: unknown, numeric: boolean, spellings: Spellings): Result<string, string> | undefined {
  if (value instanceof Date) return ok(value.toJSON() ?? "");
  if (value instanceof NumberLiteral) {
    if (!isExact(value.text)) return err(LOST_PRECISION);
    return ok(numeric ? plain(Number(value.text)) : value.text);
  }
  if (typeof value === "number") {
    const written = spellings(value);
    // As text, `1.10` and `0644` are not `1.1` and `644`.
    const faithful = numeric ? written.every(isExact) : written.length === 1 && written[0] === String(value);
    const vouched = written.length > 0 || !(Math.abs(value) > Number.MAX_SAFE_INTEGER);
    return faithful && vouched ? ok(numeric ? plain(value) : String(value)) : err(LOST_PRECISION);
  }
  return value === null || value === undefined || Object(value) === value ? undefined : ok(String(value));
}

function toJson(value: unknown, spellings: Spellings): Result<string, string> {
  let exact = true;
  try {
    const text = JSON.stringify(value, (_, item: unknown) => {
      if (!(item instanceof NumberLiteral) && typeof item !== "number") return item;
      const number = item instanceof NumberLiteral ? Number(item.text) : item;
      exact &&= Number.isFinite(number) && scalar(item, true, spellings)?.ok === true;
      return number;
    });
    return exact ? ok(text) : err(LOST_PRECISION);
  } catch {
    // A bigint, or a YAML alias that holds itself.
    return err(EXPECTED_ONE);
  }
}

/** Without an exponent where there is a choice, since integers and decimals take none. */
function plain(value: number): string {
  const [, sign, first, rest = "", zeros] = /^(-?)(\d)(?:\.(\d+))?e-(\d+)$/.exec(String(value)) ?? [];
  return zeros ? `${sign}0.${"0".repeat(Number(zeros) - 1)}${first}${rest}` : String(value);
}
