// The typed client of the API in server.ts.
import { Opt, Value } from "weaver-ts";
import { Http } from "weaver-ts/http";
import { z } from "zod";

const api = Http.api({
  users: {
    get: Http.get("/users/{id}", {
      description: "Show a user.",
      params: { id: Value.u32 },
      headers: { "X-Trace": Value.str },
    }),
    list: Http.get("/users", {
      query: {
        role: Opt.single({ long: "role", parser: Value.choice(["admin", "guest"]) }),
        pageSize: Value.between(Value.u8, 0, 50),
        active: Opt.flag({ long: "active" }),
        tag: Opt.strList({ long: "tag" }),
      },
    }),
    create: Http.post("/users", { body: z.object({ name: z.string() }) }),
  },
  note: Http.get("/notes/{name}"),
  login: Http.post("/login", { body: { contentType: "application/x-www-form-urlencoded" } }),
  upload: Http.put("/blob", { body: { contentType: "application/octet-stream" } }),
  bearer: Http.get("/bearer", { auth: "bearer" }),
  basic: Http.get("/basic", { auth: "basic" }),
  key: Http.get("/key", { auth: "key" }),
  moved: Http.get("/moved", { auth: "key", query: { to: Value.str } }),
  status: Http.get("/status/{code}"),
  slow: Http.get("/slow"),
  feed: Http.get("/feed"),
});

const { OPENAPI_AUTH_BEARER: token, OPENAPI_AUTH_BASIC: login, OPENAPI_AUTH_KEY: key } = process.env;
await Http.run(api, {
  name: "shop",
  envPrefix: "OPENAPI",
  auth: {
    bearer: async () => token,
    basic: () => (login ? { username: login.split(":")[0], password: login.split(":")[1] } : undefined),
    key: () => (key ? { headers: { "X-Key": key } } : undefined),
  },
});
