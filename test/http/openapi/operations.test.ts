import { describe, expect, test } from "vitest";
import { Http } from "weaver-ts/http";
import { data, finish, message } from "../../support/parse.js";
import { load, query, single } from "../documents.js";
import { execute, mockFetch, requestFor } from "../mock.js";

const listed = (help) => Array.from(help.matchAll(/^ {2}([a-z][\w-]*) {2}/gm), ([, name]) => name);

describe("an operation whose name starts with its tag", () => {
  const ids = ["repos/get", "repos/list", "list", "repos/help", "repos", "repository-size"];
  const cli = finish(
    load(Object.fromEntries(ids.map((operationId, at) => [`/${at}`, { get: { operationId, tags: ["repos"] } }]))),
  );

  test("is listed without it, unless that name is taken", () => {
    const names = ["get", "repos-list", "list", "repos-help", "repos", "repository-size", "help"];
    expect(listed(cli.help(["app", "repos"]))).toEqual(names);
    expect(data(cli, "repos list").path).toBe("/2");
  });

  test.each(["get", "repos-get"])("answers to %s, with its full name as the endpoint", (name) => {
    expect(data(cli, ["repos", name])).toMatchObject({ endpoint: "repos.repos-get", path: "/0" });
  });
});

describe("a document without tags", () => {
  const helpOf = (paths) => finish(load(paths)).help();

  test("has headings by path, and one line for each command", () => {
    const help = helpOf({
      "/v1/charges": { get: { description: "<p>Lists the charges. The newest come first.</p>" } },
      "/v1/refunds/{id}": { get: { summary: `Shows ${"a very long refund ".repeat(9)}` } },
      "/v1/charges/{id}": { put: { summary: "Change a charge", description: "More." } },
    });
    const lines = help.slice(help.indexOf("/v1/charges:")).split("\n").slice(0, 7);
    expect(lines.map((line) => line.replace(/ +/g, " "))).toEqual([
      "/v1/charges:",
      " get-v1-charges Lists the charges.",
      " put-v1-charges-id Change a charge",
      "",
      "/v1/refunds:",
      expect.stringMatching(/^ get-v1-refunds-id Shows a very long refund/),
      "",
    ]);
  });

  test("has no heading where one would cover everything, and keeps the whole text in a command's help", () => {
    const cli = finish(load({ "/pets": { get: { description: "All. Really all." }, put: {} } }));
    expect(cli.help()).not.toMatch(/\/pets:|Really/);
    expect(cli.help(["app", "get-pets"])).toContain("All. Really all.");
  });

  test("has a heading for a path that names nothing", () => {
    expect(helpOf({ "/": { get: {} }, "/{id}": { get: {} }, "/api/v2/pets": { get: {} } })).toMatch(
      /^\/:$.*^\/api\/v2\/pets:$/ms,
    );
  });
});

describe("an operation that is a reference", () => {
  const target = { operationId: "listPets", tags: ["pets"], parameters: [query("page", {})] };
  const api = load(
    {
      "/a": { get: { $ref: "#/x-operations/list" } },
      "/b": { get: { $ref: "pets.yaml#/get" }, put: { $ref: "#/absent" } },
    },
    { "x-operations": { list: target } },
  );

  test.each(["pets list-pets", "get-a"])("is followed, and is called as %s", async (command) => {
    expect((await requestFor(api, `${command} --page 2`)).url).toBe("https://api.test/a?page=2");
  });

  test("is unsupported if it cannot be followed", () => {
    expect(api.unsupported).toEqual([
      { operation: "GET /b", reason: expect.stringMatching(/"pets.yaml#\/get".*examples\/openapi\.ts/) },
      { operation: "PUT /b", reason: expect.stringContaining("leads nowhere") },
    ]);
    expect(message(finish(api), "get-b")).toContain("Nothing is fetched");
  });
});

describe("servers", () => {
  const at = (...urls) => ({ servers: urls.map((url) => ({ url })) });
  const run = async (api, line) => {
    const mock = mockFetch();
    const result = await execute(api, line, { client: {}, fetch: mock.fetch });
    return mock.sent[0]?.url ?? result.stderr;
  };

  test.each([
    [{}, at("https://own.test/v2"), "https://own.test/v2/x"],
    [at("http://api.test/v1"), at("//own.test/y"), "http://own.test/y/x"],
    [at("https://api.test/v1"), at("/v2"), "https://api.test/v2/x"],
    [at("https://api.test/v1"), at(), "https://api.test/v1/x"],
    [at("//api.test/y"), {}, "https://api.test/y/x"],
    [at("https://api.test"), at("https://{tenant}.test"), expect.stringContaining("no usable server")],
  ])("the document's %j and the operation's %j", async (document, operation, expected) => {
    expect(await run(single(operation, document), "op")).toEqual(expected);
  });

  test("a path's server serves its operations, and no others", async () => {
    const api = load({ "/a": { ...at("https://a.test"), get: {} }, "/b": { get: {} } });
    expect(await run(api, "get-a")).toBe("https://a.test/a");
    expect(await run(api, "get-b")).toContain("Give a base URL");
    expect(await run(api, "--base-url https://b.test get-b")).toBe("https://b.test/b");
  });
});

const reply = (...types) => ({ content: Object.fromEntries(types.map((type) => [type, {}])) });
test.each([
  [{ 200: reply("application/xml", "application/a+json", "application/json") }, "application/json"],
  [{ 200: reply("text/html", "application/a+json"), 404: reply("text/plain") }, "application/a+json"],
  [{ 200: reply("image/png", "image/*"), "2XX": reply("image/png", "text/plain") }, "image/png, image/*, text/plain"],
  [{ default: { $ref: "#/components/responses/Csv" } }, "text/csv"],
  [{ 204: {}, default: reply("text/plain") }, null],
  [{ 200: reply("a/b\r\nx-more: 1", "json") }, null],
  [{ 200: { $ref: "other.yaml" }, 201: reply("text/plain") }, null],
])("the responses %j give the Accept header %s", async (responses, accept) => {
  const api = single({ responses }, { components: { responses: { Csv: reply("text/csv") } } });
  expect((await requestFor(api, "op")).headers.get("accept")).toBe(accept);
});

test("OpenAPI 3.2 has QUERY and any other method", async () => {
  const requestBody = { required: true, ...reply("application/json") };
  const item = { query: { requestBody }, additionalOperations: { COPY: {}, CONNECT: {}, "A B": {} } };
  const api = load({ "/x": item }, { openapi: "3.2.0" });
  const request = await requestFor(api, "query-x -d [1]");
  expect([request.method, await request.text()]).toEqual(["QUERY", "[1]"]);
  expect((await requestFor(api, "copy-x")).method).toBe("COPY");
  expect(api.unsupported.map(({ operation }) => operation)).toEqual(["CONNECT /x", "A B /x"]);
});

test.each([
  [{ swagger: "2.0" }, /@scalar\/openapi-upgrader.*examples\/openapi\.ts/],
  [{ openapi: "3.3.0" }, /not OpenAPI 3\.0, 3\.1 or 3\.2/],
  [null, /not OpenAPI/],
])("%j is refused", (document, reason) => {
  expect(() => Http.fromOpenApi(document)).toThrow(reason);
});
