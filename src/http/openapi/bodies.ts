import { clip, listOf, looksSecret } from "../../inside.js";
import { type BodySpec, type Encoding, formOf, isJson } from "../spec.js";
import { array, type Json, object, resolve, text, UnsupportedPart } from "./document.js";
import { flatten } from "./schema.js";

/** An operation's body. Of several media types, JSON is taken first, then a form, then the first. */
export function bodyOf(document: Json, requestBody: unknown): BodySpec | undefined {
  const { content, required, description } = resolve(document, requestBody);
  const types = Object.keys(object(content));
  const chosen =
    types.find((type) => /^application\/json(?!-)/i.test(type)) ??
    types.find(isJson) ??
    types.find((type) => formOf(type) === "urlencoded") ??
    types.find(formOf) ??
    types[0];
  if (chosen === undefined) return undefined;
  const media = object(object(content)[chosen]);
  const fields = fieldsOf(document, media.schema, formOf(chosen) === "multipart");
  // A list of types, or a wildcard, leaves the choice to the client.
  const typeOf = (name: string): string =>
    /^[\w.+-]+\/[\w.+-]+$/.exec(text(object(object(media.encoding)[name]).contentType) ?? "")?.[0] ?? "";
  const files = new Map(
    fields.flatMap(({ name, file }) => (file && formOf(chosen) === "multipart" ? [[name, typeOf(name)] as const] : [])),
  );
  const names = fields.map(
    ({ name, needed }) => `${clip(name, 40)}${files.has(name) ? " (a path)" : ""}${needed ? " (required)" : ""}`,
  );
  const encodings = Object.entries(object(media.encoding)).map(([name, each]): [string, Encoding] => {
    const { style, explode, allowReserved } = object(each);
    return [
      name,
      {
        style: text(style),
        explode: typeof explode === "boolean" ? explode : undefined,
        allowReserved: allowReserved === true,
      },
    ];
  });
  return {
    contentType: !chosen.includes("*")
      ? chosen
      : isJson(chosen) || fields.length > 0
        ? "application/json"
        : "application/octet-stream",
    optional: required !== true,
    secret: fields.some(({ secret }) => secret) || undefined,
    help: [text(description), names.length > 0 && `Its keys: ${listOf(names, "and")}.`].filter(Boolean).join(" "),
    encodings: new Map(encodings),
    files,
  };
}

/** The server checks a body, so a part that cannot be followed is passed over, unless it may be one that names a file. */
function fieldsOf(
  document: Json,
  schema: unknown,
  hasFiles: boolean,
): { name: string; needed: boolean; file: boolean; secret: boolean }[] {
  const follow = (part: unknown): Json => {
    try {
      return flatten(document, part);
    } catch (error) {
      if (error instanceof UnsupportedPart && !hasFiles) return {};
      throw error;
    }
  };
  const { properties, required } = follow(schema);
  const needed = new Set(array(required));
  return Object.entries(object(properties)).flatMap(([name, each]) => {
    const property = follow(each);
    if (property.readOnly) return [];
    const { format, contentMediaType } = property.items ? follow(property.items) : property;
    const file = format === "binary" || contentMediaType !== undefined;
    return { name, needed: needed.has(name), file, secret: format === "password" || looksSecret(name) };
  });
}
