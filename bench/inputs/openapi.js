// An OpenAPI 3.1 document with five operations for each resource, and the lines that are measured.

const ref = (section, name) => ({ $ref: `#/components/${section}/${name}` });
const query = (name, schema) => ({ name, in: "query", description: `Sets the ${name} of the request.`, schema });

function resource(i) {
  const content = { "application/json": { schema: ref("schemas", `Item${i}`) } };
  const id = { name: "id", in: "path", required: true, schema: { type: "integer", minimum: 1 } };
  const operation = (verb, rest) => ({
    operationId: `${verb}Item${i}`,
    tags: [`group${i}`],
    summary: `Run ${verb} on item ${i}.`,
    parameters: [
      ref("parameters", "Trace"),
      query("pageSize", { type: "integer", minimum: 1, maximum: 100, default: 20 }),
      query("state", { type: "string", enum: ["open", "closed", "all"] }),
      query(`label${i}`, { type: "array", items: { type: "string" } }),
      query("deep", { type: "boolean" }),
    ],
    responses: { 200: { description: "The item.", content } },
    ...rest,
  });
  const write = { requestBody: { required: true, content } };
  return [
    [`/items${i}`, { get: operation("list"), post: operation("create", write) }],
    [
      `/items${i}/{id}`,
      { parameters: [id], get: operation("get"), put: operation("update", write), delete: operation("delete") },
    ],
  ];
}

export function document(operations) {
  const numbers = Array.from({ length: operations / 5 }, (_, i) => i);
  const item = {
    type: "object",
    required: ["name"],
    properties: { id: { type: "integer" }, name: { type: "string" } },
  };
  return {
    openapi: "3.1.0",
    info: { title: "Shop", version: "1.0.0" },
    servers: [{ url: "https://shop.example.com" }],
    security: [{ token: [] }],
    paths: Object.fromEntries(numbers.flatMap(resource)),
    components: {
      schemas: Object.fromEntries(numbers.map((i) => [`Item${i}`, item])),
      parameters: { Trace: { name: "X-Trace", in: "header", schema: { type: "string" } } },
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}

/** For each document, a line and the call that it means. GitHub's is under `repos`, the tag with the most operations. */
export const calls = {
  generated: {
    words: ["group100", "get-item100", "--page-size", "5", "--state", "open", "42"],
    expected: {
      method: "GET",
      path: "/items100/{id}",
      params: { id: 42 },
      query: { pageSize: 5, state: "open", label100: [] },
    },
  },
  github: {
    words: ["repos", "repos-list-tags", "--per-page", "5", "nodejs", "node"],
    expected: {
      method: "GET",
      path: "/repos/{owner}/{repo}/tags",
      params: { owner: "nodejs", repo: "node" },
      query: { per_page: 5 },
    },
  },
};
