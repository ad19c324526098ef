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

/** The commands under one tag, or under none. */
interface Level {
  readonly name: string;
  readonly names: Names;
  readonly commands: Subcommand<HttpCall>[];
}

/**
 * A subcommand field with a command for each operation of a parsed OpenAPI 3.0 or 3.1 document. Nothing is fetched.
 * Throws if it is no such document, or has no operations.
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

  const root: Level = { name: "", names: new Names(["help"]), commands: [] };
  const tags = new Map<string, Level>();
  const levelOf = (tag: string | undefined): Level => {
    if (tag === undefined) return root;
    const level = tags.get(tag) ?? {
      name: root.names.claim(kebab(tag) || "tag"),
      names: new Names(["help"]),
      commands: [],
    };
    tags.set(tag, level);
    return level;
  };
  const unsupported: Unsupported[] = [];
  const report = (operation: string, error: unknown): string => {
    if (!(error instanceof UnsupportedPart)) throw error;
    unsupported.push({ operation, reason: error.message });
    return notSupported(error.message);
  };

  for (const [path, declared] of Object.entries(object(document.paths))) {
    if (path.startsWith("x-")) continue;
    let item: Json = {};
    try {
      item = resolve(document, declared);
    } catch (error) {
      report(path, error);
    }
    for (const key of Object.keys(item).filter((each) => METHODS.has(each))) {
      const operation = object(item[key]);
      const method = key.toUpperCase();
      const id = text(operation.operationId);
      const level = levelOf(text(array(operation.tags)[0]));
      const name = level.names.claim(kebab(id ?? "") || kebab(`${key} ${path}`));
      try {
        const spec = describe(context, method, path, item, operation);
        level.commands.push(toCommand(name, level === root ? name : `${level.name}.${name}`, spec));
      } catch (error) {
        level.commands.push(refusing(name, report(id ?? `${method} ${path}`, error)));
      }
    }
  }

  const about = new Map(array(document.tags).map((tag) => [text(object(tag).name), text(object(tag).description)]));
  const groups = Array.from(tags, ([tag, { name, commands }]) =>
    SubCmd.finish(SubCmd.required(commands), { name, description: about.get(tag), mapper: (call) => call }),
  );
  if (groups.length + root.commands.length === 0) throw new Error(NO_OPERATIONS);
  const { title, description } = object(document.info);
  const spec = { baseUrl: serverOf(document.servers), schemes, description: paragraphs(title, description) };
  return withSpec(Object.assign(SubCmd.required([...groups, ...root.commands]), { unsupported }), spec);
}

interface Context {
  readonly document: Json;
  readonly reserved: readonly string[];
  readonly schemes: ReadonlyMap<string, Scheme>;
}

function describe(
  { document, reserved, schemes }: Context,
  method: string,
  path: string,
  item: Json,
  operation: Json,
): EndpointSpec {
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
