// Another format's parser gives only values, so how a number was written is looked up in the file's text.

const LITERAL = /(?<![\w.+"'/-]|\d:)[+-]?\.?\d[\w.+-]*/g;
const FIRST_MARK = 7e14;

/** A number of another format, with the text of its own key. */
export class Spelt {
  constructor(
    readonly value: number,
    readonly text: string,
  ) {}
}

export interface Spellings {
  /** Every way in which the file spells a number. */
  all(value: number): readonly string[];
  /** The value at a path of keys, with each number a `Spelt` where its text can be found. */
  own(value: unknown, keys: readonly string[]): unknown;
}

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return Object(value) === value && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

const numberOf = (literal: string): number => Number(literal.replaceAll("_", ""));

export function spellingsIn(text: string, format: ((text: string) => unknown) | undefined): Spellings {
  let found: Map<number, Set<string>> | undefined;
  let marked: { data: unknown } | undefined;
  const literals: string[] = [];

  // The file is parsed again with a serial number in place of each literal, which tells whose literal it is.
  const mark = (literal: string, at: number): string => {
    const after = at + literal.length;
    const isValue = !Number.isNaN(numberOf(literal)) && !/^ *[:=]/.test(text.slice(after, after + 40));
    return isValue ? String(FIRST_MARK + literals.push(literal) - 1) : literal;
  };
  const pair = (value: unknown, twin: unknown, above: unknown[]): unknown => {
    const literal = typeof twin === "number" && literals[twin - FIRST_MARK];
    if (typeof value === "number" && literal) return new Spelt(value, literal);
    // A YAML alias may hold itself.
    if (above.includes(value)) return value;
    const inner = (item: unknown, key: string | number): unknown => pair(item, Object(twin)[key], [...above, value]);
    if (Array.isArray(value)) return value.map(inner);
    return isTable(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]))
      : value;
  };

  return {
    all(value) {
      if (!found) {
        found = new Map();
        for (const [literal] of text.matchAll(LITERAL)) {
          const number = numberOf(literal);
          found.set(number, (found.get(number) ?? new Set<string>()).add(literal));
        }
      }
      return [...(found.get(value) ?? [])];
    },
    own(value, keys) {
      if (!marked) {
        marked = { data: undefined };
        try {
          marked.data = format?.(text.replace(LITERAL, mark));
        } catch {
          // The numbers are then judged by all their spellings, which can only refuse more.
        }
      }
      const twin = keys.reduce((table, key) => Object(table)[key], marked.data);
      return pair(value, twin, []);
    },
  };
}
