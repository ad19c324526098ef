// Which of an operation's media types a body is sent as.

import { Result, type ValueParser } from "../../index.js";
import { fromText } from "../../inside.js";
import { isTable } from "../../node/shared.js";
import { type BodySpec, formOf, isJson, type Media } from "../endpoints/spec.js";
import type { BodyField } from "../types.js";
import { notOffered } from "./body-phrases.js";

const EXTENSIONS = new Map(
  Object.entries({
    application: "json pdf xml yaml yml=yaml zip gz=gzip",
    audio: "mp3=mpeg ogg wav",
    image: "avif gif jpeg jpg=jpeg png svg=svg+xml tiff webp",
    text: "csv html md=markdown txt=plain",
    video: "mp4 webm",
  }).flatMap(([kind, list]) =>
    list.split(" ").map((each): [string, string] => {
      const [extension = "", subtype = extension] = each.split("=");
      return [extension, `${kind}/${subtype}`];
    }),
  ),
);

/** The media type that a file's name stands for, among the common ones. */
export function typeOfFile(path: string): string | undefined {
  return EXTENSIONS.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
}

const essence = (type: string): string => type.replace(/;.*/s, "").trim().toLowerCase();

/** Whether a type is `range`, or falls under its wildcard. Parameters do not count. */
export function isWithin(type: string, range: string): boolean {
  const [start = "", ...rest] = essence(range).split("*");
  const own = essence(type);
  return rest.length === 0 ? own === start : own.startsWith(start) && own.endsWith(String(rest.at(-1)));
}

export const isStructured = ({ contentType }: Media): boolean =>
  isJson(contentType) || formOf(contentType) !== undefined;
export const isPatchList = ({ contentType }: Media): boolean => essence(contentType) === "application/json-patch+json";
export const isMultipart = ({ contentType }: Media): boolean => formOf(contentType) === "multipart";
export const lacksBoundary = ({ contentType }: Media): boolean => /^multipart\/(?!.*boundary=)/i.test(contentType);

/** The media type that `--content-type` names. */
export function namedMedia({ media }: BodySpec, type: string): Media | undefined {
  if (!/^[\w.+-]+\/[\w.+-]+ *(?:;[ -~]*)?$/.test(type)) return undefined;
  const listed = media.filter(({ range }) => !range);
  const found =
    listed.find(({ contentType }) => contentType === type) ??
    listed.find(({ contentType }) => isWithin(type, contentType)) ??
    media.find(({ range }) => range && isWithin(type, range));
  return found && (found.range || type.includes(";") ? { ...found, contentType: type } : found);
}

export const offeredTypes = ({ media }: BodySpec): string[] =>
  media.map(({ range, contentType }) => range ?? contentType);

export function typeParser(spec: BodySpec): ValueParser<string> {
  return {
    type: "type",
    parse: fromText((text) => (namedMedia(spec, text) ? Result.ok(text) : Result.err(notOffered(offeredTypes(spec))))),
    complete: () => offeredTypes(spec).filter((type) => !type.includes("*")),
  };
}

/** The type that is neither JSON nor a form, and that a file's name stands for. */
export function mediaOfFile(spec: BodySpec, path: string): Media | undefined {
  const type = typeOfFile(path);
  const found = type === undefined ? undefined : namedMedia(spec, type);
  return found && found.range !== "*/*" && !isStructured(found) ? found : undefined;
}

/** The type of a body that nothing names, where none is JSON or a form. A picture or a recording is never relabelled. */
export function plainMedia({ media }: BodySpec, path = ""): Media | undefined {
  const [first] = media;
  const isOther = typeOfFile(path) !== undefined && /^(?:image|audio|video)\//i.test(first.contentType);
  const isOutside = first.range !== undefined && !isWithin(first.contentType, first.range);
  return isOther || isOutside
    ? media.find(({ contentType, range }) => isWithin("application/octet-stream", range ?? contentType))
    : first;
}

/** The first JSON or form type that can hold the value and the fields. */
export function fittingMedia({ media }: BodySpec, value: unknown, fields: readonly BodyField[]): Media {
  const [first] = media;
  const multipart = media.find(isMultipart);
  if (multipart && isTable(value)) {
    const keys = [...Object.keys(value), ...fields.map(({ key }) => key.join("."))];
    // A file for a key that the first type has is that key's text.
    const isPart = ({ kind, key }: BodyField): boolean =>
      kind === "file" && !first.shape.keys().includes(String(key[0]));
    const isUpload = (key: string): boolean => {
      const shape = multipart.shape.member(key);
      const file = shape.file ?? shape.item().file;
      // A key that the first type has too, as something else than a file, is no sign.
      return (
        file !== undefined && (first.shape.keys().includes(key) ? first.shape.member(key).file === "always" : true)
      );
    };
    if (fields.some(isPart) || keys.some(isUpload)) return multipart;
  }
  const isList = Array.isArray(value);
  const patch = isList && value.every((step) => isTable(step) && "op" in step) ? media.find(isPatchList) : undefined;
  const able = media.filter(
    (each) => isStructured(each) && (isPatchList(each) ? isList : isTable(value) || !formOf(each.contentType)),
  );
  const described = able.find(({ shape }) => shape.types.size === 0 || shape.types.has(isList ? "array" : "object"));
  return patch ?? described ?? able[0] ?? first;
}
