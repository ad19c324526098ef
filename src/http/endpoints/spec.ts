import type { AnyBuilder, StandardSchema } from "../../index.js";
import { promised } from "../../inside.js";
import type { AnyCall } from "../types.js";

/** How a value is written on the wire, in OpenAPI's terms. */
export interface Encoding {
  readonly style?: string | undefined;
  readonly explode?: boolean | undefined;
  readonly allowReserved?: boolean | undefined;
  /** Whether the slashes of a path value separate segments. */
  readonly multiSegment?: boolean | undefined;
}

/** One value of a request, and the builder that reads it. */
export interface InputSpec extends Encoding {
  readonly in: "path" | "query" | "header" | "cookie";
  readonly wire: string;
  readonly builder: AnyBuilder;
}

/** What a schema says of one value of a body. Of a choice, it says what any side allows. */
export interface Shape {
  /** JSON Schema's types. None if it says nothing. */
  readonly types: ReadonlySet<string>;
  readonly choices: readonly string[];
  /** Whether it takes any value of the type, and not only the choices. */
  takesAny(type: string): boolean;
  /** Whether it is a file in a multipart form. */
  readonly file: "always" | "maybe" | undefined;
  readonly base64: boolean;
  keys(): string[];
  member(key: string): Shape;
  item(): Shape;
  forbids(key: string): boolean;
  /** The keys that every side of a choice needs. */
  required(): string[];
  /** The keys that an object lacks, for the side that it is nearest to. */
  missing(has: (key: string) => boolean): string[];
}

/** How a field of a form is written: in a style, or else as a content type. */
export interface FormEncoding extends Encoding {
  readonly contentType?: string | undefined;
  /** Why the field cannot be written, to complete a sentence that starts with its key. */
  readonly obstacle?: string | undefined;
}

/** One media type of a body. */
export interface Media {
  readonly contentType: string;
  /** The wildcard that `contentType` stands in for. */
  readonly range?: string | undefined;
  readonly shape: Shape;
  readonly encodings?: ReadonlyMap<string, FormEncoding> | undefined;
}

export interface BodySpec {
  /** In the order of preference. */
  readonly media: readonly [Media, ...Media[]];
  readonly optional: boolean;
  readonly secret?: boolean | undefined;
  readonly help?: string | undefined;
  readonly schema?: StandardSchema<unknown> | undefined;
  /** Reads the body, in place of the usual options. */
  readonly builder?: AnyBuilder | undefined;
}

/** A way to authenticate. `name` is the key of its provider, and `wire` the name of an API key. */
export interface Scheme {
  readonly name: string;
  readonly kind: "basic" | "bearer" | "custom" | "header" | "query" | "cookie";
  readonly wire?: string;
  /** The word before a token, in place of `Bearer`. */
  readonly prefix?: string;
  /** No `security` of its document names it, so nothing says which operations want it. */
  readonly unused?: boolean;
}

/** An endpoint, as both the typed functions and an OpenAPI document describe one. */
export interface EndpointSpec {
  readonly method: string;
  readonly path: string;
  readonly description?: string | undefined;
  readonly deprecated?: string | undefined;
  readonly inputs: readonly InputSpec[];
  readonly body?: BodySpec | undefined;
  /** The alternatives, each a list of schemes that are all needed. An empty list is the anonymous one. */
  readonly security: readonly (readonly Scheme[])[];
  readonly response?: StandardSchema<unknown> | undefined;
  /** The `Accept` header, unless the call has one. */
  readonly accept?: string | undefined;
  /** Its own server, in place of the API's. It is empty if the API's does not apply and no other is known. */
  readonly baseUrl?: string | undefined;
  /** Why it is wrongly defined, to complete a sentence that starts with its name. */
  readonly mistake?: string | undefined;
}

/** What a description says of a whole API. */
export interface ApiSpec {
  readonly baseUrl?: string | undefined;
  /** The schemes whose credentials the runner asks for, by the long names of their options. */
  readonly schemes: ReadonlyMap<string, Scheme>;

  readonly description?: string | undefined;
}

// Registered, because ESM and CommonJS each have a copy of this module.
const SPEC = Symbol.for("weaver-ts.http");

/** Attaches a spec that survives spreading. It is behind a function, so that printing a call shows only the call. */
export function withSpec<T>(target: object, spec: EndpointSpec | ApiSpec): T {
  return promised(Object.assign(target, { [SPEC]: () => spec }));
}

export function specOf<Spec extends EndpointSpec | ApiSpec>(target: unknown): Spec | undefined {
  return promised<{ [SPEC]?: () => Spec } | undefined>(target)?.[SPEC]?.();
}

export function endpointOf(call: AnyCall): EndpointSpec {
  const spec = specOf<EndpointSpec>(call);
  if (spec?.method) return spec;
  throw new TypeError("The argument is not a call. Parse one with the builder from Http.api or Http.fromOpenApi.");
}

/** The member of a call that holds an input's value. Cookies go with the headers. */
export const MEMBERS = { path: "params", query: "query", header: "headers", cookie: "headers" } as const;

export function isJson(contentType: string): boolean {
  return /^[^;]*[/+]json\s*(?:;|$)/i.test(contentType);
}

/** Which sort of form a content type is, if it is one. */
export function formOf(contentType: string): "urlencoded" | "multipart" | undefined {
  if (/^application\/x-www-form-urlencoded/i.test(contentType)) return "urlencoded";
  return /^multipart\/form-data/i.test(contentType) ? "multipart" : undefined;
}
