import { endpointOf } from "../endpoints/spec.js";
import { HttpError } from "../error.js";
import { answered, badResponse } from "../phrases.js";
import type { Authenticating } from "../request/auth.js";
import { check } from "../request/body.js";
import { type Prepared, prepare } from "../request/request.js";
import type { AnyCall, SendSettings } from "../types.js";
import { askedToWait } from "./phrases.js";
import { statusOf } from "./trace.js";
import { exchange, networkError } from "./transport.js";

function prepareWith(call: AnyCall, settings: Authenticating & { readonly baseUrl: string | URL }): Promise<Prepared> {
  return prepare(call, settings.baseUrl, { providers: settings.auth ?? {} });
}

/**
 * Sends a call, and gives the response whatever its status. Rejects with an `HttpError` if there is none.
 *
 * @example await Http.send(call, { baseUrl: "https://api.example.com", auth: { bearer: () => process.env.TOKEN } })
 */
export async function send<Call extends AnyCall>(call: Call, settings: SendSettings<Call["~auth"]>): Promise<Response> {
  return exchange(await prepareWith(call, settings), settings);
}

/**
 * Sends a call, and gives what its endpoint's handler makes of the response: the JSON that the endpoint's `response`
 * schema has checked, or else the `Response`. Rejects with an `HttpError` if the status is not 2xx or the check fails.
 *
 * @example await Http.handle(call, { baseUrl }, { "users.get": (user) => console.log(user.name) })
 */
export async function handle<
  Call extends AnyCall,
  Handlers extends { readonly [C in Call as C["endpoint"]]: (output: C["~output"], call: C) => unknown },
>(
  call: Call,
  settings: SendSettings<Call["~auth"]>,
  handlers: Handlers,
): Promise<Handled<Handlers[Call["endpoint"] & keyof Handlers]>> {
  const handler: unknown = Object.hasOwn(handlers, call.endpoint) && Reflect.get(handlers, call.endpoint);
  if (typeof handler !== "function") throw new TypeError(`Http.handle has no handler for "${call.endpoint}".`);
  const request = await prepareWith(call, settings);
  const response = await exchange(request, settings);
  if (!response.ok) throw statusError(request, response);
  const schema = endpointOf(call).response;
  if (!schema) return handler(response, call);

  const text = await response.text().catch((error: unknown) => {
    throw settings.signal?.aborted ? error : networkError(request, error);
  });
  const refuse = (why: string): HttpError => new HttpError("response", badResponse(request.title, why), response);
  let data: unknown;
  try {
    data = text === "" ? undefined : JSON.parse(text);
  } catch {
    throw refuse("it is not JSON.");
  }
  const checked = await check(schema, data);
  if (!checked.ok) throw refuse(checked.error);
  return handler(checked.value, call);
}

/** What any of the handlers gives. */
export type Handled<Handler> = Handler extends (...args: never[]) => infer T ? Awaited<T> : never;

export function statusError(request: Prepared, response: Response): HttpError {
  const after = response.headers.get("retry-after");
  const sentence = answered(request.title, statusOf(response));
  return new HttpError("status", after ? `${sentence} ${askedToWait(after)}` : sentence, response);
}
