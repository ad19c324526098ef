import { Result, type ValueParser } from "../../index.js";
import { fromText } from "../../inside.js";
import { hasControls, isHeaderName } from "../endpoints/checks.js";
import { NOT_A_HEADER, NOT_SETTABLE } from "../runner/phrases.js";

export type Header = readonly [name: string, value: string];

/** `fetch` would replace or refuse these. */
const OWNED = /^(?:host|content-length|transfer-encoding|keep-alive|upgrade|expect|sec-fetch-mode)$/;

/** Reads `Name: value`, and gives the name in lower case. */
export const headerParser: ValueParser<Header> = {
  type: "header",
  parse: /* @__PURE__ */ fromText((text) => {
    const colon = text.indexOf(":");
    const name = text.slice(0, colon).toLowerCase();
    const value = text.slice(colon + 1);
    if (colon < 0 || !isHeaderName(name) || hasControls(value)) return Result.err(NOT_A_HEADER);
    return OWNED.test(name) ? Result.err(NOT_SETTABLE) : Result.ok([name, value.trim()] as const);
  }),
};

/** One header for each name, with the values of a repeated one joined. */
export function joined(headers: readonly Header[]): Header[] {
  const all = new Map<string, string>();
  for (const [name, value] of headers) {
    all.set(name, all.has(name) ? `${all.get(name)}${name === "cookie" ? ";" : ","} ${value}` : value);
  }
  return [...all];
}

/** The text of a header's value, which `fetch` holds as one character for each byte. */
export function headerText(value: string): string {
  const text = Buffer.from(value, "latin1").toString();
  return text.includes("\ufffd") ? value : text;
}

/** The target of the link whose relation is `next` (RFC 8288), as it is written. */
export function nextLink(headers: Headers): string | undefined {
  const link = headerText(headers.get("link") ?? "");
  // A target and a quoted value may both hold commas and semicolons.
  const pieces = /<([^<>]*)>|;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,;]*))/g;
  let target: string | undefined;
  for (const [, address, name, quoted, bare] of link.matchAll(pieces)) {
    target = address ?? target;
    if (name?.toLowerCase() === "rel" && /(?:^|\s)next(?:\s|$)/i.test(`${quoted ?? bare}`)) return target;
  }
  return undefined;
}
