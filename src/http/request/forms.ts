// A JSON object as a form, by OpenAPI's Encoding Object.

import { isTable, paths } from "../../node/shared.js";
import { type FormEncoding, isJson, type Media, type Shape } from "../endpoints/spec.js";
import { asBlob, FileValue, findFile, readBytes, refuse } from "./body-files.js";
import { cannotWrite, fileInside, noFileFor, notAsJson, wrongFileType } from "./body-phrases.js";
import { isWithin, typeOfFile } from "./media.js";
import { isAbsent, pairs, textOf } from "./styles.js";

type Table = Record<string, unknown>;

const itemsOf = (value: unknown): unknown[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => !isAbsent(item));

function encodingOf({ encodings }: Media, key: string): FormEncoding {
  const encoding = encodings?.get(key) ?? {};
  return encoding.obstacle ? refuse(cannotWrite(key, encoding.obstacle)) : encoding;
}

/** A value that is no file, as one of the `declared` types. */
function written(key: string, item: unknown, declared = ""): { text: string; type: string | undefined } {
  const types = typesIn(declared);
  if (isTable(item) || Array.isArray(item)) {
    const fits = types.length === 0 || types.some((range) => isWithin("application/json", range));
    const type = types.find((each) => isJson(each) && !each.includes("*")) ?? (fits ? "application/json" : undefined);
    return type || types.includes("text/plain")
      ? { text: textOf(item), type }
      : refuse(cannotWrite(key, notAsJson(declared)));
  }
  const type = types.find((each) => !each.includes("*"));
  // In JSON, text has quotes. Text that is a JSON object or list already is what was meant.
  const isQuoted = isJson(type ?? "") && typeof item === "string" && !isJsonText(item);
  return { text: isQuoted ? JSON.stringify(item) : textOf(item), type };
}

const typesIn = (declared = ""): string[] => declared.split(",").flatMap((type) => type.trim() || []);

function isJsonText(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

export function urlencoded(body: Table, media: Media): string {
  return Object.entries(body)
    .flatMap(([key, value]) => {
      const encoding = encodingOf(media, key);
      if (encoding.style) return pairs(key, value, encoding);
      return itemsOf(value).flatMap((item) => pairs(key, written(key, item, encoding.contentType).text, {}));
    })
    .join("&");
}

/** In `--data`, the text of a field that can be a file is its path. Where it can also be text, a URL is text. */
export function markFiles(body: Table, { shape, encodings }: Media): void {
  for (const [key, value] of Object.entries(body)) {
    const member = shape.member(key);
    const file = member.file ?? member.item().file;
    const { style, contentType = "" } = encodings?.get(key) ?? {};
    if (!file || (file === "maybe" && (style || isJson(contentType)))) continue;
    body[key] = asFiles(value, (text) => file === "always" || !/^\w+:\/\//.test(text));
  }
}

/** A value, or each item of a list, as a file if it is text that `isPath`. */
export function asFiles(value: unknown, isPath: (text: string) => boolean): unknown {
  const mark = (item: unknown): unknown => (typeof item === "string" && isPath(item) ? new FileValue(item) : item);
  return Array.isArray(value) ? value.map(mark) : mark(value);
}

function holdsFile(value: unknown): boolean {
  return (
    value instanceof FileValue || ((isTable(value) || Array.isArray(value)) && Object.values(value).some(holdsFile))
  );
}

export async function multipart(body: Table, media: Media): Promise<{ form: FormData; shown: string }> {
  const form = new FormData();
  const shown: string[] = [];
  const addText = (name: string, text: string, type?: string): void => {
    // Only a blob can have a type, and without a file name it is still an ordinary field.
    if (type && type !== "text/plain") form.append(name, new Blob([text], { type }), "");
    else form.append(name, text);
    shown.push(`${name}: ${text}`);
  };
  for (const [key, value] of Object.entries(body)) {
    const encoding = encodingOf(media, key);
    if (encoding.style && !holdsFile(value)) {
      // A part is not percent-encoded.
      for (const pair of pairs(key, value, { ...encoding, allowReserved: false })) {
        const [name = "", text = ""] = pair.split("=").map(decodeURIComponent);
        addText(name, text);
      }
      continue;
    }
    for (const item of itemsOf(value)) {
      if (item instanceof FileValue) {
        const part = await filePart(key, item.path, media.shape.member(key), typesIn(encoding.contentType));
        form.append(key, part, paths().basename(item.path));
        shown.push(`${key}: (the content of ${item.path})`);
      } else if (holdsFile(item)) refuse(fileInside(key));
      else {
        const { text, type } = written(key, item, encoding.contentType);
        addText(key, text, type);
      }
    }
  }
  return { form, shown: shown.join("\n") };
}

async function filePart(key: string, given: string, shape: Shape, types: readonly string[]): Promise<Blob> {
  const file = findFile(given);
  const path = file.ok ? file.value : refuse(noFileFor(key, given, file.error));
  const type = fileType(key, path, types);
  if (shape.base64 || shape.item().base64) return new Blob([(await readBytes(path)).toString("base64")], { type });
  return new Blob([(await asBlob(path)) ?? (await readBytes(path))], { type });
}

/** One declared type is used as it is. A list or a wildcard leaves the choice to the file's name. */
function fileType(key: string, path: string, types: readonly string[]): string {
  const [only = ""] = types;
  if (types.length < 2 && !only.includes("*")) return only;
  const named = typeOfFile(path);
  if (named && types.some((range) => isWithin(named, range))) return named;
  const bytes = "application/octet-stream";
  return !named || types.includes(bytes) ? bytes : refuse(wrongFileType(key, named, types.join(", ")));
}
