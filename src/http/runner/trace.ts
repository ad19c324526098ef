// An exchange as text, for `--include` and `--verbose`.
import { looksSecret, mask } from "../../inside.js";
import { headerText } from "../request/headers.js";
import type { Prepared } from "../request/request.js";

export function statusOf({ status, statusText }: Response): string {
  return `${status} ${statusText}`.trim();
}

/** The status and the headers of a response, a line each. */
export function headOf(response: Response, show = (_name: string, value: string): string => value): string[] {
  const lines = Array.from(response.headers, ([name, value]) => `${name}: ${show(name, headerText(value))}`);
  return [`HTTP ${statusOf(response)}`, ...lines];
}

/** Masks the request's secrets in text that came from the server, such as the address of a redirect. */
export function masked(text: string, { secrets, secretQuery, url, title }: Prepared): string {
  const shown = new Set(title.split(/[/?]/));
  const isMasked = title.includes(mask(title, "value", true));
  const inPath = url.pathname.split("/").filter((segment) => isMasked && segment && !shown.has(segment));
  const forms = [...secrets, ...inPath]
    .flatMap((secret) => [secret, secret.replace(/^[\w-]+ +(?=\S)/, ""), decoded(secret)])
    .sort((a, b) => b.length - a.length);
  // The value of a secret parameter is one, whatever the server has made of it.
  const names = new Set(secretQuery.flatMap((pair) => [...new URLSearchParams(pair).keys()]));
  const byName = text.replace(/(?<=[?&])([^\s?&=]+)=([^\s&#>"]+)/g, (_, name: string, value: string) => {
    return `${name}=${mask(value, "value", names.has(decoded(name)))}`;
  });
  // The longest goes first, since it may hold another.
  return mask([...new Set(forms)].reduce(without, byName), "word");
}

/** A part of a query as its reader gets it. A broken escape stays as it is. */
function decoded(text: string): string {
  return new URLSearchParams(`=${text.replaceAll("&", "%26")}`).get("") ?? text;
}

/** Masks a secret, and each piece of an address that holds it in other escapes: those of a URL inside a URL, or of JSON. */
function without(text: string, secret: string): string {
  const plain = (piece: string): string => decoded(decoded(piece)).replaceAll("+", " ").replaceAll("\\", "");
  const wanted = plain(secret);
  const hide = (piece: string): string => mask(piece, "value", wanted !== "" && plain(piece).includes(wanted));
  // The small pieces go first, so that as much as possible stays readable. A secret may hold a `/` or an `=` itself.
  return mask(text, "value", [secret])
    .replace(/[^\s?&<>"/=]+/g, hide)
    .replace(/[^\s?&<>"]+/g, hide);
}

export function sentLines(request: Prepared): string[] {
  const { title, headers, body } = request;
  const lines = Array.from(
    headers,
    ([name, value]) => `${name}: ${mask(headerText(value), "value", request.secretHeaders.includes(name))}`,
  );
  return [title, ...lines, ...(body ? ["", ...body.shown.split(/\r?\n/)] : [])].map((line) => `> ${line}`.trimEnd());
}

export function receivedLines(response: Response, request: Prepared): string[] {
  const isSecret = (name: string): boolean => name === "set-cookie" || looksSecret(name);
  const show = (name: string, value: string): string => mask(masked(value, request), "value", isSecret(name));
  return headOf(response, show).map((line) => `< ${line}`);
}
