// An exchange as text, for `--include` and `--verbose`.
import { hideCredentials, looksSecret, MASK } from "../../inside.js";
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
  const inPath = url.pathname.split("/").filter((segment) => title.includes(MASK) && segment && !shown.has(segment));
  const forms = [...secrets, ...inPath].flatMap((secret) => [secret, secret.replace(/^[\w-]+ (?=\S+$)/, "")]);
  return hideCredentials(forms.reduce((rest, secret) => rest.replaceAll(secret, MASK), text));
}

export function sentLines(request: Prepared): string[] {
  const { title, headers, body } = request;
  const lines = Array.from(
    headers,
    ([name, value]) => `${name}: ${request.secretHeaders.includes(name) ? MASK : headerText(value)}`,
  );
  return [title, ...lines, ...(body ? ["", ...body.shown.split(/\r?\n/)] : [])].map((line) => `> ${line}`.trimEnd());
}

export function receivedLines(response: Response, request: Prepared): string[] {
  const isSecret = (name: string): boolean => name === "set-cookie" || looksSecret(name);
  return headOf(response, (name, value) => (isSecret(name) ? MASK : masked(value, request))).map((line) => `< ${line}`);
}
