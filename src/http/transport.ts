import { MASK } from "../inside.js";
import { HttpError } from "./error.js";
import { BAD_REDIRECT, CANNOT_RESEND, failed, networkFailure, TOO_MANY_REDIRECTS } from "./phrases.js";
import type { Prepared } from "./request.js";
import type { TransportSettings } from "./types.js";

const MAX_REDIRECTS = 20;

/**
 * Sends a request and follows its redirects. `fetch` would follow them too, but would carry every header except
 * `Authorization` and `Cookie` to another origin, and an API key is often one of the others.
 */
export async function exchange(
  request: Prepared,
  { fetch = globalThis.fetch, signal }: TransportSettings,
): Promise<Response> {
  let { method, url, body } = request;
  let headers = new Headers(request.headers);
  let left = false;
  for (let redirects = 0; ; redirects++) {
    let response: Response;
    try {
      response = await fetch(url.href, {
        method,
        headers,
        body: body?.open(),
        redirect: "manual",
        duplex: "half",
        signal,
      });
    } catch (error) {
      throw signal?.aborted ? error : networkError(request, error);
    }
    const { status } = response;
    const location = response.headers.get("location");
    if (location === null || ![301, 302, 303, 307, 308].includes(status)) return response;
    await response.body?.cancel();

    const stop = (why: string): HttpError => new HttpError("network", failed(request.title, why));
    if (redirects === MAX_REDIRECTS) throw stop(TOO_MANY_REDIRECTS);
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (!next || !/^https?:$/.test(next.protocol) || next.username || next.password) throw stop(BAD_REDIRECT);
    if ((status === 303 && method !== "HEAD") || (status < 303 && method === "POST")) {
      method = "GET";
      body = undefined;
      headers = new Headers([...headers].filter(([name]) => name !== "content-type"));
    } else if (body?.once) throw stop(CANNOT_RESEND);
    left ||= next.origin !== request.url.origin;
    if (left) {
      headers = new Headers([...headers].filter(([name]) => name === "content-type" || name === "accept"));
      dropSecrets(next, request.secrets);
    }
    url = next;
  }
}

/** A redirect often repeats the query, with the key in it. The other pairs stay to the letter, as they may be signed. */
function dropSecrets(url: URL, secrets: readonly string[]): void {
  const plain = (text: string): string => new URLSearchParams(`=${text.replaceAll("+", "%2B")}`).get("") ?? text;
  const hidden = new Set(secrets.map(plain));
  const isSecret = (value: string): boolean =>
    hidden.has(plain(value)) || hidden.has(plain(value.replaceAll("+", " ")));
  url.search = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !isSecret(pair.slice(pair.indexOf("=") + 1)))
    .join("&");
}

/** Says why an exchange failed. `fetch` keeps the real reason in `cause`, and may quote the URL. */
export function networkError(request: Prepared, error: unknown): HttpError {
  const { code, message = String(error) } = Object(Object(error).cause ?? error);
  const masked = request.secrets.reduce(
    (text: string, secret) => text.replaceAll(secret, MASK),
    String(message || code),
  );
  return new HttpError("network", failed(request.title, networkFailure(code) ?? masked.trim()));
}
