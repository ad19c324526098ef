// A JSON object as a form, by OpenAPI's Encoding Object.
import { paths } from "../node/builtins.js";
import { isTable } from "../node/config-values.js";
import { asBlob, FileValue, findFile, readBytes, refuse } from "./body-files.js";
import { fileInside, wrongFileType } from "./body-phrases.js";
import { isWithin, typeOfFile } from "./media.js";
import { isJson, type Media } from "./spec.js";
import { isAbsent, pairs, textOf } from "./styles.js";

type Table = Record<string, unknown>;

const itemsOf = (value: unknown): unknown[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => !isAbsent(item));

/** In JSON, text has quotes. Text that is a JSON object or list already is what was meant. */
function written(item: unknown, type = ""): string {
  return isJson(type) && typeof item === "string" && !isJsonText(item) ? JSON.stringify(item) : textOf(item);
}

function isJsonText(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

export function urlencoded(body: Table, { encodings }: Media): string {
  return Object.entries(body)
    .flatMap(([key, value]) => {
      const encoding = encodings?.get(key) ?? {};
      if (encoding.style) return pairs(key, value, encoding);
      return itemsOf(value).flatMap((item) => pairs(key, written(item, encoding.contentType), {}));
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
    const mark = (item: unknown): unknown =>
      typeof item === "string" && (file === "always" || !/^\w+:\/\//.test(item)) ? new FileValue(item) : item;
    body[key] = Array.isArray(value) ? value.map(mark) : mark(value);
  }
}

function holdsFile(value: unknown): boolean {
  return (
    value instanceof FileValue || ((isTable(value) || Array.isArray(value)) && Object.values(value).some(holdsFile))
  );
}

export async function multipart(body: Table, { encodings }: Media): Promise<{ form: FormData; shown: string }> {
  const form = new FormData();
  const shown: string[] = [];
  const addText = (name: string, text: string, type?: string): void => {
    // Only a blob can have a type, and without a file name it is still an ordinary field.
    if (type && type !== "text/plain") form.append(name, new Blob([text], { type }), "");
    else form.append(name, text);
    shown.push(`${name}: ${text}`);
  };
  for (const [key, value] of Object.entries(body)) {
    const encoding = encodings?.get(key) ?? {};
    if (encoding.style && !holdsFile(value)) {
      // A part is not percent-encoded.
      for (const pair of pairs(key, value, { ...encoding, allowReserved: false })) {
        const [name = "", text = ""] = pair.split("=").map(decodeURIComponent);
        addText(name, text);
      }
      continue;
    }
    const types = encoding.contentType?.split(",").map((type) => type.trim()) ?? [];
    for (const item of itemsOf(value)) {
      if (item instanceof FileValue) {
        form.append(key, await filePart(key, item.path, types), paths().basename(item.path));
        shown.push(`${key}: (the content of ${item.path})`);
      } else if (holdsFile(item)) refuse(fileInside(key));
      else {
        const usual = isTable(item) || Array.isArray(item) ? "application/json" : undefined;
        const type = types.find((each) => !each.includes("*")) ?? usual;
        addText(key, written(item, type), type);
      }
    }
  }
  return { form, shown: shown.join("\n") };
}

async function filePart(key: string, given: string, types: readonly string[]): Promise<Blob> {
  const file = findFile(given);
  const path = file.ok ? file.value : refuse(`${given}, the file for ${JSON.stringify(key)}: ${file.error}`);
  const type = fileType(key, path, types);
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
