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
export function masked(text: string, { secrets, url, title }: Prepared): string {
  const shown = new Set(title.split(/[/?]/));
  const isMasked = title.includes(mask(title, "value", true));
  const inPath = url.pathname.split("/").filter((segment) => isMasked && segment && !shown.has(segment));
  const forms = [...secrets, ...inPath].flatMap((secret) => [secret, secret.replace(/^[\w-]+ (?=\S+$)/, "")]);
  return mask(text, "word", forms);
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
