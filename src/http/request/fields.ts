// `-F/--field`: a body that is built key by key.

import { type Candidates, Result } from "../../index.js";
import { fromText, inEnglish, quote, type SchemaParser, suggest } from "../../inside.js";
import { isTable, NumberLiteral, parseJson } from "../../node/shared.js";
import { type BodySpec, isJson, type Media, type Shape } from "../endpoints/spec.js";
import type { BodyField } from "../types.js";
import { FileValue, findFile, orRefuse, readBytes, readText, refuse } from "./body-files.js";
import * as say from "./body-phrases.js";
import { asFiles } from "./forms.js";
import { isMultipart } from "./media.js";

type Table = Record<string, unknown>;

const stepsOf = (key: string): string[] => key.split(/(?<!\\)\./).map((step) => step.replaceAll("\\.", "."));

export function fieldParser({ media }: BodySpec): SchemaParser<BodyField> {
  const parse = (text: string): Result<BodyField, string> => {
    const equals = text.indexOf("=");
    if (equals < 0) return Result.err(say.NOT_A_FIELD);
    const isRaw = text[equals - 1] === ":";
    const [key, value] = [stepsOf(text.slice(0, isRaw ? equals - 1 : equals)), text.slice(equals + 1)];
    if (key.includes("") || key.length > 100) return Result.err(say.BAD_KEY);
    if (isRaw) {
      const data = parseJson(value);
      if (!data.ok) return Result.err(data.error.reason);
      return data.value === undefined ? Result.err(say.NOT_A_FIELD) : Result.ok({ key, kind: "json", value });
    }
    if (value[0] !== "@") return Result.ok({ key, kind: "text", value });
    const file = findFile(value.slice(1));
    return file.ok
      ? Result.ok({ key, kind: "file", value: file.value })
      : Result.err(`${file.error.replace(/\.$/, "")}. ${say.AT_IS_A_FILE}`);
  };
  const complete = (prefix: string): Candidates =>
    media.flatMap(({ shape }) => offers(shape, prefix)).map((value) => ({ value, more: !prefix.includes("=") }));
  const pathStart = (typed: string): number | undefined => /^[^=]*[^=:]=@/.exec(typed)?.[0].length;
  return { type: "key-value", parse: fromText(inEnglish(parse)), complete, "~own": { pathStart } };
}

function offers(root: Shape, prefix: string): string[] {
  const at = (steps: string[]): Shape => steps.reduce((shape, step) => shape.member(step), root);
  const equals = prefix.indexOf("=");
  if (equals >= 0) {
    const shape = at(stepsOf(prefix.slice(0, equals)));
    const values = [
      ...shape.choices,
      ...shape.item().choices,
      ...(shape.types.has("boolean") ? ["true", "false"] : []),
    ];
    return values.map((value) => prefix.slice(0, equals + 1) + value);
  }
  const parents = stepsOf(prefix).slice(0, -1);
  const parent = at(parents);
  return parent.keys().map((key) => {
    const name = [...parents, key].map((step) => step.replaceAll(".", "\\.")).join(".");
    return name + (parent.member(key).keys().length > 0 ? "." : "=");
  });
}

/** Puts the fields into `body`, where each replaces what was there, and checks the keys. */
export async function applyFields(body: Table, fields: readonly BodyField[], media: Media): Promise<void> {
  const given = new Map<string, unknown[] | undefined>();
  const touched = new Map<Table, { shape: Shape; prefix: string }>([[body, { shape: media.shape, prefix: "" }]]);
  for (const field of fields) {
    let [parent, shape, name] = [body, media.shape, ""];
    for (const [depth, step] of field.key.entries()) {
      name += depth > 0 ? `.${step}` : step;
      if (shape.forbids(step)) refuse(say.unknownKey(name, suggest(step, shape.keys())));
      shape = shape.member(step);
      if (depth < field.key.length - 1) {
        const next = parent[step] ?? Object.create(null);
        if (!isTable(next) || (shape.types.size > 0 && !shape.types.has("object"))) refuse(say.hasNoKeys(name));
        parent[step] = next;
        parent = next;
        touched.set(parent, { shape, prefix: `${name}.` });
        continue;
      }
      const id = JSON.stringify(field.key);
      const list = given.get(id);
      // Where the schema takes one value or a list, or says nothing, it is the repetition that makes a list.
      const mayRepeat = field.kind !== "json" && (shape.types.has("array") || shape.types.size === 0);
      if (given.has(id) ? !(list && mayRepeat) : touched.has(Object(parent[step]))) refuse(say.givenTwice(name));
      const isList = mayRepeat && shape.types.has("array") && !takesWord(shape);
      const value = await fieldValue(field, isList ? shape.item() : shape, name, media);
      const items = list ?? [];
      items.push(value);
      given.set(id, mayRepeat ? items : undefined);
      parent[step] = isList || list ? items : value;
    }
  }
  const missing = [...touched].flatMap(([table, { shape, prefix }]) =>
    shape.missing((key) => key in table).map((key) => prefix + key),
  );
  if (missing.length > 0) refuse(say.missingKeys(missing));
}

/** Whether one word can stand in the place of a list. The empty text, which some APIs take to clear it, does not count. */
function takesWord({ types, choices }: Shape): boolean {
  const onlyEmpty = choices.length === 1 && choices[0] === "";
  return !onlyEmpty && ["string", "integer", "number", "boolean"].some((type) => types.has(type));
}

async function fieldValue({ kind, value }: BodyField, shape: Shape, name: string, media: Media): Promise<unknown> {
  const multipart = isMultipart(media);
  if (kind === "json") {
    const data: unknown = Object(parseJson(value)).value;
    return multipart && (shape.file ?? shape.item().file) === "always" ? asFiles(data, () => true) : data;
  }
  if (kind === "text") {
    if (multipart && shape.file === "always") return new FileValue(value);
    if (multipart && shape.file && value !== "-" && findFile(value).ok) refuse(say.fileOrText(name));
    return typed(value, shape, name);
  }
  const { types } = shape;
  // A part with a type of its own, such as image/png, is a file whatever its schema says.
  const partType = media.encodings?.get(name)?.contentType ?? "text/plain";
  if (multipart && (shape.file || types.size === 0 || (partType !== "text/plain" && !isJson(partType)))) {
    return new FileValue(value);
  }
  if (shape.base64) return (await readBytes(value)).toString("base64");
  const text = await readText(value);
  if (!types.has("object") || types.has("string")) return typed(text, shape, name);
  const data = orRefuse(value, parseJson(text));
  return isTable(data) ? data : typed(text, shape, name);
}

/** Where the schema takes both, `7` is a number, and `007` and `null` are text. */
function typed(text: string, { types, choices, takesAny }: Shape, name: string): unknown {
  const isText = types.size === 0 || takesAny("string") || (types.has("string") && choices.includes(text));
  const word = isText ? text : text.trim();
  const takes = (type: string): boolean => takesAny(type) || (types.has(type) && choices.includes(word));
  if (takes("boolean") && (word === "true" || word === "false")) return word === "true";
  if (takes("integer") && /^-?(?:0|[1-9]\d*)$/.test(word)) return new NumberLiteral(word);
  if (takes("number") && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(word)) return new NumberLiteral(word);
  if (isText) return text;
  if (types.has("null") && word === "null") return null;
  const kinds = [...types]
    .filter((type) => takesAny(type) || type === "null")
    .map((type) => say.TYPE_NAMES[type] ?? type);
  return refuse(say.wrongType(name, [...new Set(choices)].map((choice) => quote(choice)).concat(kinds)));
}
