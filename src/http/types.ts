import type { AnyBuilder, Parser, StandardSchema } from "../index.js";

/** One value of a request: a parser, which gets a name made from the wire name, or any builder. */
export type HttpInput = Parser<unknown> | AnyBuilder;

/** Inputs by their names on the wire. */
export type HttpInputs = { readonly [wireName: string]: HttpInput };

/** The names in a path's `{captures}`. A catch-all keeps its dots. */
export type Captures<Path, Found = never> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Captures<Rest, Found | Name>
  : Found;

type Bare<Name> = Name extends `${infer Start}...` ? Start : Name;

/** The inputs, with a sentence in place of each that the path does not capture. */
export type CheckedParams<Path extends string, Params> = string extends Path
  ? Params
  : [Exclude<keyof Params, Bare<Captures<Path>>>] extends [never]
    ? Params
    : {
        [Name in keyof Params]: Name extends Bare<Captures<Path>>
          ? Params[Name]
          : `The path has no capture named ${Name & string}. Add it to the path, or remove it here.`;
      };

type Parsed<Input> = Input extends Parser<infer T> ? T : string;

/** What a path's captures parse to. */
export type ParamValues<Path, Params> = {
  [Name in Captures<Path> & string as Bare<Name>]: (
    Bare<Name> extends keyof Params
      ? Params[Bare<Name>]
      : undefined
  ) extends infer Input
    ? Input extends AnyBuilder
      ? Input["~value"]
      : Name extends `${string}...`
        ? Parsed<Input>[]
        : Parsed<Input>
    : never;
} & {};

/** What query or header inputs parse to. */
export type OptionValues<Inputs> = {
  -readonly [Name in keyof Inputs]: Inputs[Name] extends AnyBuilder
    ? Inputs[Name]["~value"]
    : Parsed<Inputs[Name]> | undefined;
} & {};

/** What an endpoint takes through `-d/--data`. */
export interface BodySettings {
  /** `application/json` unless set. A JSON or form type is given as JSON; any other is streamed as it is. */
  readonly contentType?: string | undefined;
  /** Checks the JSON. What is sent is still the text as given. */
  readonly schema?: StandardSchema<unknown> | undefined;
  readonly optional?: boolean | undefined;
  /** Keeps the body out of messages and dry runs. */
  readonly secret?: boolean | undefined;
  /** What help says about it. */
  readonly help?: string | undefined;
}

/** The settings of `Http.get` and its siblings. */
export interface EndpointSettings<Path extends string, Params, Query, Headers, Auth, Output> {
  readonly description?: string | undefined;
  /** Parsers or builders for the path's captures. One that is left out is text. */
  readonly params?: CheckedParams<Path, Params> | undefined;
  /** A parser becomes an optional `--name`. A builder can be required, a flag or a list, under any name. */
  readonly query?: Query | undefined;
  /** A parser becomes an optional `--header-name`. */
  readonly headers?: Headers | undefined;
  /**
   * Adds `-d/--data` and `-F/--field`: `"json"`, a Standard Schema that checks the JSON, or the full settings.
   * A builder stands in their place, and its value is sent as JSON.
   */
  readonly body?: "json" | StandardSchema<unknown> | BodySettings | AnyBuilder | undefined;
  /** The provider that it needs: `"basic"`, `"bearer"`, or a name of your own. */
  readonly auth?: Auth | undefined;
  /** Checks the JSON of the response for `Http.handle`. */
  readonly response?: StandardSchema<Output> | undefined;
}

/** One `-F/--field`. */
export interface BodyField {
  /** The parts of its key, which the line joins with dots. */
  readonly key: readonly string[];
  /** Whether `value` is text, JSON or a path. */
  readonly kind: "text" | "json" | "file";
  readonly value: string;
}

/** Where a body comes from. Nothing is read until it is sent. */
export type BodySource = ({ readonly text: string } | { readonly path: string }) & {
  /** What goes on top of it. Without `--data`, the text is `{}`. */
  readonly fields?: readonly BodyField[] | undefined;
  /** The media type, if the line chose one. */
  readonly contentType?: string | undefined;
};

/** A parsed command line: what to ask of which endpoint. The `~` members exist in types only. */
export interface HttpCall<
  Name extends string = string,
  Params = Record<string, unknown>,
  Query = Record<string, unknown>,
  Headers = Record<string, unknown>,
  Auth extends string = string,
  Output = unknown,
> {
  /** The keys that lead to the endpoint, joined by dots: `"users.get"`. */
  readonly endpoint: Name;
  readonly method: string;
  /** The path as it was declared, with its captures. */
  readonly path: string;
  readonly params: Params;
  readonly query: Query;
  readonly headers: Headers;
  /** The path `-` is standard input. */
  readonly body: BodySource | undefined;
  readonly "~auth": Auth;
  readonly "~output": Output;
}

/** Any call. */
export type AnyCall = HttpCall<string, unknown, unknown, unknown>;

/** One operation of an API, for `Http.api`. */
export interface Endpoint<
  Params = unknown,
  Query = unknown,
  Headers = unknown,
  Auth extends string = string,
  Output = unknown,
> {
  readonly "~endpoint": HttpCall<string, Params, Query, Headers, Auth, Output>;
}

/** Endpoints by name, nested to any depth. */
export interface EndpointTree {
  readonly [name: string]: Endpoint | EndpointTree;
}

/** The union of the calls of a tree. */
export type CallsOf<Tree, Prefix extends string = ""> = string extends keyof Tree
  ? HttpCall
  : {
      [Key in keyof Tree & string]: Tree[Key] extends Endpoint<
        infer Params,
        infer Query,
        infer Headers,
        infer Auth,
        infer Output
      >
        ? HttpCall<`${Prefix}${Key}`, Params, Query, Headers, Auth, Output>
        : CallsOf<Tree[Key], `${Prefix}${Key}.`>;
    }[keyof Tree & string];

/** A user name and a password. */
export interface BasicCredentials {
  readonly username: string;
  readonly password: string;
}

/** What a custom provider adds to a request. All of it is treated as secret. */
export interface CustomCredentials {
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly query?: Readonly<Record<string, string>> | undefined;
}

/** Gives credentials, or `undefined` if there are none. It runs only for a call that needs them. */
export type Provider<Credentials> = (request: {
  readonly method: string;
  readonly url: URL;
}) => Credentials | undefined | Promise<Credentials | undefined>;

/** The `auth` setting, which is required if any of the calls names a provider. */
export type AuthSettings<Auth extends string> = [Auth] extends [never]
  ? { readonly auth?: undefined }
  : string extends Auth
    ? {
        readonly auth?:
          | { readonly [scheme: string]: Provider<string | BasicCredentials | CustomCredentials> }
          | undefined;
      }
    : {
        readonly auth: {
          readonly [Name in Auth]: Provider<
            Name extends "basic" ? BasicCredentials : Name extends "bearer" ? string : CustomCredentials
          >;
        };
      };

/** How a request travels. */
export interface TransportSettings {
  /** Used in place of the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The settings of `Http.send` and `Http.handle`. */
export type SendSettings<Auth extends string> = TransportSettings & {
  readonly baseUrl: string | URL;
} & AuthSettings<Auth>;
