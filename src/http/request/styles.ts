// Values as text on the wire, in the styles of OpenAPI and RFC 6570.
import { isTable, NumberLiteral } from "../../node/shared.js";
import type { Encoding } from "../endpoints/spec.js";

/** Everything but letters, digits and `-._~` is encoded, so no value can add structure. */
export function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(
    /[!'()*]/g,
    (found) => `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** RFC 6570's reserved expansion, which keeps `%2F` as it is. `#[]` and `special` would add structure, so they are encoded. */
function encodeReserved(text: string, special = "&+"): string {
  return text.replace(/%[\da-f]{2}|./gisu, (found) =>
    found.length === 3 || (":/?@!$&'()*+,;=".includes(found) && !special.includes(found)) ? found : encode(found),
  );
}

function pathEncoder({ allowReserved, multiSegment }: Encoding): (text: string) => string {
  const segment = allowReserved ? (text: string) => encodeReserved(text, "/?") : encode;
  return multiSegment ? (text) => text.split("/").map(segment).join("/") : segment;
}

/** One value as text. */
export function textOf(value: unknown): string {
  if (value instanceof NumberLiteral) return value.text;
  if (value instanceof Date) return value.toISOString();
  if (!Array.isArray(value) && !isTable(value)) return String(value);
  const json = (item: unknown): string =>
    typeof item === "string" || item instanceof Date || item instanceof URL
      ? JSON.stringify(item)
      : textOf(item ?? null);
  if (Array.isArray(value)) return `[${value.map(json).join(",")}]`;
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${json(item)}`);
  return `{${members.join(",")}}`;
}

/** The items of a list, or the keys and values of an object, each made safe by `safe`. */
function itemsOf(value: unknown, safe: (text: string) => string, safeKey = safe): (string | [string, string])[] {
  if (!isTable(value)) return (Array.isArray(value) ? value : [value]).map((item) => safe(textOf(item)));
  return Object.entries(value).flatMap(([key, item]): [string, string][] =>
    isAbsent(item) ? [] : [[safeKey(key), safe(textOf(item))]],
  );
}

export function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}

/** A path or header value: the styles `simple`, `label` and `matrix`. */
export function inline(name: string, value: unknown, encoding: Encoding, safe = pathEncoder(encoding)): string {
  const { style, explode } = encoding;
  const items = itemsOf(value, safe);
  const members = explode ? items : [items.flat().join(",")];
  if (style === "matrix") {
    const named = members.map((item) => (typeof item === "string" ? [encode(name), item] : item));
    return named.map(([key, text]) => (text ? `;${key}=${text}` : `;${key}`)).join("");
  }
  const pieces = members.map((item) => (typeof item === "string" ? item : item.join("=")));
  return style === "label" ? `.${pieces.join(".")}` : pieces.join(",");
}

/** The `name=value` pairs of a query, cookie or form value: `form`, the delimited styles and `deepObject`. */
export function pairs(name: string, value: unknown, encoding: Encoding): string[] {
  const { style = "form", explode = style === "form", allowReserved } = encoding;
  if (isAbsent(value)) return [];
  // Where nothing says how to take an object apart, it goes whole, as JSON.
  if (isTable(value) && encoding.style === undefined && encoding.explode === undefined)
    return pairs(name, textOf(value), encoding);
  if (style === "deepObject" && (isTable(value) || Array.isArray(value))) {
    return Object.entries(value).flatMap(([key, item]) =>
      pairs(`${name}[${key}]`, item, { style, explode: true, allowReserved }),
    );
  }
  const items = itemsOf(
    value,
    style === "cookie" ? String : allowReserved ? encodeReserved : encode,
    explode ? encode : undefined,
  );
  if (explode) return items.map((item) => (typeof item === "string" ? [encode(name), item] : item).join("="));
  const delimiter = style === "spaceDelimited" ? "%20" : style === "pipeDelimited" ? "%7C" : ",";
  return [`${encode(name)}=${items.flat().join(delimiter)}`];
}
