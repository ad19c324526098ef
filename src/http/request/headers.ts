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

/** The target of the link whose relation to the page at `url` is `next` (RFC 8288), as it is written. */
export function nextLink(headers: Headers, url: URL): string | undefined {
  const isPage = (anchor: string): boolean =>
    URL.canParse(anchor, url.href) && new URL(anchor, url).href === new URL("", url).href;
  // With an anchor, a link leads on from what that names, which may be another resource or a part of this one.
  return linksIn(headerText(headers.get("link") ?? "")).find(
    ({ parameters }) =>
      /(?:^|\s)next(?:\s|$)/i.test(parameters.get("rel") ?? "") && isPage(parameters.get("anchor") ?? ""),
  )?.target;
}

interface Link {
  readonly target: string;
  /** By their names in lower case. Of a repeated one, the first counts. */
  readonly parameters: Map<string, string>;
}

function linksIn(header: string): Link[] {
  // A target and a quoted value may both hold commas and semicolons.
  const pieces = /<([^<>]*)>|;\s*([^\s=,;<]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,;]*)))?/g;
  const links: Link[] = [];
  for (const [, target, name = "", quoted, bare = ""] of header.matchAll(pieces)) {
    const [key, parameters] = [name.toLowerCase(), links.at(-1)?.parameters];
    if (target !== undefined) links.push({ target, parameters: new Map() });
    else if (!parameters?.has(key)) parameters?.set(key, quoted?.replace(/\\(.)/g, "$1") ?? bare);
  }
  return links;
}
