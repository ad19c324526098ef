import { fieldsUnder, looksSecret, mask, toNode } from "../../inside.js";
import { CAPTURE, hasControls, isHeaderName, refusal } from "../endpoints/checks.js";
import { keyOf } from "../endpoints/command.js";
import { type EndpointSpec, endpointOf, type InputSpec, MEMBERS } from "../endpoints/spec.js";
import { HttpError } from "../error.js";
import { BAD_BASE_URL, badCapture, badHeader, NO_SERVER } from "../phrases.js";
import { KEEPS_BOUNDARY } from "../runner/phrases.js";
import type { AnyCall } from "../types.js";
import { type Authority, authenticate, basic, isSecretHeader, type Placed } from "./auth.js";
import { loadBody, type Payload } from "./body.js";
import { encode, inline, isAbsent, pairs, textOf } from "./styles.js";

/** A request that is ready to go, and the same with its secrets masked. */
export interface Prepared {
  readonly method: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly body: Payload | undefined;
  /** The method and the masked URL. */
  readonly title: string;
  readonly shownHeaders: readonly string[];
  /** The secret values, as they are on the wire. */
  readonly secrets: readonly string[];
  /** The names of the headers, and the pairs of the query, that are masked. */
  readonly secretHeaders: readonly string[];
  readonly secretQuery: readonly string[];
  /** The names of the headers that may follow a redirect to another origin, unless they are secret. */
  readonly portableHeaders: readonly string[];
}

/** One header, cookie or query pair. */
interface Part extends Placed {
  readonly secret: boolean;
}

/** A base URL, if it is one that can be used. */
export function toBaseUrl(text: string | URL): URL | undefined {
  return /^https?:\/\/\S+$/i.test(String(text)) && URL.canParse(String(text)) ? new URL(text) : undefined;
}

/** Turns a call into a request: reads and checks the body, and runs the providers that it needs. */
export async function prepare(call: AnyCall, baseUrl: string | URL, authority: Authority): Promise<Prepared> {
  const spec = endpointOf(call);
  const base = toBaseUrl(baseUrl);
  if (!base) throw new HttpError("request", baseUrl === "" ? NO_SERVER : BAD_BASE_URL);
  const values = new Map(spec.inputs.map((input) => [input, valueFor(call, input)]));
  const parts = [...values]
    .flatMap(([input, value]) => partsOf(input, value))
    .map((part) =>
      part.in === "header" && isSecretHeader(part.name.toLowerCase(), spec, authority)
        ? { ...part, secret: true }
        : part,
    );
  if (spec.accept) parts.unshift({ in: "header", name: "accept", value: spec.accept, secret: false });
  const fixed = base.search
    .slice(1)
    .split("&")
    .map((pair) => pair.split(/=(.*)/s, 2));
  const isKey = ([name = "", value]: string[]): boolean => looksSecret(name) && Boolean(value);
  const address = (masked: boolean): string => {
    const [path, fixedQuery] = pathOf(spec, values, masked);
    const query = [
      ...fixed.map((pair) => pair.map((part, at) => mask(part, "value", masked && at > 0 && isKey(pair))).join("=")),
      fixedQuery,
      ...written(parts, "query", masked),
    ]
      .filter(Boolean)
      .join("&");
    return base.origin + base.pathname.replace(/\/$/, "") + path + (query && `?${query}`);
  };

  const body = spec.body && call.body && (await loadBody(call.body, spec.body));
  if (body?.contentType) parts.unshift({ in: "header", name: "content-type", value: body.contentType, secret: false });
  const credentials = [...userInfo(base), ...(await authenticate(spec, new URL(address(false)), authority, parts))];
  parts.push(...credentials.map((placed) => ({ ...placed, secret: true })));
  for (const [name, value] of authority.headers ?? []) {
    if (name === "content-type" && body && /^multipart|^$/i.test(body.contentType ?? ""))
      throw new HttpError("request", KEEPS_BOUNDARY);
    const replacesSecret = parts.some((part) => part.secret && part.name.toLowerCase() === name);
    parts.push({ in: "header", name, value, secret: replacesSecret || isSecretHeader(name, spec, authority) });
  }

  const headersOf = (masked: boolean): Map<string, string> => {
    const cookies = written(parts, "cookie", masked).join("; ");
    const own = parts.filter((part) => part.in === "header");
    const all = new Map(
      own.map(({ name, value, secret }) => [name.toLowerCase(), mask(value, "value", masked && secret)]),
    );
    return cookies ? all.set("cookie", [all.get("cookie"), cookies].filter(Boolean).join("; ")) : all;
  };
  const headers = new Headers();
  for (const [name, value] of headersOf(false)) {
    if (!isHeaderName(name) || hasControls(value)) throw new HttpError("request", badHeader(name));
    // A header holds bytes, one for each character.
    headers.set(name, Buffer.from(value).toString("latin1"));
  }
  return {
    method: spec.method,
    url: new URL(address(false)),
    headers,
    body: body && { ...body, shown: mask(body.shown, "value", body.secret || spec.body?.secret) },
    title: `${spec.method} ${address(true)}`,
    shownHeaders: Array.from(headersOf(true), ([name, value]) => `${name}: ${value}`),
    secretHeaders: [
      "cookie",
      ...parts.flatMap((part) => (part.in === "header" && part.secret ? part.name.toLowerCase() : [])),
    ],
    portableHeaders: ["accept", "content-type", ...Array.from(authority.headers ?? [], ([name]) => name)],
    secretQuery: [
      ...fixed.filter(isKey).map((pair) => pair.join("=")),
      ...written(
        parts.filter(({ secret }) => secret),
        "query",
        false,
      ),
    ],
    secrets: [
      ...parts.flatMap(({ secret, value }) => (secret && value ? value : [])),
      ...fixed.filter(isKey).flatMap(([, value]) => value ?? []),
    ],
  };
}

