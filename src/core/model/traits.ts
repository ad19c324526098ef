import type { AcceptsConfig, FieldConfig } from "./config.js";
import type { Result } from "./result.js";
import type { ValueParser } from "./value-parser.js";

export type Answer<T = unknown> = Result<T, string> | Promise<Result<T, string>>;

/** What a schema says of itself. */
export interface Traits<T = unknown> {
  readonly type: string;
  readonly choices?: readonly string[] | undefined;
  readonly accepts: AcceptsConfig;
  readonly description?: string | undefined;
  /** Whether it takes numbers, and no text. */
  readonly numeric?: boolean | undefined;
  readonly default?: SchemaDefault<T> | undefined;
}

export interface SchemaDefault<T = unknown> {
  /** As help shows it, if it can be shown. */
  readonly text: string | undefined;
  /** Asks the schema anew, so that no parse sees what another did to the value. */
  readonly value: () => Answer<T>;
}

/** A parser that the library may have made. A user's parser may have members of any plain name, so ours are in one. */
export interface SchemaParser<T> extends ValueParser<T> {
  readonly "~own"?: Own<T> | undefined;
}

/** What the library knows of a parser of its own. `values/carry.ts` takes each member through the combinators. */
export interface Own<T> {
  /** Present if a value takes several words: a parser for each, and what makes the value of theirs. It may throw. */
  readonly tuple?: { readonly parts: readonly SchemaParser<unknown>[]; join(values: unknown[]): T } | undefined;
  /** For a word that is not one path as a whole: where in it the path that is being typed starts, if one does. */
  readonly pathStart?: ((typed: string) => number | undefined) | undefined;
  /** Set if it reads `-` as standard input. */
  readonly stdin?: boolean | undefined;
  /** Absent if `type` says all that is known. */
  readonly accepts?: AcceptsConfig | undefined;
  /** Present if it is a schema or is made of one. That is costly to ask, so it waits until something needs to know. */
  readonly traits?: (() => Traits<T>) | undefined;
}

const NOTHING: Own<never> = {};

export function own<T>(parser: SchemaParser<T>): Own<T> {
  return parser["~own"] ?? NOTHING;
}

/** The members that 1.1.0 gave a meaning. A parser written before may have them for its own use, in another shape. */
export function extensionsOf({ extensions }: ValueParser<unknown>): readonly string[] | undefined {
  return Array.isArray(extensions) && extensions.every(isText) ? extensions : undefined;
}

export function choiceHelpOf({ choiceHelp }: ValueParser<unknown>): FieldConfig["choiceHelp"] {
  const fits = typeof choiceHelp === "object" && choiceHelp && !Array.isArray(choiceHelp);
  return fits && Object.values(choiceHelp).every((help) => !help || isText(help)) ? choiceHelp : undefined;
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function traitsOf<T>(parser: SchemaParser<T>): Traits<T> {
  return own(parser).traits?.() ?? plainTraits(parser);
}

/** What is known of a parser without asking a schema. */
export function plainTraits<T>(parser: SchemaParser<T>): Traits<T> {
  const { type, choices } = parser;
  return { type, choices, accepts: own(parser).accepts ?? { kind: String(type) }, numeric: type === "num" };
}

/** A bound as JSON can hold it. */
export function bound(value: number | bigint | Date): number | string {
  return typeof value === "object" ? value.toJSON() : typeof value === "bigint" ? `${value}` : value;
}

// Registered, because each entry of the package has its own copy of this module.
const DEFERRED = Symbol.for("weaver-ts.deferred");

/** Whether reading this member of a config may ask a schema for its traits. */
export function isDeferred(
  config: FieldConfig & { readonly [DEFERRED]?: readonly string[] },
  key: keyof FieldConfig,
): boolean {
  return config[DEFERRED]?.includes(key) === true;
}

/** Gives a config members that are worked out when one of them is first read, and are plain data from then on. */
export function defer(config: object, keys: readonly (keyof FieldConfig)[], work: () => Partial<FieldConfig>): void {
  const settle = (): Partial<FieldConfig> => {
    const found = work();
    for (const key of keys) {
      // `Reflect` does not throw on a config that its user has frozen.
      if (found[key] === undefined) Reflect.deleteProperty(config, key);
      else Reflect.defineProperty(config, key, { value: found[key], writable: true });
    }
    return found;
  };
  Object.defineProperty(config, DEFERRED, { value: keys });
  for (const key of keys) {
    Object.defineProperty(config, key, { enumerable: true, configurable: true, get: () => settle()[key] });
  }
}

/** A copy of a config with some members changed. Spreading would read those that are deferred, and forget which they were. */
export function changed<Config extends FieldConfig>(config: Config, changes: object): Config {
  const members = { ...Object.getOwnPropertyDescriptors(config), ...Object.getOwnPropertyDescriptors(changes) };
  // It is the schema's default that makes a field not required.
  if ("required" in changes) Reflect.deleteProperty(members, DEFERRED);
  return Object.create(Object.prototype, members);
}
