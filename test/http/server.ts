// A real API that writes its own OpenAPI document. Most routes answer with what they were sent.
import { createHash } from "node:crypto";
import { PassThrough } from "node:stream";
import formbody from "@fastify/formbody";
import swagger from "@fastify/swagger";
import Fastify from "fastify";

const object = (properties, required = []) => ({ type: "object", properties, required });
const text = { type: "string" };

export async function startServer() {
  const app = Fastify({ forceCloseConnections: true });
  const securitySchemes = {
    bearerAuth: { type: "http", scheme: "bearer" },
    basicAuth: { type: "http", scheme: "basic" },
    key: { type: "apiKey", in: "header", name: "X-Key" },
  };
  await app.register(swagger, { openapi: { info: { title: "Shop", version: "1" }, components: { securitySchemes } } });
  await app.register(formbody);
  app.addContentTypeParser("application/octet-stream", (_, payload, done) => done(null, payload));

  const requests = [];
  const feed = { stream: undefined };
  app.addHook("onRequest", async ({ method, url, headers }) => void requests.push({ method, url, headers }));
  const echo = async ({ params, query, body, headers }) => ({ params, query, body, trace: headers["x-trace"] });
  const route = (method, url, operationId, schema, handler = echo) =>
    app.route({ method, url, schema: { operationId, ...schema }, handler });

  route("GET", "/users/:id", "get", {
    tags: ["users"],
    summary: "Show a user.",
    params: object({ id: { type: "integer", minimum: 1 } }),
    headers: object({ "x-trace": text }),
  });
  route("GET", "/users", "list", {
    tags: ["users"],
    querystring: object(
      {
        role: { type: "string", enum: ["admin", "guest"] },
        pageSize: { type: "integer", maximum: 50, default: 20 },
        active: { type: "boolean" },
        tag: { type: "array", items: text },
      },
      ["role"],
    ),
  });
  route("POST", "/users", "create", { tags: ["users"], body: object({ name: text }, ["name"]) });
  route("GET", "/notes/:name", "note", { params: object({ name: text }) });
  route("POST", "/login", "login", { consumes: ["application/x-www-form-urlencoded"], body: object({ user: text }) });
  route("PUT", "/blob", "upload", { consumes: ["application/octet-stream"], body: {} }, async ({ body }) => {
    const hash = createHash("sha256");
    for await (const chunk of body) hash.update(chunk);
    return { sha256: hash.digest("hex") };
  });
  const whoami = async ({ headers }) => ({ credential: headers.authorization ?? headers["x-key"] });
  route("GET", "/bearer", "bearer", { security: [{ bearerAuth: [] }] }, whoami);
  route("GET", "/basic", "basic", { security: [{ basicAuth: [] }] }, whoami);
  route("GET", "/key", "key", { security: [{ key: [] }] }, whoami);
  route("GET", "/moved", "moved", { security: [{ key: [] }], querystring: object({ to: text }) }, ({ query }, reply) =>
    reply.redirect(query.to),
  );
  route("GET", "/status/:code", "status", { params: object({ code: { type: "integer" } }) }, ({ params }, reply) =>
    reply.code(params.code).send({ said: params.code }),
  );
  route("GET", "/slow", "slow", {}, () => new Promise(() => {}));
  route("GET", "/feed", "feed", {}, async () => {
    feed.stream = new PassThrough();
    feed.stream.write("first\n");
    return feed.stream;
  });

  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  return { url, requests, feed, document: app.swagger(), close: () => app.close() };
}
