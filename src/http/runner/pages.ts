import { clip } from "../../inside.js";
import { isJson } from "../endpoints/spec.js";
import { HttpError } from "../error.js";
import { failed } from "../phrases.js";
import { nextLink } from "../request/headers.js";
import type { Prepared } from "../request/request.js";
import { decoderFor, printable } from "./output.js";
import { FOREIGN_PAGE, NOT_A_LIST, PAGE_LOOP, PAGE_TOO_LARGE, tooManyPages } from "./phrases.js";
import { statusError } from "./send.js";
import { masked } from "./trace.js";
import type { Reply } from "./transport.js";

export const MAX_PAGES = 1000;
const MAX_PAGE_BYTES = 64 * 2 ** 20;
/** The most characters that are shown of a failed page. */
const MAX_EXCUSE = 10_000;

/**
 * The bodies of a reply and of the pages after it. JSON lists become one, which stays open if a page fails, so that
 * no reader takes a part for the whole. Other JSON gets a line break after each page. The body of a page that
 * fails is no part of the result, and goes to `complain`.
 */
export async function* allPages(
  request: Prepared,
  first: Reply,
  get: (page: Prepared) => Promise<Reply>,
  complain: (text: string) => Promise<unknown>,
): AsyncGenerator<Uint8Array> {
  const stop = (why: string): HttpError => new HttpError("network", failed(request.title, why));
  const seen = new Set([request.url.href]);
  let { response, url } = first;
  let open = false;
  let separator = "";
  for (;;) {
    const json = isJson(response.headers.get("content-type") ?? "");
    const text = json ? await readPage(response, stop) : "";
    const items = itemsOf(text);
    if (items !== undefined) {
      // The items are never written anew, so numbers keep their digits.
      yield Buffer.from((open ? "" : "[") + (items && separator + items));
      open = true;
      if (items) separator = ",";
    } else if (open && response.status !== 204) throw stop(NOT_A_LIST);
    else if (text) yield Buffer.from(`${text}\n`);
    else if (!json && response.body) yield* response.body;

    const link = nextLink(response.headers, url);
    if (link === undefined) break;
    const next = URL.canParse(link, url.href) ? new URL(link, url) : undefined;
    if (next?.origin !== request.url.origin || next.username || next.password) throw stop(FOREIGN_PAGE);
    const page = pageAt(next, request);
    if (seen.has(page.url.href)) throw stop(PAGE_LOOP);
    if (seen.size === MAX_PAGES) throw stop(tooManyPages(MAX_PAGES));
    seen.add(page.url.href);
    ({ response, url } = await get(page));
    if (!response.ok) {
      const excuse = await readExcuse(response, page);
      if (excuse) await complain(`${excuse}\n`);
      throw statusError(page, response);
    }
  }
  if (open) yield Buffer.from("]\n");
}

/** The request for another page. A link seldom repeats a key that goes in the query. */
function pageAt(url: URL, request: Prepared): Prepared {
  const missing = request.secretQuery.filter(
    (pair) => !url.searchParams.has([...new URLSearchParams(pair).keys()].join()),
  );
  url.search = [url.search.slice(1), ...missing].filter(Boolean).join("&");
  url.hash = "";
  return { ...request, url, title: `${request.method} ${masked(url.href, request)}` };
}

async function readPage({ body }: Response, stop: (why: string) => Error): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_PAGE_BYTES) throw stop(PAGE_TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString().trim();
}

/** The start of a failed page's body, fit for a terminal or a log. */
async function readExcuse({ body, headers }: Response, page: Prepared): Promise<string> {
  const decoder = decoderFor(headers.get("content-type") ?? "");
  let text = "";
  try {
    for await (const chunk of body ?? []) {
      text += decoder.decode(chunk, { stream: true });
      // More is read than is shown, so that the cut does not leave half a secret unmasked.
      if (text.length > 2 * MAX_EXCUSE) break;
    }
  } catch {
    // The status is the failure to report, also if the body is cut off.
  }
  return printable(clip(masked(text, page), MAX_EXCUSE)).trimEnd();
}

/** What stands between the brackets of a JSON list. */
function itemsOf(text: string): string | undefined {
  try {
    return Array.isArray(JSON.parse(text)) ? text.slice(1, -1).trim() : undefined;
  } catch {
    return undefined;
  }
}
