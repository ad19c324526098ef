// A config that comes from a file can be anything, so the members that the comparison reads are checked first.
import * as say from "./phrases.js";

/** Throws if a value is not what is expected at a place. */
type Check = (value: unknown, place: string, depth: number) => void;

/** Deeper than any definition, and shallow enough for the stack. A config that holds itself ends here. */
const MOST_DEPTH = 500;

const is =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, place) => {
    if (!test(value)) throw new TypeError(say.notConfig(place, expected));
  };
const oneOf = (...words: string[]): Check => is(say.oneOfThese(words), (value) => words.some((word) => word === value));
const maybe =
  (check: Check): Check =>
  (value, place, depth) =>
    value === undefined || check(value, place, depth);
const list =
  (check: Check): Check =>
  (value, place, depth) => {
    if (!Array.isArray(value)) throw new TypeError(say.notConfig(place, "a list"));
    for (const [at, item] of value.entries()) check(item, `${place}[${at}]`, depth);
  };
/** The members come from a function, since most shapes hold themselves. */
const record = (members: () => Record<string, Check>): Check => {
  let checks: [string, Check][] | undefined;
  return (value, place, depth) => {
    if (depth > MOST_DEPTH) throw new TypeError(say.tooDeep(place.split(".")[0] ?? ""));
    if (Object(value) !== value || Array.isArray(value)) throw new TypeError(say.notConfig(place, "an object"));
    checks ??= Object.entries(members());
    for (const [key, check] of checks) check(Object(value)[key], `${place}.${key}`, depth + 1);
  };
};

function programShape(): Check {
  const string = is("a string", (value) => typeof value === "string");
  const [text, texts] = [maybe(string), maybe(list(string))];
  const number = maybe(is("a number", (value) => typeof value === "number" || value === null));
  const bound = maybe(is("a number or a string", (value) => typeof value === "number" || typeof value === "string"));
  const accepts: Check = record(() => ({
    kind: string,
    min: bound,
    max: bound,
    above: number,
    below: number,
    pattern: text,
    flags: text,
    choices: texts,
    of: maybe(list(accepts)),
  }));
  const value = { type: string, accepts: maybe(accepts), choices: texts, extensions: texts };
  const field = {
    ...value,
    plurality: oneOf("one", "optional", "many"),
    defaultText: text,
    env: text,
    separator: text,
    min: number,
    max: number,
  };
  const listing = { aliases: texts, formerly: texts, unlisted: texts, fuzzy: number };
  const option = record(() => ({
    ...field,
    ...listing,
    kind: oneOf("option", "flag", "count"),
    short: text,
    long: text,
    implicitText: text,
    tuple: maybe(list(record(() => value))),
  }));
  const parameter = record(() => ({ ...field, kind: oneOf("parameter", "keyword", "rest"), name: string }));
  const member: Check = (item, place, depth) => typeof item === "string" || set(item, place, depth);
  const set: Check = record(() => ({ kind: oneOf("oneOf", "maybeOneOf", "together"), members: list(list(member)) }));
  const rule: Check = record(() => ({
    kind: oneOf("given", "equals", "includes", "all", "any", "not", "requires", "conflicts", "iff"),
    text: string,
    fields: list(string),
    parts: list(rule),
  }));
  const command = (): Record<string, Check> => ({
    name: string,
    ...listing,
    options: list(option),
    parameters: list(parameter),
    rest: maybe(parameter),
    unknown: maybe(parameter),
    subcommands: list(subcommand),
    optionSets: maybe(list(set)),
    rules: maybe(list(rule)),
    grammar: maybe(list(grammar)),
  });
  const grammar: Check = record(() => ({
    kind: oneOf("oneOf", "many", "chain"),
    parts: list(subcommand),
    min: number,
    max: number,
    starts: text,
  }));
  const subcommand: Check = record(command);
  const entry = record(() => ({ path: text, up: text, key: text }));
  const files = record(() => ({ kind: string, search: maybe(list(entry)), formats: texts }));
  return record(() => ({
    ...command(),
    builtIns: list(option),
    extraPrefixes: texts,
    notes: texts,
    files: maybe(list(files)),
  }));
}

/** `place` is the name of the argument. */
export function checkShape(config: unknown, place: string): void {
  if (typeof config === "string") throw new TypeError(say.isText(place));
  const { config: inner, ok } = Object(config);
  if (inner !== undefined || ok !== undefined) throw new TypeError(say.isParser(place));
  programShape()(config, place, 0);
}
