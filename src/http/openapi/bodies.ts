import { looksSecret } from "../../inside.js";
import { type BodySpec, type FormEncoding, formOf, isJson, type Media } from "../endpoints/spec.js";
import { needsPartHeader, unknownStyle } from "../request/body-phrases.js";
import { type Json, object, resolve, text } from "./document.js";
import { hasPassword, keysHelp, shapeOf } from "./shape.js";

/** Where a body fits several media types, plain JSON is taken first, then other JSON, then a form. */
function rank(type: string): number {
  if (isJson(type)) return /^application\/json(?!-)/i.test(type) ? 0 : 1;
  return formOf(type) === "urlencoded" ? 2 : formOf(type) ? 3 : 4;
}

/** An operation's body. */
export function bodyOf(document: Json, requestBody: unknown): BodySpec | undefined {
  const { content, required, description } = resolve(document, requestBody);
  const offered = Object.entries(object(content))
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([type, media]) => ({ type, media: object(media).$ref ? resolve(document, media) : object(media) }));
  const media = offered.map(({ type, media }, at) => mediaOf(document, type, media, at === 0));
  const [first] = media;
  if (!first) return undefined;
  const multipart = media.find(({ contentType }) => formOf(contentType) === "multipart");
  const secret =
    media.some(({ shape }) => shape.keys().some(looksSecret)) ||
    offered.some(({ media }) => hasPassword(document, media.schema));
  return {
    media: [first, ...media.slice(1)],
    optional: required !== true,
    secret: secret || undefined,
    help: [text(description), keysHelp(first.shape, multipart?.shape)].filter(Boolean).join(" "),
  };
}

function mediaOf(document: Json, type: string, { schema, encoding }: Json, isFirst: boolean): Media {
  const isMultipart = formOf(type) === "multipart";
  // A field that cannot be followed may be one that names a file.
  const shape = shapeOf(document, schema ? [schema] : [], isMultipart && isFirst);
  // Styles came to multipart forms with 3.1.
  const hasStyles = !isMultipart || !String(document.openapi).startsWith("3.0");
  const encodings = new Map(
    Object.entries(object(encoding)).map(([key, each]): [string, FormEncoding] => {
      const header = isMultipart ? requiredHeader(object(each)) : undefined;
      return [key, header ? { obstacle: needsPartHeader(header) } : encodingOf(object(each), hasStyles)];
    }),
  );
  if (!type.includes("*")) return { contentType: type, shape, encodings };
  const bytes = type.startsWith("text/") ? "text/plain" : "application/octet-stream";
  const contentType = isJson(type) || shape.keys().length > 0 ? "application/json" : bytes;
  return { contentType, range: type, shape, encodings };
}

/** A header that a part must have, beyond the two that `FormData` writes. */
function requiredHeader({ headers }: Json): string | undefined {
  return Object.entries(object(headers)).find(
    ([name, header]) => object(header).required === true && !/^content-(?:type|disposition)$/i.test(name),
  )?.[0];
}

/** Any of `style`, `explode` and `allowReserved` that is written, even as its default, sets `contentType` aside. */
function encodingOf({ style, explode, allowReserved, contentType }: Json, hasStyles: boolean): FormEncoding {
  if (!hasStyles || (style ?? explode ?? allowReserved) === undefined) return { contentType: text(contentType) };
  const name = text(style) ?? "form";
  if (!["form", "spaceDelimited", "pipeDelimited", "deepObject"].includes(name))
    return { obstacle: unknownStyle(name) };
  return {
    style: name,
    explode: typeof explode === "boolean" ? explode : undefined,
    allowReserved: allowReserved === true,
  };
}
