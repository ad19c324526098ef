import { expectType } from "tsd";
import { Cli, type Infer, Opt, Param, SubCmd, Value } from "weaver-ts";
import { Http, type HttpCall } from "weaver-ts/http";
import { z } from "zod";

const api = Http.api({
  users: {
    get: Http.get("/orgs/{org}/users/{id}", {
      params: { id: Value.u32 },
      query: { fields: Value.choice(["a", "b"]), page_size: Opt.u8({ long: "limit" }), all: Opt.flag({ long: "all" }) },
      headers: { "X-Trace": Value.str },
      response: z.object({ name: z.string() }),
    }),
    create: Http.post("/users", { body: z.object({ name: z.string() }), auth: "bearer" }),
  },
  file: Http.get("/files/{id}/{path...}", { params: { id: Param.u64({ name: "id" }) }, auth: "signed" }),
  ping: Http.head("/ping"),
});
declare const call: Infer<typeof api>;
const baseUrl = "https://example.com";

expectType<"users.get" | "users.create" | "file" | "ping">(call.endpoint);
if (call.endpoint === "users.get") {
  expectType<{ org: string; id: number }>(call.params);
  expectType<{ fields: "a" | "b" | undefined; page_size: number; all: boolean }>(call.query);
  expectType<{ "X-Trace": string | undefined }>(call.headers);
  expectType<Promise<Response>>(Http.send(call, { baseUrl }));
}
if (call.endpoint === "file") expectType<{ id: bigint; path: string[] }>(call.params);
if (call.endpoint === "ping") expectType<Promise<Response>>(Http.send(call, { baseUrl }));

// @ts-expect-error: The path has no capture named name.
Http.get("/users/{id}", { params: { name: Value.str } });
// @ts-expect-error: is not assignable to parameter of type '`/
Http.get("users");

// Providers.
const auth = { bearer: async () => "token", signed: () => ({ headers: { a: "b" } }) };
Http.send(call, { baseUrl, auth, fetch });
// @ts-expect-error: Property 'auth' is missing
Http.send(call, { baseUrl });
// @ts-expect-error: Property 'signed' is missing
Http.send(call, { baseUrl, auth: { bearer: auth.bearer } });
// @ts-expect-error: is not assignable
Http.send(call, { baseUrl, auth: { ...auth, bearer: auth.signed } });
// @ts-expect-error: Property 'auth' is missing
Http.run(api, { name: "shop" });

// Handlers.
expectType<Promise<string | number | boolean>>(
  Http.handle(
    call,
    { baseUrl, auth },
    {
      "users.get": (user, { params }) => user.name + params.org,
      "users.create": (response) => response.status,
      file: (response) => response.text(),
      ping: (response) => response.ok,
    },
  ),
);
const rest = { "users.get": () => 1, "users.create": () => 1, file: () => 1 };
// @ts-expect-error: Property 'ping' is missing
Http.handle(call, { baseUrl, auth }, rest);

// The runner, mounted, and a document's calls.
const cli = Cli.finishWithoutValidating(SubCmd.required([SubCmd.finish(Http.client(api), { name: "api" })]), {
  name: "app",
});
expectType<Promise<number>>(Http.execute(Cli.parseOrExit(cli).args, { auth }));
const described = Http.fromOpenApi({});
expectType<HttpCall>(Cli.parseOrExit(Cli.finishWithoutValidating(described, { name: "app" })));
expectType<Promise<void>>(Http.run(described, { name: "app", auth: { oauth: () => "token" } }));

// A builder as a body.
const built = Http.api({
  rename: Http.put("/users/{id}", { params: { id: Value.u32 }, body: Cli.weave({ name: Opt.str({ long: "name" }) }) }),
});
declare const renaming: Infer<typeof built>;
expectType<{ id: number }>(renaming.params);
expectType<Promise<Response>>(Http.send(renaming, { baseUrl }));
// @ts-expect-error: is not assignable to type
Http.put("/users", { body: Value.str });
