import { looksSecret } from "../../inside.js";
import type { EndpointSpec, Scheme } from "../endpoints/spec.js";
import { HttpError } from "../error.js";
import { BAD_USERNAME, givenTwice, needsCredentials, noCredentials } from "../phrases.js";
import type { BasicCredentials, CustomCredentials, Provider } from "../types.js";
import type { Header } from "./headers.js";
import { encode } from "./styles.js";

type Credentials = string | BasicCredentials | CustomCredentials;

/** Providers by scheme, and what to tell a user who has given a scheme nothing. */
export interface Authority {
  readonly providers: { readonly [scheme: string]: Provider<Credentials> | undefined };
  /** Whether the line itself gave a scheme, which puts its alternatives first. */
  readonly typed?: (scheme: Scheme) => boolean;
  readonly hint?: (scheme: Scheme) => string | undefined;
  /** All the schemes of the API. */
  readonly schemes?: readonly Scheme[];
  /** The headers of the line, which win over all others. One of them can stand for a scheme. */
  readonly headers?: readonly Header[];
}

/** Any `AuthSettings`, whichever providers its calls name. */
export interface Authenticating {
  readonly auth?: Authority["providers"] | undefined;
}

/** A credential, and where in the request it goes. Query and cookie values are encoded already. */
export interface Placed {
  readonly in: "header" | "query" | "cookie";
  readonly name: string;
  readonly value: string;
}

/**
 * The credentials of a request. Documents often leave `security` out, so any operation gets what the line itself gave,
 * and one that says nothing also gets the schemes that no operation names. Of two for one header, the later is sent.
 * `own` is what the operation's parameters gave, which a scheme that it does not name never replaces.
 */
export async function authenticate(
  spec: EndpointSpec,
  url: URL,
  authority: Authority,
  own: readonly Placed[],
): Promise<Placed[]> {
  const { schemes = [], typed, headers = [] } = authority;
  const wanted = spec.security.flat();
  const named = new Set(wanted.map(({ name }) => name));
  // A header holds one credential, and one that is both typed and named has the best claim.
  const taken = new Set<string | undefined>(wanted.flatMap((scheme) => (typed?.(scheme) && headerOf(scheme)) || []));
  const others = schemes
    .filter((scheme) => !named.has(scheme.name) && (typed?.(scheme) || (spec.security.length === 0 && scheme.unused)))
    .filter((scheme) => !taken.has(headerOf(scheme)))
    .sort((a, b) => Number(typed?.(a)) - Number(typed?.(b)));
  const extra: Placed[] = [];
  for (const scheme of others) {
    const rival = own.find((part) => fills(scheme, part));
    if (rival && typed?.(scheme)) throw new HttpError("request", givenTwice(rival.in, rival.name));
    if (rival) continue;
    const given = await providerOf(scheme, authority)?.({ method: spec.method, url: new URL(url) });
    if (given) extra.push(...place(scheme, given));
  }
  const filled = new Set<string | undefined>([
    ...headers.map(([name]) => name),
    ...extra.flatMap((placed) => (placed.in === "header" ? placed.name.toLowerCase() : [])),
  ]);
  const security = spec.security.map((each) => each.filter((scheme) => !filled.has(headerOf(scheme))));
  return [...(await satisfy({ ...spec, security }, url, authority)), ...extra];
}

function fills(scheme: Scheme, { in: place, name }: Placed): boolean {
  return place === "header" ? headerOf(scheme) === name.toLowerCase() : place === scheme.kind && name === scheme.wire;
}

function providerOf({ name }: Scheme, { providers }: Authority): Provider<Credentials> | undefined {
  return Object.hasOwn(providers, name) ? providers[name] : undefined;
}

/** The header that a scheme fills, if that is known. */
function headerOf({ kind, name, wire = name }: Scheme): string | undefined {
  if (kind === "header") return wire.toLowerCase();
  return kind === "query" || kind === "cookie" || kind === "custom" ? undefined : "authorization";
}

/** Whether a header carries a credential, by its name or by what the API says of it. */
export function isSecretHeader(name: string, { security }: EndpointSpec, { schemes = [] }: Authority): boolean {
  return (
    looksSecret(name) ||
    /(?:^|-)(?:auth|key|session|signature)(?:-|$)/.test(name.replace("idempotency-key", "")) ||
    [...schemes, ...security.flat()].some((scheme) => headerOf(scheme) === name)
  );
}

/** Runs the providers of the first alternative that they can satisfy. Anonymous access is the last resort. */
async function satisfy({ security, method }: EndpointSpec, url: URL, authority: Authority): Promise<Placed[]> {
  const { hint, typed = () => false } = authority;
  const answers = new Map<string, Credentials | undefined>();
  const possible = security.filter((each) => each.length > 0 && each.every((scheme) => providerOf(scheme, authority)));
  for (const schemes of possible.sort((a, b) => Number(b.some(typed)) - Number(a.some(typed)))) {
    const placed: Placed[][] = [];
    for (const scheme of schemes) {
      if (!answers.has(scheme.name))
        answers.set(scheme.name, await providerOf(scheme, authority)?.({ method, url: new URL(url) }));
      const given = answers.get(scheme.name);
      if (!given) break;
      placed.push(place(scheme, given));
    }
    if (placed.length === schemes.length) return placed.flat();
  }
  if (security.length === 0 || security.some((schemes) => schemes.length === 0)) return [];
  const hints = security.map((schemes) => schemes.map((scheme) => hint?.(scheme)));
  const ways = hints.flatMap((each) => (each.every(Boolean) ? each.join(" with ") : []));
  throw new HttpError(
    "request",
    ways.length > 0 ? needsCredentials(ways) : noCredentials(security.flat().map(({ name }) => name)),
  );
}

function place({ kind, name, wire = name, prefix = "Bearer" }: Scheme, given: Credentials): Placed[] {
  if (typeof given === "string") {
    if (kind === "basic") return [basic(given)];
    if (kind === "bearer") return [{ in: "header", name: "authorization", value: `${prefix} ${given}` }];
    if (kind === "custom") throw new TypeError(`The provider "${name}" must give { headers } or { query }, not text.`);
    // A cookie is sent as the server set it, unless it would end early.
    const value = kind === "query" ? encode(given) : kind === "cookie" ? given.replace(/[;\s]/g, encode) : given;
    return [{ in: kind, name: wire, value }];
  }
  if ("username" in given) {
    if (given.username.includes(":")) throw new HttpError("request", BAD_USERNAME);
    return [basic(`${given.username}:${given.password}`)];
  }
  return [
    ...Object.entries(given.headers ?? {}).map(([name, value]): Placed => ({ in: "header", name, value })),
    ...Object.entries(given.query ?? {}).map(([name, value]): Placed => ({ in: "query", name, value: encode(value) })),
  ];
}

export function basic(userAndPassword: string | Buffer): Placed {
  return { in: "header", name: "authorization", value: `Basic ${Buffer.from(userAndPassword).toString("base64")}` };
}