function valueFor(call: AnyCall, input: InputSpec): unknown {
  const member = Object(call[MEMBERS[input.in]]);
  const value: unknown = Object.hasOwn(member, keyOf(input)) ? member[keyOf(input)] : undefined;
  const reason = refusal(input, value);
  if (reason) throw new HttpError("request", reason);
  // A plain flag is present or absent, so its `false` is not sent.
  const node = toNode(input.builder);
  const plain =
    node.node === "field" && node.config.kind === "flag" && !node.config.negatable && !node.config.defaultText;
  return plain && value === false ? undefined : value;
}

function isSecret(input: InputSpec): boolean {
  return (
    input.in === "cookie" ||
    looksSecret(input.wire) ||
    fieldsUnder(toNode(input.builder)).some(({ config }) => config.secret)
  );
}

function partsOf(input: InputSpec, value: unknown): Part[] {
  if (input.in === "path" || isAbsent(value)) return [];
  const common = { in: input.in, secret: isSecret(input) };
  if (input.in === "header") return [{ ...common, name: input.wire, value: inline(input.wire, value, input, String) }];
  return pairs(input.wire, value, input).map((pair) => {
    const equals = pair.indexOf("=");
    return { ...common, name: decodeURIComponent(pair.slice(0, equals)), value: pair.slice(equals + 1) };
  });
}

function written(parts: readonly Part[], place: Part["in"], masked: boolean): string[] {
  return parts.flatMap((part) =>
    part.in === place ? `${encode(part.name)}=${mask(part.value, "value", masked && part.secret)}` : [],
  );
}

/** The path with its captures filled in, and any query that is written into it. */
function pathOf({ path, inputs }: EndpointSpec, values: Map<InputSpec, unknown>, masked: boolean): string[] {
  // Some documents tell operations on one path apart by a fragment, which is never sent.
  const filled = path.replace(/#.*/s, "").replace(CAPTURE, (_, wire: string, dots?: string) => {
    const input = inputs.find((each) => each.in === "path" && each.wire === wire);
    const value = input && values.get(input);
    if (!input || (masked && isSecret(input))) return mask(wire, "value", true);
    return dots && Array.isArray(value)
      ? value.map((item) => encode(textOf(item))).join("/")
      : inline(wire, value, input);
  });
  // Values that are harmless alone can still make a dot segment with the text around them.
  if (/\/(?:\.|%2e){1,2}(?:[/?]|$)/i.test(filled)) throw new HttpError("request", badCapture(path));
  return filled.split(/\?(.*)/s);
}

/** `fetch` refuses a URL with a user and password, so they become the header that they stand for. */
function userInfo({ username, password }: URL): Placed[] {
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return username || password ? [basic(Buffer.from(bytes, "latin1"))] : [];
}
