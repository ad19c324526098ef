import { brokenRef } from "../phrases.js";
import { remoteRef } from "./phrases.js";

/** Any object of a document. Nothing in one is trusted to have the type that the specification gives it. */
export type Json = Readonly<Record<string, unknown>>;

/** Thrown for a part of a document that cannot be supported. The message completes "Not supported: ...". */
export class UnsupportedPart extends Error {}

export function object(value: unknown): Json {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object(value) : {};
}

export function array(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Text that is not blank, trimmed. */
export function text(value: unknown): string | undefined {
  return (typeof value === "string" && value.trim()) || undefined;
}

/** Follows `$ref` until it ends. What stands beside a reference overrides its target. Nothing is ever fetched. */
export function resolve(document: Json, value: unknown): Json {
  let current = object(value);
  const seen = new Set<string>();
  while (typeof current.$ref === "string") {
    const { $ref, ...beside } = current;
    const ref = String($ref);
    if (!ref.startsWith("#")) throw new UnsupportedPart(remoteRef(ref));
    const target = seen.has(ref) ? undefined : lookUp(document, ref);
    if (target === undefined) throw new UnsupportedPart(brokenRef(ref));
    seen.add(ref);
    current = Object.keys(beside).length > 0 ? { ...object(target), ...beside } : object(target);
  }
  return current;
}

/** A JSON pointer in a URL's fragment. A stray `%` is taken as itself. */
function lookUp(document: Json, ref: string): unknown {
  const [start, ...steps] = ref.split("/");
  return steps.reduce<unknown>(
    (parent, step) => {
      const decoded = step.includes("%")
        ? (new URLSearchParams(`=${step.replace(/[+&]/g, encodeURIComponent)}`).get("") ?? "")
        : step;
      const key = decoded.replaceAll("~1", "/").replaceAll("~0", "~");
      return Object.hasOwn(Object(parent), key) ? Object(parent)[key] : undefined;
    },
    start === "#" ? document : undefined,
  );
}

/** The first server's URL with its variables at their defaults, if it is absolute or `base` makes it so. */
export function serverOf(servers: unknown, base?: string): string | undefined {
  const { url, variables } = object(array(servers)[0]);
  const filled = text(url)?.replace(/\{([^{}]*)\}/g, (whole, name: string) =>
    String(object(object(variables)[name]).default ?? whole),
  );
  const { protocol, origin } = base ? new URL(base) : { protocol: "https:", origin: "" };
  const full = filled?.startsWith("/") ? (filled.startsWith("//") ? protocol : origin) + filled : filled;
  return full && /^https?:\/\/[^\s{}]+$/i.test(full) && URL.canParse(full) ? full : undefined;
}
