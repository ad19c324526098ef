import {
  Cli,
  type CliBuilder,
  type GetOptionsAction,
  type GetParamsAction,
  Opt,
  Result,
  SubCmd,
  type Subcommand,
} from "../../index.js";
import { isHeaderName } from "../endpoints/checks.js";
import { RUNNER_NAMES } from "../endpoints/client.js";
import { toCommand } from "../endpoints/command.js";
import { allowsBody, isPath } from "../endpoints/endpoints.js";
import { kebab, Names } from "../endpoints/names.js";
import { type EndpointSpec, type Scheme, withSpec } from "../endpoints/spec.js";
import { BAD_PATH, NO_BODY, NO_OPERATIONS, notSupported, unsupportedMethod } from "../phrases.js";
import type { HttpCall } from "../types.js";
import { bodyOf } from "./bodies.js";
import { array, type Json, object, resolve, serverOf, text, UnsupportedPart } from "./document.js";
import { type Entry, entriesOf, ownServers, toUnsupported, type Unsupported } from "./entries.js";
import { headingsOf, headline } from "./listing.js";
import { once, onDemand } from "./on-demand.js";
import { DEPRECATED, inputsOf } from "./parameters.js";
import { NOT_OPENAPI, SWAGGER } from "./phrases.js";
import { acceptOf } from "./responses.js";
import { schemesOf, securityOf } from "./security.js";

/** The settings of `Http.fromOpenApi`. */
export interface OpenApiSettings {
  /** The short and long names of the options of the CLI around it, which parameters must not take. */
  readonly reserved?: readonly string[] | undefined;
}

/** What `Http.api` gives, with a list of what was left out. */
export interface OpenApiBuilder extends CliBuilder<HttpCall, GetOptionsAction, GetParamsAction> {
  readonly unsupported: readonly Unsupported[];
}

/** The names of the built-in flags, of `--data`, and of the options of the runner and the plugins. */
const OWN_NAMES = [
  "h",
  "help",
  "version",
  "d",
  "data",
  "config",
  "completion",
  "manual",
  "manual-verbosity",
  "manual-search",
];

/**
 * A subcommand field with a command for each operation of a parsed OpenAPI 3.0, 3.1 or 3.2 document. Nothing is fetched.
 * An operation is read when it is first needed. Throws if it is no such document, or has no operations.
 *
 * @example await Http.run(Http.fromOpenApi(JSON.parse(text)), { name: "shop" })
 */
export function fromOpenApi(parsed: unknown, settings: OpenApiSettings = {}): OpenApiBuilder {
  const document = object(parsed);
  if (!/^3(?:\.[012](?:\.|$)|$)/.test(String(document.openapi)))
    throw new Error(document.swagger ? SWAGGER : NOT_OPENAPI);
  const taken = [...OWN_NAMES, ...RUNNER_NAMES, ...(settings.reserved ?? [])];
  const schemes = schemesOf(document, taken);
  const found = entriesOf(document);
  const entries = found.filter((entry) => "method" in entry);
  const server = serverOf(document.servers);
  // Where only operations have servers, one of theirs keeps `--base-url` from being required. It serves no other.
  const baseUrl = server ?? entries.map((entry) => serverOf(ownServers(entry))).find(Boolean);
  const context = {
    document,
    server,
    fallback: server === baseUrl ? undefined : "",
    reserved: [...taken, ...schemes.keys()],
    schemes: new Map(Array.from(schemes.values(), (scheme) => [scheme.name, scheme])),
  };

  const names = new Names(["help"]);
  const loose: Named[] = [];
  const tags = new Map<string, { name: string; entries: Entry[] }>();
  for (const entry of entries) {
    const tag = text(array(entry.operation.tags)[0]);
    if (tag === undefined) loose.push({ entry, name: names.claim(nameOf(entry)) });
    else {
      const group = tags.get(tag) ?? { name: names.claim(kebab(tag) || "tag"), entries: [] };
      tags.set(tag, group);
      group.entries.push(entry);
    }
  }
  const untagged = tags.size > 0 ? loose.map((each) => commandOf(context, each)) : byPath(context, loose);
  // An operation that is a reference also answers to the name that it has without its target.
  for (const entry of entries) {
    if (entry.declared === entry.operation) continue;
    const name = nameOf({ ...entry, operation: entry.declared });
    if (!names.has(name)) untagged.push(commandOf(context, { entry, name: names.claim(name) }, { hidden: true }));
  }

  const about = new Map(array(document.tags).map((tag) => [text(object(tag).name), text(object(tag).description)]));
  const groups = Array.from(tags, ([tag, { name, entries }]) => groupOf(context, name, about.get(tag), entries));
  if (groups.length + untagged.length === 0) throw new Error(NO_OPERATIONS);
  const builder = Object.defineProperty(SubCmd.required([...groups, ...untagged]), "unsupported", {
    enumerable: true,
    get: once(() =>
      found.map((entry) => ("reason" in entry ? entry : attempt(context, entry))).filter((each) => "reason" in each),
    ),
  });
  const { title, description } = object(document.info);
  const spec = { baseUrl, schemes, description: paragraphs(title, description) };
  return withSpec(builder, spec);
}

