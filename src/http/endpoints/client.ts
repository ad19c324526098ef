import {
  type Action,
  Cli,
  type CliBuilder,
  type GetOptionsAction,
  type GetParamsAction,
  Opt,
  Result,
  type Source,
  Value,
  type ValueParser,
} from "../../index.js";
import { combineAll, fromText, mask, yielding } from "../../inside.js";
import { credentialOption, NOT_A_BASE_URL, NOT_A_TIMEOUT } from "../phrases.js";
import { type Header, headerParser, joined } from "../request/headers.js";
import { toBaseUrl } from "../request/request.js";
import { MAX_PAGES } from "../runner/pages.js";
import { notRetries } from "../runner/phrases.js";
import { MAX_RETRIES } from "../runner/retry.js";
import type { AnyCall } from "../types.js";
import { type ApiSpec, endpointOf, type Scheme, specOf, withSpec } from "./spec.js";

/** The settings of `Http.client`. */
export interface ClientSettings {
  /** The default of `--base-url`. Without one, here or in an OpenAPI document, the option is required. */
  readonly baseUrl?: string | undefined;
  /** With `"SHOP"`, the options are also read from `SHOP_BASE_URL`, `SHOP_TIMEOUT` and `SHOP_AUTH_...`. */
  readonly envPrefix?: string | undefined;
}

/** A call, and what the line says about sending it. */
export interface HttpJob<Call extends AnyCall = AnyCall> {
  readonly call: Call;
  readonly baseUrl: string;
  readonly dryRun: boolean;
  /** In milliseconds. */
  readonly timeout: number | undefined;
  /** For each security scheme of an OpenAPI document: what was given, and how a user gives it. */
  readonly credentials: ReadonlyMap<
    string,
    { readonly value: () => string | undefined; readonly typed: boolean; readonly hint: string }
  >;
  /** The values of `--header`, by their names in lower case. */
  readonly headers?: (() => readonly (readonly [name: string, value: string])[]) | undefined;
  readonly include?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly paginate?: boolean | undefined;
  /** How often a request may be repeated. */
  readonly retry?: number | undefined;
}

type Credential = CliBuilder<{ value: string | undefined; source: Source }, GetOptionsAction, GetOptionsAction>;

/** Stands in for the schemes of a document that declares none, as GitHub's does. */
const UNDECLARED: Scheme = { name: "token", kind: "bearer", unused: true };

/** The long names that the runner's options take, beside those for credentials and those that give way. */
export const RUNNER_NAMES = ["base-url", "dry-run", "timeout"];

const baseUrlParser: ValueParser<string> = {
  type: "url",
  parse: /* @__PURE__ */ fromText((text) =>
    toBaseUrl(text.trim()) ? Result.ok(text.trim()) : Result.err(NOT_A_BASE_URL),
  ),
  format: (url) => mask(url, "word"),
};

const timeoutParser: ValueParser<number> = {
  type: "duration",
  // A bare number is seconds, as it is for curl. A timer cannot wait for 25 days.
  parse: /* @__PURE__ */ fromText((text) => {
    const result = Value.duration.parse(/^[\d.]+$/.test(text) ? `${text}s` : text);
    return "value" in result && result.value > 0 && result.value <= 24 * 86_400_000
      ? result
      : Result.err(NOT_A_TIMEOUT);
  }),
};

const retryParser: ValueParser<number> = {
  type: "count",
  parse: /* @__PURE__ */ fromText((text) =>
    /^\d+$/.test(text) && Number(text) <= MAX_RETRIES ? Result.ok(Number(text)) : Result.err(notRetries(MAX_RETRIES)),
  ),
};

/**
 * Adds the runner's options to an API: `--base-url`, `--dry-run`, `--header` and the like, and one for each security
 * scheme of an OpenAPI document. The builder yields a job for `Http.execute`, and can be a subcommand of a larger CLI.
 */
export function client<Call extends AnyCall>(
  api: CliBuilder<Call, GetOptionsAction, Action>,
  settings: ClientSettings = {},
): CliBuilder<HttpJob<Call>, GetOptionsAction, GetParamsAction> {
  const spec = specOf<ApiSpec>(api);
  const group = "Request";
  const envOf = (long: string): string | undefined =>
    settings.envPrefix === undefined ? undefined : `${settings.envPrefix}_${long.toUpperCase().replaceAll("-", "_")}`;
  const undeclared = spec?.schemes.size === 0;
  const schemes = undeclared ? [["auth-token", UNDECLARED] as const] : [...(spec?.schemes ?? [])];
  const secrets = schemes.map(([long, scheme]): [string, Credential] => {
    const option = Cli.withSource(Opt.maybeStr({ long, env: envOf(long), secret: true, group, ...describe(scheme) }));
    return [long, undeclared ? yielding(option) : option];
  });
  const options = Cli.weave({
    baseUrl: Cli.withSource(
      Opt.single({
        long: "base-url",
        env: envOf("base-url"),
        help: "Where the API is.",
        parser: baseUrlParser,
        default: settings.baseUrl ?? spec?.baseUrl,
        group,
      }),
    ),
    dryRun: Opt.flag({ long: "dry-run", help: "Print the request, with credentials masked, and send nothing.", group }),
    timeout: Opt.maybe({
      long: "timeout",
      env: envOf("timeout"),
      help: "Give up after this long, such as 30s.",
      parser: timeoutParser,
      group,
    }),
    manner: yielding(
      Cli.weave({
        headers: Opt.list({
          short: "H",
          long: "header",
          help: 'Send a header, written as "Name: value".',
          parser: headerParser,
          secret: true,
          group,
        }),
        include: Opt.flag({
          short: "i",
          long: "include",
          help: "Print the status and headers before the body.",
          group,
        }),
        verbose: Opt.flag({ long: "verbose", help: "Show the exchange on stderr, with credentials masked.", group }),
        paginate: Opt.flag({
          long: "paginate",
          help: `Get every page, up to ${MAX_PAGES}, and join JSON lists.`,
          group,
        }),
        retry: Opt.maybe({
          long: "retry",
          help: `Try again after a passing failure, up to this often (at most ${MAX_RETRIES}).`,
          parser: retryParser,
          group,
        }),
      }),
    ),
    given: Cli.weave(Object.fromEntries(secrets)),
  });
  return combineAll([options, api], ({ baseUrl, dryRun, timeout, manner, given }, call): HttpJob<Call> => {
    const own = baseUrl.source === "default" && settings.baseUrl === undefined ? endpointOf(call).baseUrl : undefined;
    // A value is behind a function, so that printing a job shows no credential.
    const credentials = new Map(
      schemes.map(([long, { name }]) => [
        name,
        {
          value: () => given[long]?.value,
          typed: given[long]?.source === "args",
          hint: credentialOption(long, envOf(long)),
        },
      ]),
    );
    const headers = (): Header[] => joined(manner.headers);
    const job = { call, baseUrl: own ?? baseUrl.value, dryRun, timeout, credentials, ...manner, headers };
    return withSpec(job, { schemes: new Map(schemes) });
  });
}

function describe({ kind, wire, prefix }: Scheme): { type: string; help: string } {
  if (kind === "basic") return { type: "login", help: "The user name, a colon and the password." };
  return kind === "bearer"
    ? { type: "token", help: prefix ? `The token for "Authorization: ${prefix}".` : "The bearer token." }
    : { type: "key", help: `The key for the ${kind} ${wire}.` };
}
