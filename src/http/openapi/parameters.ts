import { type AnyBuilder, Cli, Opt, Param, Result, Value, type ValueParser } from "../../index.js";
import { fromText, looksSecret } from "../../inside.js";
import { CAPTURE, isHeaderName } from "../endpoints/checks.js";
import { kebab, Names } from "../endpoints/names.js";
import { formOf, type InputSpec, isJson, type Scheme } from "../endpoints/spec.js";
import { badHeaderName, keyTwice, NAMELESS_PARAMETER, nestedParameter, unsupportedStyle } from "../phrases.js";
import { anyParser, isScalar, type Members, membersOrWord, sidesOf, wordParser } from "./choices.js";
import { array, type Json, object, resolve, text, UnsupportedPart } from "./document.js";
import { sentAs, wholeQuery } from "./phrases.js";
import { flatten, rangeNote } from "./schema.js";

/** The styles of each location. The first is its default. */
const STYLES = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  header: ["simple"],
  cookie: ["form", "cookie"],
};

/** A parameter, whatever it will be called. */
interface Described extends Omit<InputSpec, "builder">, Members {
  readonly shape: "one" | "list" | "object";
  readonly parser: ValueParser<unknown>;
  readonly schema: Json;
  readonly required: boolean;
  readonly help: string | undefined;
  readonly secret: boolean | undefined;
  readonly deprecated: string | undefined;
}

export const DEPRECATED = "The API marks it so.";

/** The inputs of an operation. `declared` has the path's parameters first, so that the operation's replace them. */
export function inputsOf(
  document: Json,
  path: string,
  declared: readonly unknown[],
  reserved: readonly string[],
  security: readonly Scheme[],
): InputSpec[] {
  const byKey = new Map<string, Json>();
  for (const parameter of declared.map((each) => asQuery(document, resolve(document, each)))) {
    const name = String(parameter.name);
    byKey.set(`${parameter.in} ${parameter.in === "header" ? name.toLowerCase() : name}`, parameter);
  }
  // The specification says to ignore these three, but many documents have no other word of `Authorization`.
  for (const name of ["accept", "content-type", ...(security.length > 0 ? ["authorization"] : [])])
    byKey.delete(`header ${name}`);
  for (const { kind, wire = "" } of security) byKey.delete(`${kind} ${kind === "header" ? wire.toLowerCase() : wire}`);

  const longs = new Names(reserved);
  const options = [...byKey.values()]
    .filter((parameter) => parameter.in !== "path")
    .map((each) => describe(document, each));
  const names = new Names();
  const captures = [...new Set(Array.from(path.matchAll(CAPTURE), ([, name]) => name))].map((name) =>
    describe(document, byKey.get(`path ${name}`) ?? { name, in: "path" }),
  );
  return [
    ...options.map((each) => toInput(each, option(each, optionNames(each, longs)))),
    ...captures.map((each) => toInput(each, capture(each, names.claim(kebab(each.wire) || "value")))),
  ];
}

/** A whole query string that is a form is written as an exploded object is. */
function asQuery(document: Json, parameter: Json): Json {
  if (parameter.in !== "querystring") return parameter;
  const [type = "", media] = Object.entries(object(parameter.content))[0] ?? [];
  if (formOf(type) !== "urlencoded" || resolve(document, media).encoding)
    throw new UnsupportedPart(wholeQuery(String(parameter.name)));
  return { ...parameter, in: "query", content: undefined, schema: { type: "object" } };
}

function toInput(described: Described, builder: AnyBuilder): InputSpec {
  const { in: place, wire, style, explode, allowReserved, multiSegment } = described;
  return { in: place, wire, style, explode, allowReserved, multiSegment, builder };
}

function describe(document: Json, parameter: Json): Described {
  const { name: wire, in: place } = parameter;
  if (
    typeof wire !== "string" ||
    !wire ||
    (place !== "path" && place !== "query" && place !== "header" && place !== "cookie")
  ) {
    throw new UnsupportedPart(NAMELESS_PARAMETER);
  }
  if (place === "header" && !isHeaderName(wire)) throw new UnsupportedPart(`it ${badHeaderName(wire)}`);
  const style = text(parameter.style) ?? STYLES[place][0] ?? "";
  if (!STYLES[place].includes(style)) throw new UnsupportedPart(unsupportedStyle(wire, style));

  const whole = flatten(document, parameter.schema);
  const sides = sidesOf(document, whole);
  const schema = (whole.type === undefined && sides.find(({ type }) => type === "array")) || whole;
  const items = schema.type === "array" ? flatten(document, schema.items) : schema;
  const [mediaType] = Object.keys(object(parameter.content));
  const nested = items !== schema && (items.type === "array" || items.type === "object");
  const required = parameter.required === true;
  if (nested && (required || place === "path")) throw new UnsupportedPart(nestedParameter(wire));
  const shape =
    schema.type === "array" ? "list" : schema.type === "object" || style === "deepObject" ? "object" : "one";
  // The specification does not say how inner lists are written, so they go as the user types them.
  const plain = nested ? Value.str : shape === "object" ? Value.keyValue : wordParser(document, items);
  // A schema that says nothing leaves an object an object.
  const scalars =
    shape === "one" || place === "path"
      ? []
      : sides.filter((side) => isScalar(side) && (side.type || side.enum || side.const !== undefined));
  const json = mediaType !== undefined && isJson(mediaType);
  return {
    in: place,
    wire,
    style,
    explode: typeof parameter.explode === "boolean" ? parameter.explode : style === "form" || style === "cookie",
    // Before 3.2 it applies only to a query.
    allowReserved:
      parameter.allowReserved === true && (place === "query" || String(document.openapi).startsWith("3.2")),
    multiSegment: parameter["x-multi-segment"] === true,
    member: plain,
    scalars,
    minItems: shape === "list" ? Math.floor(Number(schema.minItems)) || 0 : 0,
    shape,
    parser: json
      ? jsonText
      : scalars.length === 0 || plain === Value.str
        ? plain
        : Value.or<unknown, unknown>(plain, anyParser(scalars)),
    schema,
    required,
    help:
      [text(parameter.description) ?? text(schema.description), rangeNote(items)].filter(Boolean).join(" ") ||
      undefined,
    secret: place === "cookie" || schema.format === "password" || looksSecret(wire) || undefined,
    deprecated: parameter.deprecated === true ? DEPRECATED : undefined,
  };
}

