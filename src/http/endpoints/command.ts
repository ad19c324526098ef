import { type AnyBuilder, Cli, Result, SubCmd, type Subcommand } from "../../index.js";
import { combineAll, fieldsUnder, isOption, toNode } from "../../inside.js";
import type { HttpCall } from "../types.js";
import { bodyBuilder } from "./body-options.js";
import { refusal } from "./checks.js";
import { type EndpointSpec, type InputSpec, MEMBERS, withSpec } from "./spec.js";

/** An endpoint as an ordinary subcommand that yields a call. */
export function toCommand(name: string, endpoint: string, spec: EndpointSpec): Subcommand<HttpCall> {
  const { method, path, description = `${method} ${path}`, deprecated } = spec;
  const captures = spec.inputs.filter((input) => input.in === "path");
  const options = spec.inputs.filter((input) => input.in !== "path");
  const bodyPart = spec.body ? bodyBuilder(spec.body) : Cli.constant(undefined);
  // Options stand before parameters, and a body's own parameters after the path's.
  const hasParams = fieldsUnder(toNode(bodyPart)).some(({ config }) => !isOption(config));
  const bodyAt = options.length + (hasParams ? captures.length : 0);
  const builders = [...options, ...captures].map(checked);
  builders.splice(bodyAt, 0, bodyPart);

  const toCall = (...values: unknown[]): HttpCall => {
    const [body] = values.splice(bodyAt, 1);
    const inputs = [...options, ...captures];
    const member = (wanted: string): object =>
      Object.fromEntries(
        inputs.flatMap((input, at) => (MEMBERS[input.in] === wanted ? [[keyOf(input), values[at]]] : [])),
      );
    const call = {
      endpoint,
      method,
      path,
      params: member("params"),
      query: member("query"),
      headers: member("headers"),
      body,
    };
    return withSpec(call, spec);
  };
  const { mistake: detail } = spec;
  const builder = combineAll(builders, toCall, detail ? { kind: "InvalidSetting", name: endpoint, detail } : undefined);
  return SubCmd.finish(builder, { name, description, deprecated, mapper: (call) => call });
}

/** The key of an input's value in its member of a call. No header's name has a colon. */
export function keyOf(input: InputSpec): string {
  return input.in === "cookie" ? `cookie:${input.wire}` : input.wire;
}

function checked(input: InputSpec): AnyBuilder {
  if (input.in === "query") return input.builder;
  return Cli.tryMap(input.builder, (value) => {
    const reason = refusal(input, value);
    return reason ? Result.err(reason) : Result.ok(value);
  });
}
