// Typed endpoints and an OpenAPI document. Every request goes to the function below.
import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { Opt, Value } from "weaver-ts";
import type * as H from "weaver-ts/http";
import { Http, HttpError } from "weaver-ts/http";
import { z } from "zod";
import { exactly, parse, words } from "./support.js";

let last = new Request("https://api.invalid");
const transport: H.TransportSettings = {
  fetch: async (url, init) => {
    last = new Request(url, init);
    return Response.json({ name: "Ada" }, { status: url.endsWith("/404") ? 404 : 200 });
  },
};
const sent = (header = "authorization") => [last.method, last.url, last.headers.get(header)];
const baseUrl = "https://api.invalid/v1";
const user = z.object({ name: z.string() });
const body: H.BodySettings = { contentType: "application/json", schema: user, optional: false, help: "The user." };
export const api = Http.api({
  users: {
    get: Http.get("/users/{id}", { description: "Show a user.", params: { id: Value.u32 }, response: user }),
    list: Http.get("/users", {
      query: { page_size: Value.u8, tag: Opt.strList({ short: "t" }) },
      headers: { "X-Trace": Value.str },
    }),
    create: Http.post("/users", { body, auth: "bearer" }),
  },
  reset: Http.delete("/all", { auth: "basic" }),
  touch: Http.patch("/files/{path...}", { body: "json", auth: "key" }),
});
const basic: H.Provider<H.BasicCredentials> = () => ({ username: "u", password: "p" });
const key: H.Provider<H.CustomCredentials> = async ({ method }) => ({
  headers: { "x-key": method },
  query: { k: "1" },
});
const auth: H.AuthSettings<"bearer" | "basic" | "key"> = { auth: { bearer: () => "t", basic, key } };
const settings: H.SendSettings<"bearer" | "basic" | "key"> = { baseUrl, ...transport, ...auth };

const get = parse(api, "users get 7");
assert.ok(get.endpoint === "users.get");
exactly<number>()(get.params.id, 7);
const handle = (line: string) =>
  Http.handle(parse(api, line), settings, {
    "users.get": (found, call) => `${found.name} ${call.params.id}`,
    "users.list": (response, call) => `${response.status} ${call.query.tag.join()}`,
    "users.create": (response) => response.status,
    reset: (response) => response.status,
    touch: (_, call) => call.params.path.length,
  });
exactly<string | number>()(await handle("users get 7"), "Ada 7");
assert.equal(await handle("users list --page-size 5 -t a&b -t c --header-x-trace x"), "200 a&b,c");
assert.deepEqual(sent("x-trace"), ["GET", `${baseUrl}/users?page_size=5&tag=a%26b&tag=c`, "x"]);
assert.equal(await handle("reset"), 200);
assert.deepEqual(sent(), ["DELETE", `${baseUrl}/all`, "Basic dTpw"]);
assert.equal(await handle("touch a b -d {}"), 2);
assert.deepEqual(sent("x-key"), ["PATCH", `${baseUrl}/files/a/b?k=1`, "PATCH"]);
await assert.rejects(
  handle("users get 404"),
  (error) => error instanceof HttpError && error.kind === "status" && error.response?.status === 404,
);
assert.equal(new HttpError("network", "Down.").name, "HttpError");
const create = parse(api, 'users create -d {"name":"Bo"}');
const source: H.BodySource | undefined = create.body;
assert.deepEqual(source, { text: '{"name":"Bo"}' });
assert.equal((await Http.send(create, settings)).status, 200);
assert.deepEqual([...sent(), await last.text()], ["POST", `${baseUrl}/users`, "Bearer t", '{"name":"Bo"}']);

const client: H.ClientSettings = { baseUrl, envPrefix: "SHOP" };
const output = new PassThrough();
const streams: H.ExecuteSettings = { fetch: transport.fetch, output, errorOutput: new PassThrough() };
const job = parse(Http.client(api, client), "users get 404", { SHOP_TIMEOUT: "5" });
const anyJob: H.HttpJob = job;
const anyCall: H.AnyCall = anyJob.call;
assert.deepEqual([anyCall.endpoint, anyJob.dryRun, anyJob.timeout], ["users.get", false, 5000]);
assert.equal(await Http.execute(job, { ...streams, ...auth }), 4);
assert.equal(String(output.read()), '{"name":"Ada"}');

type None = Record<never, never>;
const plain: H.EndpointSettings<"/ping", None, None, None, never, Response> = { description: "Ping." };
const methods: Record<string, H.EndpointFunction> = { head: Http.head, put: Http.put, options: Http.options };
for (const [name, method] of Object.entries(methods)) {
  const ping: H.Endpoint = method("/ping", plain);
  const tree: H.EndpointTree = { ping };
  assert.equal(parse(Http.api(tree), "ping").method, name.toUpperCase());
}

const document = {
  openapi: "3.1.0",
  servers: [{ url: baseUrl }],
  components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  paths: {
    "/pets/{petId}": {
      get: {
        operationId: "getPetByID",
        tags: ["pets"],
        security: [{ token: [] }],
        parameters: [
          { name: "petId", in: "path", required: true, schema: { type: "integer" } },
          { name: "kind", in: "query", explode: false, schema: { type: "array", items: { enum: ["cat", "dog"] } } },
          { name: "mine", in: "query", schema: { type: "string" } },
        ],
      },
      trace: { operationId: "tracePet" },
    },
  },
};
const reserved: H.OpenApiSettings = { reserved: ["mine"] };
export const pets: H.OpenApiBuilder = Http.fromOpenApi(document, reserved);
const unsupported: readonly H.Unsupported[] = pets.unsupported;
assert.equal(unsupported.length, 1);
const line = "pets get-pet-by-id 3 --kind cat --kind dog --query-mine x";
const call: H.HttpCall = parse(pets, line);
await Http.send(call, { baseUrl, ...transport, auth: { token: () => "a" } });
assert.deepEqual(sent(), ["GET", `${baseUrl}/pets/3?kind=cat,dog&mine=x`, "Bearer a"]);
await Http.run(pets, { name: "pets", ...streams }, words(`${line} --auth-token b`));
assert.deepEqual(sent(), ["GET", `${baseUrl}/pets/3?kind=cat,dog&mine=x`, "Bearer b"]);
