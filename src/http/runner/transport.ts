import { HttpError } from "../error.js";
import { answered, BAD_REDIRECT, CANNOT_RESEND, failed, networkFailure, TOO_MANY_REDIRECTS } from "../phrases.js";
import { headerText } from "../request/headers.js";
import type { Prepared } from "../request/request.js";
import type { TransportSettings } from "../types.js";
import { retrying } from "./phrases.js";
import { waitBefore } from "./retry.js";
import { masked, receivedLines, sentLines, statusOf } from "./trace.js";

const MAX_REDIRECTS = 20;

/** The headers that go when a redirect drops the body, as the Fetch standard lists them. */
const BODY_HEADERS = ["content-encoding", "content-language", "content-location", "content-type"];

/** What the runner adds to the settings of a transport. */
export interface Travel extends TransportSettings {
  readonly retries?: number | undefined;
  /** When the signal will end the exchange, on the clock of `performance.now()`. */
  readonly deadline?: number | undefined;
  /** Gets each request and response, masked. */
  readonly trace?: ((lines: readonly string[]) => Promise<unknown>) | undefined;
  /** Gets a sentence before each retry. */
  readonly tell?: (sentence: string) => Promise<unknown>;
}

/** The last response of an exchange, and where it came from. */
export interface Reply {
  readonly response: Response;
  readonly url: URL;
}

export async function exchange(request: Prepared, { fetch, signal }: TransportSettings): Promise<Response> {
  return (await follow(request, { fetch, signal })).response;
}

/**
 * Sends a request and follows its redirects. `fetch` would follow them too, but would carry every header except
 * `Authorization` and `Cookie` to another origin, and an API key is often one of the others.
 */
export async function follow(request: Prepared, travel: Travel): Promise<Reply> {
  const stop = (why: string): HttpError => new HttpError("network", failed(request.title, why));
  let { method, url, body, title } = request;
  const headers = new Headers(request.headers);
  let left = false;
  for (let redirects = 0, retries = 0; ; ) {
    const step = { ...request, method, url, body, headers: new Headers(headers) };
    await travel.trace?.(sentLines({ ...step, title }));
    const outcome = await attempt(step, travel);
    const response = outcome instanceof HttpError ? undefined : outcome;
    if (response) await travel.trace?.(receivedLines(response, request));

    // Only this step is repeated: a POST that was answered with a redirect has been carried out.
    const { retries: most = 0, deadline = Number.POSITIVE_INFINITY } = travel;
    const wait = retries < most && !body?.once ? waitBefore(retries + 1, method, response) : undefined;
    if (wait !== undefined && performance.now() + wait < deadline) {
      await discard(response);
      const why = outcome instanceof HttpError ? outcome.message : answered(title, statusOf(outcome));
      retries++;
      await travel.tell?.(retrying(why, wait, retries, most));
      await new Promise((resolve) => setTimeout(resolve, wait));
      continue;
    }
    if (!response) throw outcome;

    const { status } = response;
    const location = response.headers.get("location");
    if (location === null || ![301, 302, 303, 307, 308].includes(status)) return { response, url };
    await discard(response);
    if (redirects++ === MAX_REDIRECTS) throw stop(TOO_MANY_REDIRECTS);
    const next = URL.canParse(headerText(location), url.href) ? new URL(headerText(location), url) : undefined;
    if (!next || !/^https?:$/.test(next.protocol) || next.username || next.password) throw stop(BAD_REDIRECT);
    if ((status === 303 && method !== "HEAD" && method !== "GET") || (status < 303 && method === "POST")) {
      method = "GET";
      body = undefined;
      for (const name of BODY_HEADERS) headers.delete(name);
    } else if (body?.once) throw stop(CANNOT_RESEND);
    left ||= next.origin !== request.url.origin;
    if (left) {
      for (const name of [...headers.keys()]) {
        if (request.secretHeaders.includes(name) || !request.portableHeaders.includes(name)) headers.delete(name);
      }
      dropSecrets(next, request.secretQuery.map(valueOfPair));
    }
    url = next;
    title = `${method} ${masked(url.href, request)}`;
  }
}

/** Gives a network failure as a value, and throws only when the signal has ended the exchange. */
async function attempt(request: Prepared, { fetch = globalThis.fetch, signal }: Travel): Promise<Response | HttpError> {
  const { method, url, headers, body } = request;
  try {
    return await fetch(url.href, { method, headers, body: body?.open(), redirect: "manual", duplex: "half", signal });
  } catch (error) {
    if (signal?.aborted) throw error;
    return networkError(request, error);
  }
}

/** A body that nobody wants may also have been cut off. */
async function discard(response: Response | undefined): Promise<void> {
  await response?.body?.cancel().catch(() => {});
}

function valueOfPair(pair: string): string {
  return pair.slice(pair.indexOf("=") + 1);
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
    .filter((pair) => !isSecret(valueOfPair(pair)))
    .join("&");
}

/** Says why an exchange failed. `fetch` keeps the real reason in `cause`, and may quote the URL. */
export function networkError(request: Prepared, error: unknown): HttpError {
  const { code, message = String(error) } = Object(Object(error).cause ?? error);
  const reason = masked(String(message || code), request);
  return new HttpError("network", failed(request.title, networkFailure(code) ?? reason.trim()));
}
