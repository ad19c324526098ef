import type { Result, StandardSchema, ValueParser } from "../index.js";
import { err, fromSchema, fromText, looksSecret, ok } from "../inside.js";
import { codeOf, expandHome, fs, paths } from "../node/builtins.js";
import { isTable } from "../node/config-values.js";
import { decode, type Fault } from "../node/decode.js";
import { parseJson } from "../node/json.js";
import { checkPath } from "../node/paths.js";
import { systemFailure, unreadable } from "../node/phrases.js";
import { HttpError } from "./error.js";
import { BODY_TOO_LARGE, bodyRefused, EMPTY_BODY, NOT_A_BODY, NOT_AN_OBJECT } from "./phrases.js";
import { type BodySpec, formOf, isJson } from "./spec.js";
import { isAbsent, pairs, textOf } from "./styles.js";
import type { BodySource } from "./types.js";

const LIMIT = 64 * 1024 * 1024;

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

export const isStructured = ({ contentType }: BodySpec): boolean =>
  isJson(contentType) || formOf(contentType) !== undefined;

/** The parser of `--data`. Text is checked at once, and a file only for being there. */
export function bodyParser(spec: BodySpec): ValueParser<BodySource> {
  const parse = (text: string): Result<BodySource, string> => {
    if (text === "-" || text === "@-") return ok({ path: "-" });
    if (text[0] === "@") {
      const file = checkPath(text.slice(1), { mustExist: true, kind: "file" });
      return file.ok ? ok({ path: file.value }) : file;
    }
    if (!isStructured(spec)) return ok({ text });
    const data = readJson(text, spec);
    if (!data.ok) return err(/^\s*[[{"]|^\s*$/.test(text) ? data.error.reason : NOT_A_BODY);
    const verdict = spec.schema?.["~standard"].validate(JSON.parse(text));
    // An async schema has its say when the body is sent.
    if (verdict instanceof Promise) verdict.catch(() => {});
    const checked = verdict === undefined || verdict instanceof Promise ? undefined : fromSchema(verdict);
    return checked?.ok === false ? checked : ok({ text });
  };
  return { type: "data", parse: fromText(parse) };
}

function readJson(text: string, spec: BodySpec): Result<unknown, Fault> {
  const data = parseJson(text);
  if (data.ok && data.value === undefined) return err({ reason: EMPTY_BODY });
  return data.ok && formOf(spec.contentType) && !isTable(data.value) ? err({ reason: NOT_AN_OBJECT }) : data;
}

/** Reads and checks a JSON or form body. Any other is left where it is, to be streamed. */
export async function loadBody(source: BodySource, spec: BodySpec): Promise<Payload> {
  const { contentType } = spec;
  const name = "text" in source ? "--data" : source.path === "-" ? "Standard input" : source.path;
  const refuse = ({ reason, line }: Fault): never => {
    throw new HttpError("request", `${name}${line === undefined ? "" : `:${line}`}: ${reason}`);
  };
  if (!isStructured(spec)) {
    if ("text" in source) return { contentType, open: () => source.text, shown: source.text };
    const shown = `(the content of ${source.path === "-" ? "standard input" : name})`;
    const blob = await asBlob(source.path);
    return { contentType, open: () => blob ?? stream(source.path), once: !blob, shown };
  }

  const decoded = "text" in source ? ok(source.text) : await readAll(source.path);
  const text = decoded.ok ? decoded.value : refuse(decoded.error);
  const data = readJson(text, spec);
  const value = data.ok ? data.value : refuse(data.error);
  const verdict = spec.schema && (await check(spec.schema, JSON.parse(text)));
  if (verdict?.ok === false) refuse({ reason: bodyRefused(verdict.error) });

  return { ...(await encodeBody(text, value, spec)), secret: holdsSecret(value) };
}

async function encodeBody(text: string, value: unknown, spec: BodySpec): Promise<Payload> {
  const { contentType } = spec;
  const form = formOf(contentType);
  if (!form || !isTable(value)) return { contentType, open: () => text, shown: text.trimEnd() };
  if (form === "multipart") return multipart(value, spec);
  const encoded = Object.entries(value)
    .flatMap(([key, item]) => pairs(key, item, spec.encodings?.get(key) ?? {}))
    .join("&");
  return { contentType, open: () => encoded, shown: encoded };
}

/** Whether any key, at any depth, is named like a credential. */
function holdsSecret(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsSecret);
  return isTable(value) && Object.entries(value).some(([key, item]) => looksSecret(key) || holdsSecret(item));
}

export async function check<T>(schema: StandardSchema<T>, value: unknown): Promise<Result<T, string>> {
  return fromSchema(await schema["~standard"].validate(value));
}

/** A plain file as a blob, which streams with its length known and can be sent again. */
async function asBlob(path: string): Promise<Blob | undefined> {
  if (path === "-") return undefined;
  try {
    fs().accessSync(path, fs().constants.R_OK);
    const stats = fs().statSync(path);
    // A file under /proc has content, and the size 0.
    return stats.isFile() && stats.size > 0 ? await fs().openAsBlob(path) : undefined;
  } catch (error) {
    throw new HttpError("request", `${path}: ${unreadable(systemFailure(codeOf(error)))}`);
  }
}

function stream(path: string): AsyncIterable<Buffer> {
  return path === "-" ? process.stdin : fs().createReadStream(path);
}

async function readAll(path: string): Promise<Result<string, Fault>> {
  const bytes = await readBytes(path);
  return bytes.ok ? decode(bytes.value) : bytes;
}

async function readBytes(path: string): Promise<Result<Buffer, Fault>> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream(path)) {
      size += chunk.length;
      if (size > LIMIT) return err({ reason: BODY_TOO_LARGE });
      chunks.push(chunk);
    }
  } catch (error) {
    return err({ reason: unreadable(systemFailure(codeOf(error))) });
  }
  return ok(Buffer.concat(chunks));
}

async function multipart(fields: Record<string, unknown>, { files }: BodySpec): Promise<Payload> {
  const form = new FormData();
  const shown: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (isAbsent(item)) continue;
      const text = textOf(item);
      if (files?.has(key)) form.append(key, await filePart(expandHome(text), files.get(key)), paths().basename(text));
      else form.append(key, text);
      shown.push(`${key}: ${files?.has(key) ? `(the content of ${text})` : text}`);
    }
  }
  return { open: () => form, shown: shown.join("\n") };
}

async function filePart(path: string, type: string | undefined): Promise<Blob> {
  const blob = await asBlob(path);
  const bytes = blob ? ok(blob) : await readBytes(path);
  if (!bytes.ok) throw new HttpError("request", `${path}: ${bytes.error.reason}`);
  return new Blob([bytes.value], { type });
}