/** JSON that is checked, and sent as it was typed. */
const jsonText: ValueParser<unknown> = {
  type: "json",
  parse: /* @__PURE__ */ fromText((given) => {
    try {
      JSON.parse(given);
      return Result.ok(given);
    } catch {
      // It says why. It is not asked first, since it also refuses the numbers that only a parse would round.
      return Value.json.parse(given);
    }
  }),
};

/** A query parameter keeps its name where it can. Any other name starts with the location. */
function optionNames({ in: place, wire }: Described, longs: Names): { short?: string; long: string } {
  const name = kebab(wire);
  const own = place === "query" && name !== "" && !longs.has(name);
  if (own && name.length > 1) return { long: longs.claim(name) };
  return {
    short: own && /[a-z]/.test(name) ? longs.claim(name) : undefined,
    long: longs.claim(`${place}-${name || "value"}`),
  };
}

function option(input: Described, { short, long }: { short?: string; long: string }): AnyBuilder {
  const { in: place, wire, shape, parser, schema, required, secret, deprecated, scalars, minItems } = input;
  const evident = long === wire || long === `${place}-${place === "header" ? wire.toLowerCase() : wire}`;
  const help = evident ? input.help : [input.help, sentAs(wire)].filter(Boolean).join(" ");
  const fallback = defaultOf(input);
  let builder: AnyBuilder;
  if (shape === "one") {
    const implicit = parser === Value.bool ? true : undefined;
    const single = { short, long, parser, help, secret, deprecated, implicit, default: fallback };
    builder = required || fallback !== undefined ? Opt.single(single) : Opt.maybe(single);
  } else {
    const max = Number.isInteger(schema.maxItems) && Number(schema.maxItems) > 0 ? Number(schema.maxItems) : undefined;
    const min = required
      ? Math.min(Math.max(1, scalars.length > 0 ? 1 : minItems), max ?? Number.POSITIVE_INFINITY)
      : undefined;
    const values = array(fallback);
    const fits = values.length >= Math.max(min ?? 1, minItems) && values.length <= (max ?? values.length);
    builder = Opt.list({ short, long, parser, help, secret, deprecated, min, max, default: fits ? values : undefined });
  }
  // A default is what the server assumes. Help shows it, and it is sent only where a value is required.
  if (!required && fallback !== undefined)
    builder = Cli.map(Cli.withSource(builder), ({ value, source }) => (source === "default" ? undefined : value));
  if (shape === "one" || (shape === "list" && scalars.length === 0 && (required || minItems < 2))) return builder;
  return Cli.tryMap(builder, (values) => {
    const result = values === undefined ? Result.ok(values) : membersOrWord(array(values), input);
    return shape === "object" && result.ok && Array.isArray(result.value) ? toObject(result.value) : result;
  });
}

/** The schema's default, if the parser accepts it. Documents often have one that it does not. */
function defaultOf({ shape, parser, schema }: Described): unknown {
  if (schema.default === undefined || schema.default === null || shape === "object") return undefined;
  const results = [schema.default].flat().map((value) => parser.parse(String(value)));
  const values = results.flatMap((result) => ("value" in result ? [result.value] : []));
  if (values.length < results.length) return undefined;
  return shape === "list" ? values : values[0];
}

function toObject(entries: readonly unknown[]): Result<unknown, string> {
  const members = new Map<string, string>();
  for (const { key, value } of entries.map((entry) => Object(entry))) {
    if (members.has(key)) return Result.err(keyTwice(key));
    members.set(key, value);
  }
  return Result.ok(members.size > 0 ? Object.fromEntries(members) : undefined);
}

/** A list or an object in a path is one word, with commas between its items. */
function capture({ shape, parser, help, secret }: Described, name: string): AnyBuilder {
  const parse = fromText((word) => {
    const values: unknown[] = [];
    for (const item of word.split(",")) {
      const result = parser.parse(item);
      if (!("value" in result)) return result;
      values.push(result.value);
    }
    return shape === "object" ? toObject(values) : Result.ok(values);
  });
  return Param.single({ name, help, secret, parser: shape === "one" ? parser : { type: "list", parse } });
}