/** An operation and its full name. */
interface Named {
  readonly entry: Entry;
  readonly name: string;
}

function nameOf({ method, path, operation }: Entry): string {
  return kebab(text(operation.operationId) ?? "") || kebab(`${method.toLowerCase()} ${path}`);
}

/** The commands of a document without tags, which may be hundreds: under headings, with a line for each. */
function byPath(context: Context, all: readonly Named[]): Subcommand<HttpCall>[] {
  const headings = headingsOf(all.map(({ entry }) => entry.path));
  const widths = new Map<string | undefined, number>();
  for (const [at, { name }] of all.entries())
    widths.set(headings[at], Math.max(widths.get(headings[at]) ?? 0, name.length));
  return all.map((each, at) =>
    commandOf(context, each, {
      group: widths.size > 1 ? headings[at] : undefined,
      shorten: (description) => headline(description, Number(widths.get(headings[at]))),
    }),
  );
}

function groupOf(
  context: Context,
  name: string,
  description: string | undefined,
  entries: readonly Entry[],
): Subcommand<HttpCall> {
  return onDemand({ name, description }, () => {
    const names = new Names(["help"]);
    // Full names are given out first, so that a short one never takes another operation's.
    const all = entries.map((entry) => ({ entry, name: names.claim(nameOf(entry)) }));
    const commands = all.flatMap((each) => {
      const endpoint = `${name}.${each.name}`;
      const short = nameOf(each.entry).startsWith(`${name}-`) ? each.name.slice(name.length + 1) : undefined;
      if (short === undefined || names.has(short)) return commandOf(context, each, { endpoint });
      return [
        commandOf(context, { ...each, name: names.claim(short) }, { endpoint }),
        commandOf(context, each, { endpoint, hidden: true }),
      ];
    });
    return SubCmd.finish(SubCmd.required(commands), { name, description, mapper: (call) => call });
  });
}

interface Listing {
  readonly endpoint?: string;
  readonly hidden?: boolean;
  readonly group?: string | undefined;
  readonly shorten?: (description: string) => string;
}

function commandOf(context: Context, { entry, name }: Named, listing: Listing = {}): Subcommand<HttpCall> {
  const { endpoint = name, hidden, group, shorten } = listing;
  const make = (): Subcommand<HttpCall> => {
    const spec = attempt(context, entry);
    return "reason" in spec ? refusing(name, notSupported(spec.reason)) : toCommand(name, endpoint, spec);
  };
  return onDemand({ name, hidden, group }, make, shorten);
}

function attempt(context: Context, entry: Entry): EndpointSpec | Unsupported {
  try {
    return describe(context, entry);
  } catch (error) {
    return toUnsupported(text(entry.operation.operationId) ?? `${entry.method} ${entry.path}`, error);
  }
}

interface Context {
  readonly document: Json;
  readonly server: string | undefined;
  /** The `baseUrl` of an operation without servers. */
  readonly fallback: string | undefined;
  readonly reserved: readonly string[];
  readonly schemes: ReadonlyMap<string, Scheme>;
}

function describe({ document, server, fallback, reserved, schemes }: Context, entry: Entry): EndpointSpec {
  const { method, path, item } = entry;
  const operation = resolve(document, entry.operation);
  const servers = ownServers(entry);
  if (/^(?:TRACE|TRACK|CONNECT)$/i.test(method) || !isHeaderName(method))
    throw new UnsupportedPart(unsupportedMethod(method));
  if (!isPath(path)) throw new UnsupportedPart(`it ${BAD_PATH}`);
  const body = bodyOf(document, operation.requestBody);
  if (body && !body.optional && !allowsBody(method)) throw new UnsupportedPart(`it ${NO_BODY}`);
  const security = securityOf(operation.security ?? document.security, schemes);
  return {
    method,
    path,
    description: paragraphs(operation.summary ?? item.summary, operation.description, `${method} ${path}`),
    deprecated: operation.deprecated === true ? DEPRECATED : undefined,
    inputs: inputsOf(
      document,
      path,
      [...array(item.parameters), ...array(operation.parameters)],
      reserved,
      security.flat(),
    ),
    body: allowsBody(method) ? body : undefined,
    security,
    accept: acceptOf(document, operation.responses),
    baseUrl: servers ? (serverOf(servers, server) ?? "") : fallback,
  };
}

function paragraphs(...texts: unknown[]): string | undefined {
  return [...new Set(texts.flatMap((each) => text(each) ?? []))].join("\n\n") || undefined;
}

/** A command that stays in help, and says why it cannot be used. */
function refusing(name: string, sentence: string): Subcommand<HttpCall> {
  const words = Opt.unknown({ name: "words" });
  const refused = Cli.tryMap(words, (): Result<HttpCall, string> => Result.err(sentence));
  return SubCmd.finish(refused, { name, description: sentence, mapper: (call) => call });
}
