// What examples/openapi.ts does with documents that Http.fromOpenApi does not take.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root, scratch } from "../support/scratch.js";

const folder = scratch();
const program = folder.install("openapi", join(root, "examples/openapi.ts"));
const asked = [];
const server = createServer((request, response) => {
  asked.push(request.url);
  response.end('{"name":"page","in":"query"}');
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());
const remote = { $ref: `http://127.0.0.1:${Object(server.address()).port}/page.json` };

function run(document, line) {
  const words = [program, folder.write("api/main.json", JSON.stringify(document)), ...line.split(" "), "--dry-run"];
  return new Promise<{ stdout: string; stderr: string }>((done) => {
    execFile(process.execPath, words, { env: folder.env }, (_, stdout, stderr) => done({ stdout, stderr }));
  });
}

const openapi = (paths) => ({ openapi: "3.0.3", servers: [{ url: "https://api.test" }], paths });
const swagger = (paths) => ({ swagger: "2.0", host: "api.test", basePath: "/v1", schemes: ["https"], paths });
folder.write("api/parts/pets.yaml", "get:\n  parameters: [{ $ref: page.yaml }]\n");
folder.write("api/parts/page.yaml", "{ name: page, in: query, schema: { type: integer } }\n");
folder.write("api/parts/far.json", JSON.stringify({ get: { parameters: [remote] } }));

test("Swagger 2 is converted", async () => {
  const kind = { name: "kind", in: "query", type: "array", items: { type: "string" }, collectionFormat: "pipes" };
  const { stdout } = await run(swagger({ "/pets": { get: { parameters: [kind] } } }), "get-pets --kind a --kind b");
  expect(stdout).toBe("GET https://api.test/v1/pets?kind=a%7Cb\n");
});

test("files are joined, each found from the one that names it", async () => {
  const { stdout } = await run(openapi({ "/pets": { $ref: "parts/pets.yaml" } }), "get-pets --page 2");
  expect(stdout).toBe("GET https://api.test/pets?page=2\n");
});

test("a file that is missing is named, and the operations that do without it work", async () => {
  const result = await run(openapi({ "/a": { $ref: "absent.yaml" }, "/b": { get: {} } }), "get-b");
  expect(result).toEqual({ stdout: "GET https://api.test/b\n", stderr: expect.stringContaining("absent.yaml") });
});

test.each([
  ["the document", openapi({ "/a": { get: { parameters: [remote] } } })],
  ["a second file", openapi({ "/a": { $ref: "parts/far.json" }, "/b": { get: {} } })],
  ["Swagger 2", swagger({ "/a": { get: { parameters: [remote] } } })],
])("an address in %s is not fetched", async (_, document) => {
  expect(await run(document, "get-a")).toEqual({ stdout: "", stderr: expect.stringContaining(remote.$ref) });
  expect(asked).toEqual([]);
});
