import { client } from "./endpoints/client.js";
import { api, method } from "./endpoints/endpoints.js";
import { fromOpenApi } from "./openapi/operations.js";
import { execute, run } from "./runner/execute.js";
import { handle, send } from "./runner/send.js";

/** A command-line client from the description of an HTTP API. */
export const Http = {
  get: method("GET"),
  head: method("HEAD"),
  post: method("POST"),
  put: method("PUT"),
  patch: method("PATCH"),
  delete: method("DELETE"),
  options: method("OPTIONS"),
  api,
  fromOpenApi,
  send,
  handle,
  client,
  execute,
  run,
};

export type { ClientSettings, HttpJob } from "./endpoints/client.js";
export type { EndpointFunction } from "./endpoints/endpoints.js";
export { HttpError } from "./error.js";
export type { Unsupported } from "./openapi/entries.js";
export type { OpenApiBuilder, OpenApiSettings } from "./openapi/operations.js";
export type { ExecuteSettings } from "./runner/execute.js";
export type {
  AnyCall,
  AuthSettings,
  BasicCredentials,
  BodyField,
  BodySettings,
  BodySource,
  CustomCredentials,
  Endpoint,
  EndpointSettings,
  EndpointTree,
  HttpCall,
  Provider,
  SendSettings,
  TransportSettings,
} from "./types.js";
