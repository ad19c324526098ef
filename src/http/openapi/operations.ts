import {
  Cli,
  type CliBuilder,
  type GetOptionsAction,
  type GetParamsAction,
  Param,
  type Result,
  SubCmd,
  type Subcommand,
} from "../../index.js";
import { err } from "../../inside.js";
import { RUNNER_NAMES } from "../client.js";
import { toCommand } from "../command.js";
import { allowsBody, isPath } from "../endpoints.js";
import { kebab, Names } from "../names.js";
import { BAD_PATH, NO_BODY, NO_OPERATIONS, NOT_OPENAPI, notSupported, unsupportedMethod } from "../phrases.js";
import { type EndpointSpec, type Scheme, withSpec } from "../spec.js";
import type { HttpCall } from "../types.js";
import { bodyOf } from "./bodies.js";
import { array, type Json, object, resolve, serverOf, text, UnsupportedPart } from "./document.js";
import { once, onDemand } from "./on-demand.js";
import { DEPRECATED, inputsOf } from "./parameters.js";
import { schemesOf, securityOf } from "./security.js";

/** The settings of `Http.fromOpenApi`. */
export interface OpenApiSettings {
  /** The short and long names of the options of the CLI around it, which parameters must not take. */
  readonly reserved?: readonly string[] | undefined;
}

/** An operation that cannot be called. */
export interface Unsupported {
  /** Its `operationId`, or else its method and path. */
  readonly operation: string;
  readonly reason: string;
}

/** What `Http.api` gives, with a list of what was left out. */
export interface OpenApiBuilder extends CliBuilder<HttpCall, GetOptionsAction, GetParamsAction> {
  readonly unsupported: readonly Unsupported[];
}

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace"]);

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

/** An operation as it stands in the document. */
interface Entry {
  readonly method: string;
  readonly path: string;
  readonly item: Json;
  readonly operation: Json;
}

/**
 * A subcommand field with a command for each operation of a parsed OpenAPI 3.0 or 3.1 document. Nothing is fetched.
 * An operation is read when it is first needed. Throws if it is no such document, or has no operations.
 *
 * @example await Http.run(Http.fromOpenApi(JSON.parse(text)), { name: "shop" })
 */
export function fromOpenApi(parsed: unknown, settings: OpenApiSettings = {}): OpenApiBuilder {
  const document = object(parsed);
  if (!/^3(?:\.[01](?:\.|$)|$)/.test(String(document.openapi))) throw new Error(NOT_OPENAPI);
  const taken = [...OWN_NAMES, ...RUNNER_NAMES, ...(settings.reserved ?? [])];
  const schemes = schemesOf(document, taken);
  const context = {
    document,
    reserved: [...taken, ...schemes.keys()],
    schemes: new Map(Array.from(schemes.values(), (scheme) => [scheme.name, scheme])),
  };

  const names = new Names(["help"]);
  const untagged: Subcommand<HttpCall>[] = [];
  const tags = new Map<string, { name: string; entries: Entry[] }>();
  const found = entriesOf(document);
  for (const entry of found) {
    if ("reason" in entry) continue;
    const tag = text(array(entry.operation.tags)[0]);
    if (tag === undefined) untagged.push(commandOf(context, entry, names, ""));
    else {
      const group = tags.get(tag) ?? { name: names.claim(kebab(tag) || "tag"), entries: [] };
      tags.set(tag, group);
      group.entries.push(entry);
    }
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
  const spec = { baseUrl: serverOf(document.servers), schemes, description: paragraphs(title, description) };
  return withSpec(builder, spec);
}

/** Every operation in the document's order, and each path that cannot be followed. */
function entriesOf(document: Json): (Entry | Unsupported)[] {
  const found: (Entry | Unsupported)[] = [];
  for (const [path, declared] of Object.entries(object(document.paths))) {
    if (path.startsWith("x-")) continue;
    try {
      const item = resolve(document, declared);
      for (const key of Object.keys(item)) {
        if (METHODS.has(key)) found.push({ method: key.toUpperCase(), path, item, operation: object(item[key]) });
      }
    } catch (error) {
      found.push(toUnsupported(path, error));
    }
  }
  return found;
}

function groupOf(
  context: Context,
  name: string,
  description: string | undefined,
  entries: readonly Entry[],
): Subcommand<HttpCall> {
  return onDemand({ name, description }, () => {
    const names = new Names(["help"]);
    const commands = entries.map((entry) => commandOf(context, entry, names, `${name}.`));
    return SubCmd.finish(SubCmd.required(commands), { name, description, mapper: (call) => call });
  });
}

function commandOf(context: Context, entry: Entry, names: Names, prefix: string): Subcommand<HttpCall> {
  const { method, path, operation } = entry;
  const name = names.claim(kebab(text(operation.operationId) ?? "") || kebab(`${method.toLowerCase()} ${path}`));
  return onDemand({ name }, () => {
    const spec = attempt(context, entry);
    return "reason" in spec ? refusing(name, notSupported(spec.reason)) : toCommand(name, prefix + name, spec);
  });
}

function attempt(context: Context, entry: Entry): EndpointSpec | Unsupported {
  try {
    return describe(context, entry);
  } catch (error) {
    return toUnsupported(text(entry.operation.operationId) ?? `${entry.method} ${entry.path}`, error);
  }
}

function toUnsupported(operation: string, error: unknown): Unsupported {
  if (error instanceof UnsupportedPart) return { operation, reason: error.message };
  throw error;
}

interface Context {
  readonly document: Json;
  readonly reserved: readonly string[];
  readonly schemes: ReadonlyMap<string, Scheme>;
}

function describe({ document, reserved, schemes }: Context, { method, path, item, operation }: Entry): EndpointSpec {
  if (method === "TRACE") throw new UnsupportedPart(unsupportedMethod(method));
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
    baseUrl: serverOf(operation.servers ?? item.servers, serverOf(document.servers)),
  };
}

function paragraphs(...texts: unknown[]): string | undefined {
  return [...new Set(texts.flatMap((each) => text(each) ?? []))].join("\n\n") || undefined;
}

/** A command that stays in help, and says why it cannot be used. */
function refusing(name: string, sentence: string): Subcommand<HttpCall> {
  const words = Param.argList({ name: "words", endOfOptions: true });
  const refused = Cli.tryMap(words, (): Result<HttpCall, string> => err(sentence));
  return SubCmd.finish(refused, { name, description: sentence, mapper: (call) => call });
}
