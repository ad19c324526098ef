// From what the line gave to the bytes of a body.

import { Result, type StandardSchema } from "../../index.js";
import { fromSchema, looksSecret } from "../../inside.js";
import { decode, type Fault, isTable, parseJson } from "../../node/shared.js";
import { type BodySpec, formOf, isJson, type Media } from "../endpoints/spec.js";
import { bodyRefused, EMPTY_BODY, NOT_AN_OBJECT } from "../phrases.js";
import type { BodySource } from "../types.js";
import { asBlob, orRefuse, readBytes, refuse, stream } from "./body-files.js";
import {
  FIELDS_NEED_OBJECT,
  NOT_A_PATCH,
  nameTheType,
  needsBoundary,
  notOffered,
  orAnotherType,
  STDIN_TWICE,
  takesNoFields,
} from "./body-phrases.js";
import { applyFields } from "./fields.js";
import { markFiles, multipart, urlencoded } from "./forms.js";
import {
  fittingMedia,
  isMultipart,
  isPatchList,
  isStructured,
  lacksBoundary,
  mediaOfFile,
  namedMedia,
  offeredTypes,
  plainMedia,
} from "./media.js";
import { textOf } from "./styles.js";

/** A body that is ready to go. */
export interface Payload {
  /** Absent for a multipart form, whose type `fetch` writes with the boundary. */
  readonly contentType?: string;
  /** Gives the content, once for each time that it is sent. */
  open(): NonNullable<RequestInit["body"]>;
  /** Set if it can be sent only once. */
  readonly once?: boolean;
  /** What a dry run shows, unless the body is secret. */
  readonly shown: string;
  /** Set if one of its keys is named like a credential. */
  readonly secret?: boolean;
}

/** The JSON of a body that is to go as one of `media`. */
export function readJson(text: string, media: readonly Media[]): Result<unknown, Fault> {
  const data = parseJson(text);
  if (!data.ok) return data;
  if (data.value === undefined) return Result.err({ reason: EMPTY_BODY });
  if (media.every(isPatchList) && !Array.isArray(data.value)) return Result.err({ reason: NOT_A_PATCH });
  const onlyForms = media.every(({ contentType }) => formOf(contentType));
  return onlyForms && !isTable(data.value) ? Result.err({ reason: NOT_AN_OBJECT }) : data;
}

/** The media type, if it is known before the body is read. */
function settledMedia(source: BodySource, spec: BodySpec): Media | undefined {
  const { contentType, fields } = source;
  if (contentType) return namedMedia(spec, contentType) ?? refuse(`--content-type: ${notOffered(offeredTypes(spec))}`);
  const named = "path" in source && !fields ? mediaOfFile(spec, source.path) : undefined;
  if (named || spec.media.some(isStructured)) return named;
  return plainMedia(spec, "path" in source ? source.path : "") ?? refuse(nameTheType(offeredTypes(spec)));
}

/** Reads and checks a JSON or form body. Any other is left where it is, to be streamed. */
export async function loadBody(source: BodySource, spec: BodySpec): Promise<Payload> {
  const { fields = [] } = source;
  const settled = settledMedia(source, spec);
  if (settled && !isStructured(settled)) {
    if (lacksBoundary(settled)) refuse(needsBoundary(settled.contentType));
    return fields.length > 0 ? refuse(takesNoFields(settled.contentType)) : streamed(source, settled);
  }
  const name = "text" in source ? "--data" : source.path;
  const files = [name, ...fields.flatMap(({ kind, value }) => (kind === "file" ? value : []))];
  if (files.filter((path) => path === "-").length > 1) refuse(STDIN_TWICE);

  const others = settled ? [] : offeredTypes(spec).filter((type) => !isJson(type) && !formOf(type));
  const hinted = <T>(result: Result<T, Fault>): T =>
    orRefuse(
      name,
      result.ok || others.length === 0
        ? result
        : Result.err({ ...result.error, reason: `${result.error.reason} ${orAnotherType(others)}` }),
    );
  const given = "text" in source ? source.text : hinted(decode(await readBytes(source.path)));
  const value = hinted(readJson(given, settled ? [settled] : spec.media.filter(isStructured)));
  const media = settled ?? fittingMedia(spec, value, fields);
  const { contentType, shape } = media;
  if (isMultipart(media) && isTable(value)) markFiles(value, media);
  if (fields.length > 0) {
    if (!isTable(value) || (shape.types.size > 0 && !shape.types.has("object"))) refuse(FIELDS_NEED_OBJECT);
    await applyFields(value, fields, media);
  }

  const text = fields.length > 0 ? textOf(value) : given;
  const verdict = spec.schema && (await check(spec.schema, JSON.parse(text)));
  if (verdict?.ok === false) {
    const reason = bodyRefused(verdict.error);
    if (fields.length > 0) refuse(reason);
    orRefuse(name, Result.err({ reason }));
  }

  const secret = holdsSecret(value);
  if (!formOf(contentType) || !isTable(value)) return { contentType, open: () => text, shown: text.trimEnd(), secret };
  if (isMultipart(media)) {
    const { form, shown } = await multipart(value, media);
    return { open: () => form, shown, secret };
  }
  const encoded = urlencoded(value, media);
  return { contentType, open: () => encoded, shown: encoded, secret };
}

async function streamed(source: BodySource, { contentType }: Media): Promise<Payload> {
  if ("text" in source) return { contentType, open: () => source.text, shown: source.text };
  const shown = `(the content of ${source.path === "-" ? "standard input" : source.path})`;
  const blob = await asBlob(source.path);
  return { contentType, open: () => blob ?? stream(source.path), once: !blob, shown };
}

/** Whether any key, at any depth, is named like a credential. */
function holdsSecret(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsSecret);
  return isTable(value) && Object.entries(value).some(([key, item]) => looksSecret(key) || holdsSecret(item));
}

export async function check<T>(schema: StandardSchema<T>, value: unknown): Promise<Result<T, string>> {
  return fromSchema(await schema["~standard"].validate(value));
}
