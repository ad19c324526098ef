import { Http } from "weaver-ts/http";

export const load = (paths, rest = {}, settings?) => Http.fromOpenApi({ openapi: "3.1.0", paths, ...rest }, settings);
/** An API whose one command is `op`. */
export const single = (operation, rest?, path = "/x", method = "get") =>
  load({ [path]: { [method]: { operationId: "op", ...operation } } }, rest);
export const query = (name, schema, rest = {}) => ({ name, in: "query", schema, ...rest });
