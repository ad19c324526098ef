import { isHeaderName } from "../endpoints/checks.js";
import { kebab, Names } from "../endpoints/names.js";
import type { Scheme } from "../endpoints/spec.js";
import { unsupportedSecurity } from "../phrases.js";
import { array, type Json, object, resolve, text, UnsupportedPart } from "./document.js";

/** HTTP schemes whose credentials answer a challenge or sign the request, so that no fixed token can stand for them. */
const COMPUTED = /^(?:digest|negotiate|ntlm|mutual|hoba|dpop|oauth|hawk|signature|concealed|scram-.*|.*hmac.*)$/i;

/** The schemes that a token, a key or a password satisfies, by the long names of their options. */
export function schemesOf(document: Json, reserved: readonly string[]): Map<string, Scheme> {
  const longs = new Names(reserved);
  const found = new Map<string, Scheme>();
  const used = namesInUse(document);
  const schemes = Object.entries(object(object(document.components).securitySchemes)).flatMap(
    ([name, declared]) => toScheme(document, name, declared) ?? [],
  );
  // Those with a word of their own come last, so that they take no option's name from a standard scheme.
  for (const scheme of schemes.sort((a, b) => Number("prefix" in a) - Number("prefix" in b))) {
    const { name } = scheme;
    const long = longs.claim(`auth-${kebab(name).replace(/^auth-|-auth$/g, "") || "key"}`);
    found.set(long, { ...scheme, unused: used?.has(name) === false });
  }
  return found;
}

/** The schemes that some `security` names, or `undefined` if a reference could hide one. */
function namesInUse(document: Json): Set<string> | undefined {
  const items = Object.values(object(document.paths)).map(object);
  const operations = items.flatMap((item) => Object.values({ ...item, ...object(item.additionalOperations) }));
  const holders = [document, ...items, ...operations.map(object)];
  if (holders.some((holder) => "$ref" in holder)) return undefined;
  return new Set(holders.flatMap(({ security }) => array(security).flatMap((each) => Object.keys(object(each)))));
}

function toScheme(document: Json, name: string, declared: unknown): Scheme | undefined {
  let scheme: Json;
  try {
    scheme = resolve(document, declared);
  } catch {
    // The operations that need it are reported.
    return undefined;
  }
  const prefix = scheme.type === "http" ? text(scheme.scheme) : undefined;
  const http = prefix?.toLowerCase();
  if (http === "basic") return { name, kind: "basic" };
  if (http === "bearer" || scheme.type === "oauth2" || scheme.type === "openIdConnect") return { name, kind: "bearer" };
  if (prefix) return isHeaderName(prefix) && !COMPUTED.test(prefix) ? { name, kind: "bearer", prefix } : undefined;
  const { in: kind } = scheme;
  const wire = scheme.type === "apiKey" && text(scheme.name);
  return wire && (kind === "header" || kind === "query" || kind === "cookie") ? { name, kind, wire } : undefined;
}

/** The alternatives of an operation that can be met. It is unsupported if it has some and none of them can. */
export function securityOf(requirements: unknown, schemes: ReadonlyMap<string, Scheme>): Scheme[][] {
  // An empty list says that no credentials are wanted, which is more than saying nothing.
  if (Array.isArray(requirements) && requirements.length === 0) return [[]];
  const alternatives = array(requirements).map((each) => Object.keys(object(each)));
  const usable = alternatives.flatMap((names) => {
    const found = names.flatMap((name) => schemes.get(name) ?? []);
    return found.length === names.length ? [found] : [];
  });
  if (alternatives.length > 0 && usable.length === 0)
    throw new UnsupportedPart(unsupportedSecurity(alternatives.flat()));
  return usable;
}
