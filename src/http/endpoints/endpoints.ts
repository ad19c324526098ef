import {
  type AnyBuilder,
  type CliBuilder,
  type GetOptionsAction,
  type GetParamsAction,
  Opt,
  Param,
  SubCmd,
  type Subcommand,
  Value,
} from "../../index.js";
import { fieldsUnder, isBuilder, looksSecret, promised, toNode } from "../../inside.js";
import { hasPassword, jsonSchemaOf, keysHelp, shapeOf } from "../openapi/shape.js";
import { BAD_PATH, badHeaderName, COLON_CAPTURE, NO_BODY, notCaptured } from "../phrases.js";
import type {
  BodySettings,
  CallsOf,
  Endpoint,
  EndpointSettings,
  EndpointTree,
  HttpInput,
  HttpInputs,
  OptionValues,
  ParamValues,
} from "../types.js";
import { CAPTURE, isHeaderName } from "./checks.js";
import { toCommand } from "./command.js";
import { kebab } from "./names.js";
import { type BodySpec, type EndpointSpec, type InputSpec, type Scheme, specOf, withSpec } from "./spec.js";

type None = Record<never, never>;
type Settings = EndpointSettings<string, HttpInputs, HttpInputs, HttpInputs, string, unknown>;

/** Describes an endpoint of one method. */
export interface EndpointFunction {
  /**
   * An endpoint. Each `{capture}` in the path becomes a parameter, and a last `{capture...}` a list of segments.
   *
   * @example Http.get("/users/{id}", { params: { id: Value.u32 }, query: { fields: Value.str }, auth: "bearer" })
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature carries its comment to a hover
  <
    Path extends `/${string}`,
    Params extends HttpInputs = None,
    Query extends HttpInputs = None,
    Headers extends HttpInputs = None,
    Auth extends string = never,
    Output = Response,
  >(
    path: Path,
    settings?: EndpointSettings<Path, Params, Query, Headers, Auth, Output>,
  ): Endpoint<
    ParamValues<Path, Settled<Params>>,
    OptionValues<Settled<Query>>,
    OptionValues<Settled<Headers>>,
    Settled<Auth> & string,
    Settled<Output>
  >;
}

/** Stops the expected type from standing in for a setting that was left out. */
export type Settled<T> = T extends infer Same ? Same : never;

export function method(name: string): EndpointFunction {
  return promised((path: string, settings: Settings = {}) => withSpec({}, describe(name, path, settings)));
}

function describe(method: string, path: string, settings: Settings): EndpointSpec {
  const { description, params = {}, query = {}, headers = {}, auth, response } = settings;
  const captures = Array.from(path.matchAll(CAPTURE), ([, wire = "", dots]) => ({ wire, many: dots !== undefined }));
  const inputs: InputSpec[] = [
    ...Object.entries(query).map(
      ([wire, input]): InputSpec => ({ in: "query", wire, builder: option(kebab(wire), wire, input) }),
    ),
    ...Object.entries(headers).map(
      ([wire, input]): InputSpec => ({ in: "header", wire, builder: option(`header-${kebab(wire)}`, wire, input) }),
    ),
    ...captures.map(({ wire, many }): InputSpec => {
      const builder = capture(kebab(wire), Object.hasOwn(params, wire) ? params[wire] : undefined, many);
      return { in: "path", wire, builder };
    }),
  ];
  const body = settings.body && bodyOf(settings.body);

  const stray = Object.keys(params).find((wire) => !captures.some((each) => each.wire === wire));
  const lower = Object.keys(headers).map((wire) => wire.toLowerCase());
  const header = lower.find((wire, at) => !isHeaderName(wire) || lower.indexOf(wire) < at);
  const mistake = [
    (!isPath(path) || /\.\.\.\}./.test(path)) && BAD_PATH,
    /\/:\w/.test(path) && COLON_CAPTURE,
    stray !== undefined && notCaptured(stray),
    header !== undefined && badHeaderName(header),
    body && !allowsBody(method) && NO_BODY,
  ].find(Boolean);
  const kind: Scheme["kind"] = auth === "basic" || auth === "bearer" ? auth : "custom";
  const security = auth === undefined ? [] : [[{ name: auth, kind }]];
  return { method, path, description, inputs, body, security, response, mistake: mistake || undefined };
}

export function isPath(path: string): boolean {
  return path.startsWith("/") && !/[{}]/.test(path.replace(CAPTURE, ""));
}

export function allowsBody(method: string): boolean {
  return method !== "GET" && method !== "HEAD";
}

function option(name: string, wire: string, input: HttpInput): AnyBuilder {
  return isBuilder(input)
    ? input
    : Opt.maybe({
        ...(name.length === 1 ? { short: name } : { long: name }),
        parser: input,
        secret: looksSecret(wire) || undefined,
      });
}

function capture(name: string, input: HttpInput | undefined, many: boolean): AnyBuilder {
  if (isBuilder(input)) return input;
  const parser = input ?? Value.str;
  return many ? Param.list({ name, parser, min: 1 }) : Param.single({ name, parser });
}

function bodyOf(body: NonNullable<Settings["body"]>): BodySpec {
  if (isBuilder(body)) {
    const secret = fieldsUnder(toNode(body)).some(({ config }) => config.secret);
    return { ...bodyOf("json"), builder: body, secret };
  }
  const given: BodySettings = body === "json" ? {} : "~standard" in body ? { schema: body } : body;
  const { contentType = "application/json", optional = false, schema } = given;
  const document = jsonSchemaOf(schema);
  const shape = shapeOf(document, [document]);
  const secret = given.secret ?? (hasPassword(document, document) || undefined);
  const help = [given.help, keysHelp(shape)].filter(Boolean).join(" ");
  return { media: [{ contentType, shape }], optional, schema, secret, help };
}

/**
 * A subcommand field with a command for each endpoint, which yields a call. Keys become kebab-case names.
 *
 * @example Http.api({ users: { get: Http.get("/users/{id}"), create: Http.post("/users", { body: "json" }) } })
 */
export function api<Tree extends EndpointTree>(
  tree: Tree,
): CliBuilder<CallsOf<Tree>, GetOptionsAction, GetParamsAction> {
  return promised(commandsOf(tree, ""));
}

function commandsOf(tree: unknown, prefix: string): AnyBuilder {
  if (typeof tree !== "object" || tree === null || isBuilder(tree)) {
    throw new TypeError(`"${prefix.slice(0, -1)}" is not an endpoint. Make one with Http.get or its siblings.`);
  }
  const commands = Object.entries(tree).map(([key, branch]): Subcommand<unknown> => {
    const spec = specOf<EndpointSpec>(branch);
    if (spec) return toCommand(kebab(key), prefix + key, spec);
    const below = commandsOf(branch, `${prefix}${key}.`);
    return SubCmd.finish(below, {
      name: kebab(key),
      description: Object.keys(branch).map(kebab).join(", "),
      mapper: (call) => call,
    });
  });
  return SubCmd.required(commands);
}
